"""Results that are slow to make, kept in the user's cache folder."""

import hashlib
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

import msgspec

from via_tui.engine.base.errors import OutputError
from via_tui.engine.io.files import user_folder, write_atomically
from via_tui.engine.io.limits import CACHE_SIZE

_SEAL_BYTES = 32
_unwritable: set[Path] = set()


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@cache
def code_digest(package: str) -> str:
    """A digest of an engine package's code and data, so that a change to either outdates the cache."""
    files = sorted(path for path in (Path(__file__).parents[1] / package).rglob("*.*") if path.suffix != ".pyc")
    return digest(b"".join(path.read_bytes() for path in files))


def cached(name: str, stamp: str, make: Callable[[], Any]) -> Any:
    """The plain value kept under `name`, made afresh if it is damaged or its `stamp` differs.

    The stamp must cover everything that the value depends on. Tuples come back as lists.
    """
    value = load(name, stamp)
    return msgspec.msgpack.decode(store(name, stamp, make())) if value is None else value


def load(name: str, stamp: str) -> Any:
    """The value kept under `name`, or None if there is none with this stamp."""
    path = user_folder("cache") / f"{name}.msgpack"
    with suppress(OSError, msgspec.DecodeError):
        kept = memoryview(path.read_bytes())
        if kept[:_SEAL_BYTES] == _seal(stamp, kept[_SEAL_BYTES:]):
            with suppress(OSError):
                path.touch()  # So that `_trim` takes it last.
            return msgspec.msgpack.decode(kept[_SEAL_BYTES:])
    return None


def store(name: str, stamp: str, value: object) -> bytes:
    """Keep a value, if the cache can be written, and return it encoded."""
    path, data = user_folder("cache") / f"{name}.msgpack", msgspec.msgpack.encode(value)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, _seal(stamp, data) + data)
        _trim(path.parent)
    except (OSError, OutputError):
        _unwritable.add(path.parent)
    return data


def _trim(folder: Path) -> None:
    """Delete the files that were used longest ago, until the rest are within the limit."""
    with suppress(FileNotFoundError):  # Another copy of VIA is trimming too.
        room = CACHE_SIZE
        for path in sorted(folder.glob("*.msgpack"), key=lambda path: -path.stat().st_mtime_ns):
            if (room := room - path.stat().st_size) < 0:
                path.unlink()


def cache_notes() -> list[str]:
    """Without a cache VIA is only slower, but the user should know why."""
    folder = user_folder("cache")
    note = f"{folder}: the cache cannot be written, so VIA starts slowly. VIA_CACHE_DIR can name another folder."
    return [note] if folder in _unwritable else []


def _seal(stamp: str, data: bytes | memoryview) -> bytes:
    return hashlib.sha256(f"{zlib.crc32(data)} {stamp!a}".encode()).digest()
