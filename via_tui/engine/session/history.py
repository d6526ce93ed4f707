"""The last steps of undo, kept in the user's data folder so that they outlive the screen."""

import os
import zlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from typing import Any

import msgspec
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.io.files import is_file, write_atomically
from via_tui.engine.io.folders import private_folder, user_folder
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
            places = {ids: at for at, ids in enumerate(dict.fromkeys(ids for _, lists in packed for ids in lists))}
            steps = [(step, [places[ids] for ids in lists]) for step, lists in packed]
            private_folder("data", file.parent.name)
            write_atomically(file, msgspec.msgpack.encode((_stamp(work), steps, list(places))))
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
    with suppress(OSError, LookupError, TypeError, ValueError, msgspec.DecodeError, zlib.error):
        data = history_file(work.session.path).read_bytes()
        stamp, steps, lists = msgspec.msgpack.decode(data, type=tuple[str, list[tuple[bytes, list[int]]], list[str]])
        if steps and stamp == _stamp(work):
            earlier = [_unpacked(step, [lists[at] for at in places]) for step, places in steps]
            if earlier[-1].signs != work.decisions.signs:
                return
            if replace(earlier[-1], current=None) == replace(_without_records(work.decisions), current=None):
                earlier.pop()
            earlier = [_with_records_of(work.decisions, one) for one in earlier]
            work.past = tuple(State(work.sources, work.analysis.with_decisions(one)) for one in earlier)


def history_file(session: Path) -> Path:
    return user_folder("data") / "undo" / f"{digest(os.fsencode(session.resolve()))[:16]}.undo"


def _stamp(work: Workspace) -> str:
    return digest(ascii((list(work.sources.hashes.values()), work.analysis.text.options)).encode())


@kept()
def _packed(analysis: Analysis) -> tuple[bytes, list[str]]:
    """A step, and apart from it its long lists of passages, which many steps share."""
    plain, lists = msgspec.to_builtins(_without_records(analysis.decisions)), []
    for holder, field in _long_lists(plain):
        lists.append(holder.pop(field))
    return zlib.compress(msgspec.json.encode(plain), 1), lists


def _unpacked(step: bytes, lists: list[str]) -> Decisions:
    plain = msgspec.json.decode(zlib.decompress(step))
    for (holder, field), ids in zip(_long_lists(plain), lists, strict=True):
        holder[field] = ids
    return msgspec.convert(plain, Decisions)


def _long_lists(decisions: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    """Where they stand: in the strata of checks, and in the answers from a column or a project."""
    for coding in decisions.get("codings", ()):
        yield from ((stratum, "passages") for stratum in coding.get("check", {}).get("strata", ()))
        yield from ((one, "written") for one in coding.get("rounds", ()) if "reason" in one)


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
