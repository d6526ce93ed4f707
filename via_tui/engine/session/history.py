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
from via_tui.engine.io.files import is_file, write_atomically
from via_tui.engine.io.folders import private_folder, user_folder
from via_tui.engine.session.file import Sources
from via_tui.engine.session.recent import KEPT
from via_tui.engine.session.workspace import State, Workspace

STEPS = 100


def save_history(work: Workspace) -> None:
    """Keep the steps since the text or the thesaurus was last read anew, for the KEPT latest sessions."""
    if not work.session:
        return
    file = history_file(work.session.path)
    states = takewhile(lambda state: _is_read_alike(state, work), work.past[::-1])
    with suppress(OSError, ViaError, UnicodeError):  # It is a convenience. The session reports its own failures.
        steps = [_packed(state.analysis) for _, state in zip(range(STEPS), states, strict=False)][::-1]
        if steps or file.exists():
            private_folder("data", file.parent.name)
            write_atomically(file, msgspec.msgpack.encode((_stamp(work.sources), steps, _packed(work.analysis))))
            for old in sorted(file.parent.glob("*.undo"), key=os.path.getmtime)[:-KEPT]:
                old.unlink()


def _is_read_alike(state: State, work: Workspace) -> bool:
    return state.sources == work.sources and state.analysis.decisions.signs == work.decisions.signs


def restore_history(work: Workspace) -> None:
    """Give a session its steps back, unless its inputs have changed since.

    The session may be ahead of them, if VIA was killed or a subcommand has saved it. That is then one more step.
    """
    if not (work.session and is_file(work.session.path)):
        return
    with suppress(OSError, ValueError, msgspec.DecodeError, zlib.error):
        data = history_file(work.session.path).read_bytes()
        stamp, steps, last = msgspec.msgpack.decode(data, type=tuple[str, list[bytes], bytes])
        if stamp == _stamp(work.sources):
            earlier = [msgspec.json.decode(zlib.decompress(step), type=Decisions) for step in (*steps, last)]
            if earlier[-1].signs != work.decisions.signs:
                return
            if replace(earlier[-1], current=None) == replace(_without_records(work.decisions), current=None):
                earlier.pop()
            earlier = [_with_records_of(work.decisions, one) for one in earlier]
            work.past = tuple(State(work.sources, work.analysis.with_decisions(one)) for one in earlier)


def history_file(session: Path) -> Path:
    return user_folder("data") / "undo" / f"{digest(os.fsencode(session.resolve()))[:16]}.undo"


def _stamp(sources: Sources) -> str:
    return digest(ascii((list(sources.hashes.values()), sources.reading)).encode())


@kept()
def _packed(analysis: Analysis) -> bytes:
    return zlib.compress(msgspec.json.encode(_without_records(analysis.decisions)), 1)


def _without_records(decisions: Decisions) -> Decisions:
    """Coded passages would make every step as large as the session, and can be coded again."""
    for one in decisions.codings:
        if one.record:
            decisions = decisions.with_coding(replace(one, record=None))
    return decisions


def _with_records_of(now: Decisions, earlier: Decisions) -> Decisions:
    """An earlier step has the present passages of its themes. Their stamps tell where those are out of date."""
    keys = {*earlier.counted_keys, *(one.theme for one in earlier.codings)}
    for one in now.codings if now.unit == earlier.unit else ():
        if one.record and one.theme in keys:
            earlier = earlier.with_coding(replace(earlier.coding(one.theme), record=one.record))
    return earlier
