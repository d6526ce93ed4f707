"""The last steps of undo, kept in the user's data folder so that they outlive the screen."""

import os
import zlib
from contextlib import suppress
from itertools import takewhile
from pathlib import Path

import msgspec
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.io.files import user_folder, write_atomically
from via_tui.engine.session.file import Sources
from via_tui.engine.session.recent import KEPT
from via_tui.engine.session.workspace import State, Workspace

STEPS = 100


def save_history(work: Workspace) -> None:
    """Keep the steps since the text or the thesaurus was last read anew, for the KEPT latest sessions."""
    if not work.session:
        return
    file, states = _file(work.session.path), takewhile(lambda state: state.sources == work.sources, work.past[::-1])
    with suppress(OSError, ViaError, UnicodeError):  # It is a convenience. The session reports its own failures.
        steps = [_packed(state.analysis) for _, state in zip(range(STEPS), states, strict=False)][::-1]
        if steps or file.exists():
            file.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(file, msgspec.msgpack.encode((_stamp(work.sources, work.decisions), steps)))
            for old in sorted(file.parent.glob("*.undo"), key=os.path.getmtime)[:-KEPT]:
                old.unlink()


def restore_history(work: Workspace) -> None:
    """Give a session its steps back, unless it or its inputs have been changed elsewhere since."""
    if not work.session:
        return
    with suppress(OSError, ValueError, msgspec.DecodeError, zlib.error):
        stamp, steps = msgspec.msgpack.decode(_file(work.session.path).read_bytes(), type=tuple[str, list[bytes]])
        if stamp == _stamp(work.sources, work.decisions):
            earlier = (msgspec.json.decode(zlib.decompress(step), type=Decisions) for step in steps)
            work.past = tuple(State(work.sources, work.analysis.with_decisions(one)) for one in earlier)


def _file(session: Path) -> Path:
    return user_folder("data") / "undo" / f"{digest(os.fsencode(session.resolve()))[:16]}.undo"


def _stamp(sources: Sources, decisions: Decisions) -> str:
    parts = (sorted(sources.hashes.values()), sources.reading, replace(decisions, current=None))
    # Read back first, so that a fit of 1 and one of 1.0 give the same stamp.
    return digest(msgspec.json.encode(msgspec.convert(msgspec.to_builtins(parts), _Stamped), order="deterministic"))


_Stamped = tuple[list[str], dict[str, object], Decisions]


@kept()
def _packed(analysis: Analysis) -> bytes:
    return zlib.compress(msgspec.json.encode(analysis.decisions), 1)
