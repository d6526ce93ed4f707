"""The sessions in the user's data folder, and the list of those last opened."""

import json
import os
import shutil
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

from via_tui.engine.cache import digest
from via_tui.engine.errors import OutputError
from via_tui.engine.files import bundled, user_folder, write_atomically

KEPT = 20


def recent_sessions() -> list[Path]:
    """Most recent first."""
    with suppress(OSError, ValueError, TypeError):
        listed = json.loads((user_folder("data") / "recent.json").read_bytes())
        return [path for path in map(Path, listed) if path.is_file()]
    return []


def remember(session: Path) -> None:
    listed = recent_sessions()
    if listed[:1] == [session.resolve()]:
        return
    paths = list(dict.fromkeys(map(str, [session.resolve(), *listed])))
    with suppress(OSError, OutputError):  # The list is a convenience. The session itself reports its failures.
        user_folder("data").mkdir(parents=True, exist_ok=True)
        write_atomically(user_folder("data") / "recent.json", json.dumps(paths[:KEPT], indent=1).encode())


def unnamed_sessions(texts: Sequence[Path]) -> Iterator[Path]:
    """Where the unnamed session on these texts lives, followed by places to use if that one is damaged."""
    folder = user_folder("data") / "sessions"
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    places = [path.resolve() for path in texts]
    name = f"{places[0].stem[:40]}-{digest(b'|'.join(map(os.fsencode, places)))[:8]}"
    yield folder / f"{name}.via"
    yield from (folder / f"{name}-{number}.via" for number in count(2))


def is_unnamed(session: Path) -> bool:
    return session.resolve().parent == (user_folder("data") / "sessions").resolve()


def demo_text() -> Path:
    """The demo, copied to the data folder, so that its session outlives this installation."""
    original, copy = bundled("sessions/demo.txt"), user_folder("data") / "The Keeper of the Light.txt"
    try:
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not copy.exists():
            shutil.copyfile(original, copy)
    except OSError:
        return original
    return copy
