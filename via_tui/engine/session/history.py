"""The last steps of undo, kept in the user's data folder so that they outlive the screen."""

import os
import zlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import repeat, takewhile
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
        packed = [_packed(state.analysis) for _, state in zip(range(STEPS), states, strict=False)][::-1]
        if packed or file.exists():
            packed.append(_packed(work.analysis))
            strata = {name: ids for _, own in packed for name, ids in own.items()}
            private_folder("data", file.parent.name)
            write_atomically(file, msgspec.msgpack.encode((_stamp(work.sources), [step for step, _ in packed], strata)))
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
    with suppress(OSError, KeyError, ValueError, msgspec.DecodeError, zlib.error):
        data = history_file(work.session.path).read_bytes()
        stamp, steps, strata = msgspec.msgpack.decode(data, type=tuple[str, list[bytes], dict[str, str]])
        if steps and stamp == _stamp(work.sources):
            earlier = [_unpacked(step, strata) for step in steps]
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
def _packed(analysis: Analysis) -> tuple[bytes, dict[str, str]]:
    """A step, and apart from it the long lists of its checks' strata, which many steps share."""
    decisions = _without_records(analysis.decisions)
    strata = [one.passages for coding in decisions.codings for one in coding.check.strata]
    names = [digest(ids.encode())[:16] for ids in strata]
    step = msgspec.json.encode((_with_strata(decisions, repeat("")), names))
    return zlib.compress(step, 1), dict(zip(names, strata, strict=True))


def _unpacked(step: bytes, strata: dict[str, str]) -> Decisions:
    decisions, names = msgspec.json.decode(zlib.decompress(step), type=tuple[Decisions, list[str]])
    return _with_strata(decisions, iter([strata[name] for name in names]))


def _with_strata(decisions: Decisions, passages: Iterator[str]) -> Decisions:
    for coding in decisions.codings:
        if strata := [replace(one, passages=next(passages, "")) for one in coding.check.strata]:
            decisions = decisions.with_check(coding.theme, replace(coding.check, strata=tuple(strata)))
    return decisions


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
