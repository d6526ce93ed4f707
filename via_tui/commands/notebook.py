"""VIA from Python, as in a notebook. Every change goes through the same commands as the console's."""

import json
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from via_tui.commands import arguments
from via_tui.commands.parser import parse
from via_tui.commands.running import perform
from via_tui.commands.session import TABLES
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.base.messages import AND
from via_tui.engine.base.table import Table
from via_tui.engine.io.files import is_file, write_atomically
from via_tui.engine.session.open import as_source, open_workspace
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.session.workspace import Workspace


class Study(Analysis):
    """An Analysis that can be worked on. It never changes: each call that decides something returns a new one."""

    def __init__(self, work: Workspace, records: TemporaryDirectory[str] | None = None) -> None:
        """`records` holds the file that stands for a list of strings or a data frame."""
        now = work.analysis
        super().__init__(now.text, now.as_loaded, now.decisions, now.reference, now.shared)
        self._work, self._records = work, records

    def __repr__(self) -> str:
        themes = ", ".join(theme.name for theme in self.themes()) or "no themes"
        return f"<{self.text.title}: {len(self.scope):,} words in {len(self.scope.sections):,} sections; {themes}>"

    def _after(self, calls: Iterable[tuple[str, str]]) -> "Study":
        work = Transaction(replace(self._work, past=()))
        for call in calls:
            perform(work, *call)
        work.commit()
        for note in work.notes:
            warnings.warn(note, stacklevel=3)
        return Study(work.workspace, self._records)

    def draft(self, name: str = "", *keys: str) -> "Study":
        """Draft a theme, as in `draft("Ships", "ship", "boat")`. With no name, find the text's ten strongest."""
        return self._after([("theme", f"{name}={','.join(keys)}" if keys else name) if name else ("draft themes", "")])

    def do(self, line: str) -> "Study":
        """Run console commands, as in `do("refuse craft; add mast")`. They act on the theme last drafted or named."""
        return self._after(parse(line))

    def table(self, name: str) -> Table:
        """The table of `words`, `uses`, `counts` or `rates`."""
        return TABLES[arguments.one_of(name, TABLES, "table")](self)

    def compare(self, by: str) -> Table:
        """Compare the themes by an attribute, `sections`, `speakers`, or named ranges such as `A=1-3 B=4-6`."""
        return self._after([("by", by)]).table("comparison")

    def export(self, path: Path | str) -> None:
        """Write the microthesaurus or the report, in the format that the extension names."""
        self._after([("export", str(path))])

    def save(self, path: Path | str) -> None:
        """Write a session. Strings or a data frame go beside it, in a .jsonl file of the same name."""
        study = self
        if self._records:
            file, data = Path(path).absolute().with_suffix(".jsonl"), self._work.sources.texts[0].read_bytes()
            if is_file(file) and file.read_bytes() != data:
                raise OutputError(f"{file} is there already, with other texts. Choose another name.")
            write_atomically(file, data)
            study = Study(replace(self._work, sources=replace(self._work.sources, texts=(file,))))
        study._after([("save", str(path))])


def analyse(
    first: Any, *more: Path | str, thesauri: Sequence[Path | str] = (), text: str | Sequence[str] = ()
) -> Study:
    """Read text files, a folder, a session, a list of strings or a data frame.

    `thesauri` are files to use in place of Roget. `text` names a table's text column, or several.
    """
    reading = {"text_column": text if isinstance(text, str) else AND.join(text)} if text else {}
    sources = list(map(as_source, thesauri))
    if isinstance(first, str) or hasattr(first, "__fspath__"):
        return Study(open_workspace([Path(one) for one in (first, *more)], sources, reading=reading))
    folder = TemporaryDirectory(prefix="via-")
    (file := Path(folder.name, "Texts.jsonl")).write_text(_as_json_lines(first), encoding="utf-8")
    return Study(open_workspace([file], sources, reading=reading), folder)


def _as_json_lines(texts: Any) -> str:
    if hasattr(texts, "columns"):
        texts = texts.astype(object).where(texts.notna(), None).to_dict("records")
    records = [one if isinstance(one, dict) else {"text": one} for one in texts]
    if not records or any(isinstance(record.get("text"), Path) for record in records):
        raise ViaError("Give the texts themselves in a list, or the names of files as separate arguments.")
    return "".join(json.dumps(record, default=_as_text) + "\n" for record in records)


def _as_text(value: object) -> str:
    return str(value).removesuffix(" 00:00:00")
