"""A copy of the workspace on which commands are tried, with all writing held back until they have proved good."""

import copy
import os
import secrets
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from via_tui.commands import arguments, session
from via_tui.commands.registry import perform
from via_tui.commands.trusting import Trust
from via_tui.engine.base.errors import OutputError
from via_tui.engine.io.files import cause, check_writable, refuse_to_replace, write_atomically
from via_tui.engine.session.workspace import Workspace


class Rehearsal:
    def __init__(self, work: Workspace, scripts: Iterable[Path]) -> None:
        self._real, self._scripts = work, list(scripts)
        self.work = copy.copy(work)
        self.work.past = self.work.future = ()  # `undo` reaches no further back than the script's first line.
        self.trust = Trust()
        self._writes: dict[str, Callable[[], None]] = {}

    def perform(self, name: str, argument: str) -> str:
        if self.trust.performs(self.work, name, argument):
            return ""
        if name == "export" and argument:
            return session.export(self.work, argument, self._hold_export)
        if name == "save" and argument:
            return self._save(arguments.path(argument))
        return perform(self.work, name, argument)

    def adopt(self) -> None:
        """Write the files, and give the real workspace the result as one step of undo."""
        for write in self._writes.values():
            write()
        real, work = self._real, self.work
        if work.past:
            real.past, real.future = (*real.past, work.past[0]), ()
        real.sources, real.analysis, real.session = work.sources, work.analysis, work.session

    def _hold_export(self, path: Path, data: bytes) -> None:
        self._hold(path, partial(write_atomically, path, data))

    def _save(self, path: Path) -> str:
        session = self.work.session_at(path)
        self._hold(path, partial(session.write, self.work.sources, self.work.decisions))
        self.work.session = session
        return f"Saved as {path}."

    def _hold(self, path: Path, write: Callable[[], None]) -> None:
        refuse_to_replace(path, self._scripts)
        check_writable(path)
        target = os.path.realpath(path)
        trial = Path(target).parent / f".via-{secrets.token_hex(4)}.tmp"
        try:  # Only trying tells if a folder takes new files. On Windows, tempfile would go on trying for hours.
            trial.touch(exist_ok=False)
            trial.unlink()
        except OSError as error:
            raise OutputError(f"{path}: cannot be written: {cause(error)}.") from None
        self._writes[target] = write
