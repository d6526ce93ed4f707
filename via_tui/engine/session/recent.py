"""The sessions in the user's data folder, the list of those last opened, and the console's history."""

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from via_tui.engine.base.errors import OutputError
from via_tui.engine.io.cache import digest
from via_tui.engine.io.files import bundled, exists, is_file, write_atomically
from via_tui.engine.io.folders import DEMO, private_folder, user_folder

KEPT = 20
KEPT_LINES = 500
SAMPLES = ("demo.txt", "survey.csv", "interview.txt", "feelings.dic")


def recent_sessions() -> list[Path]:
    """Most recent first."""
    return list(filter(is_file, map(Path, _listed("recent.json"))))


def remember(session: Path) -> None:
    _keep("recent.json", list(dict.fromkeys(map(str, [session.resolve(), *recent_sessions()])))[:KEPT])


def typed_lines() -> list[str]:
    """Most recent last."""
    return _listed("history.json")


def remember_line(line: str) -> None:
    if line:
        _keep("history.json", [*(other for other in typed_lines() if other != line), line][-KEPT_LINES:])


def _listed(name: str) -> list[str]:
    with suppress(OSError, ValueError, TypeError, RecursionError):
        return [entry for entry in json.loads((user_folder("data") / name).read_bytes()) if isinstance(entry, str)]
    return []


def _keep(name: str, entries: list[str]) -> None:
    if entries != _listed(name):
        with suppress(OSError, OutputError):  # The lists are a convenience. The session itself reports its failures.
            write_atomically(private_folder("data") / name, json.dumps(entries, indent=1).encode(), is_private=True)


def unnamed_sessions(texts: Sequence[Path]) -> Iterator[Path]:
    """Where the unnamed session on these texts lives, followed by places to use if that one is damaged."""
    folder = user_folder("data") / "sessions"
    with suppress(OSError):
        private_folder("data", "sessions")
    places = [path.resolve() for path in texts]
    name = f"{places[0].stem[:40]}-{digest(b'|'.join(map(os.fsencode, places)))[:8]}"
    yield folder / f"{name}.via"
    yield from (folder / f"{name}-{number}.via" for number in count(2))


def is_unnamed(session: Path) -> bool:
    return session.resolve().parent == (user_folder("data") / "sessions").resolve()


def demo_text() -> Path:
    """The demo, copied to the data folder, so that its session outlives this installation."""
    original, copy = bundled("sessions/demo.txt"), user_folder("data") / DEMO
    try:
        private_folder("data")
        if not copy.exists():
            write_atomically(copy, original.read_bytes())
    except (OSError, OutputError):
        return original
    return copy


def copy_samples(folder: Path) -> list[str]:
    """Copy the files that the manual uses, and say what was done. A file that is there already is left alone."""
    taken = [name for name in SAMPLES if exists(folder / name)]
    copied = [name for name in SAMPLES if name not in taken]
    for name in copied:
        write_atomically(folder / name, bundled(f"sessions/{name}").read_bytes())
    said = {"Copied into this folder": copied, "Already here, and left alone": taken}
    return [f"{what}: {', '.join(names)}." for what, names in said.items() if names]
