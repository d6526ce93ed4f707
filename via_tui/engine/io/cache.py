"""Results that are slow to make, kept in the user's cache folder."""

import hashlib
import os
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import msgspec

from via_tui.engine.base.errors import OutputError
from via_tui.engine.io.files import cause, is_file, write_atomically
from via_tui.engine.io.folders import private_folder, user_folder
from via_tui.engine.io.limits import CACHE_SIZE

MODEL_PREFIX = "model-"
"""Names what is made from a model's files. That serves every text, so it is never trimmed away."""
_SEAL_BYTES = 32
Value = TypeVar("Value")
_unwritable: set[Path] = set()


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@cache
def code_digest(package: str) -> str:
    """A digest of an engine package's code and data, so that a change to either outdates the cache."""
    files = []
    for folder, inner, names in os.walk(Path(__file__).parents[1] / package):
        inner[:] = sorted(set(inner) - {"__pycache__"})
        files += [Path(folder, name).read_bytes() for name in sorted(names)]
    return digest(b"".join(files))


def cached(name: str, stamp: str, make: Callable[[], Any]) -> Any:
    """The plain value kept under `name`, made afresh if it is damaged or its `stamp` differs.

    The stamp must cover everything that the value depends on. Tuples come back as lists.
    """
    value = load(name, stamp)
    return _decoded(store(name, stamp, make())) if value is None else value


def is_kept(name: str) -> bool:
    return is_file(_path(name))


def _path(name: str) -> Path:
    return user_folder("cache") / f"{name}.msgpack"


def load(name: str, stamp: str) -> Any:
    """The value kept under `name`, or None if there is none with this stamp."""
    path = _path(name)
    with suppress(OSError, msgspec.DecodeError):
        kept = memoryview(path.read_bytes())
        if kept[:_SEAL_BYTES] == _seal(stamp, kept[_SEAL_BYTES:]):
            with suppress(OSError):
                path.touch()  # So that `_trim` takes it last.
            return _decoded(kept[_SEAL_BYTES:])
    return None


def store(name: str, stamp: str, value: object) -> bytes:
    """Keep a value, if the cache can be written, and return it encoded."""
    path, data = _path(name), msgspec.msgpack.encode(value, enc_hook=_packed)
    try:
        private_folder("cache")
        # The seal shows a file that is cut, so it need not last.
        write_atomically(path, _seal(stamp, data) + data, is_lasting=False, is_private=True)
        _trim(path.parent)
    except (OSError, OutputError):
        _unwritable.add(path.parent)
    return data


class Slot(NamedTuple):
    """The place in the cache for one result about one text. The empty slot keeps nothing."""

    name: str = ""
    stamp: str = ""

    def under(self, kind: str, *inputs: object) -> "Slot":
        """The slot for a result that depends on this one and on `inputs`. It replaces the last of its kind."""
        if not self.name:
            return self
        stamp = msgspec.msgpack.encode([self.stamp, ascii(msgspec.to_builtins(inputs, order="deterministic"))])
        return Slot(f"{self.name}-{kind}", digest(stamp))

    def keep(self, make: Callable[[], Value]) -> Value:
        """The value kept here, or else a new one. It may hold arrays, and its tuples may come back as lists."""
        value: Value | None = load(*self) if self.name else None
        if value is None:
            value = make()
            self.put(value)
        return value

    def put(self, value: object) -> None:
        if self.name:
            with suppress(UnicodeEncodeError):  # A file's name need not be Unicode.
                store(*self, value)


def _packed(array: Any) -> msgspec.msgpack.Ext:
    return msgspec.msgpack.Ext(
        ord(array.dtype.char), array.data if array.flags.c_contiguous and array.size else array.tobytes()
    )


def _decoded(data: bytes | memoryview) -> Any:
    def unpacked(kind: int, content: memoryview) -> Any:
        import numpy as np

        return np.frombuffer(content, chr(kind)).copy()

    return msgspec.msgpack.decode(data, ext_hook=unpacked)


def _trim(folder: Path) -> None:
    """Delete the files that were used longest ago, until the rest are within the limit."""
    with suppress(FileNotFoundError):  # Another copy of VIA is trimming too.
        room = CACHE_SIZE
        results = [path for path in folder.glob("*.msgpack") if not path.name.startswith(MODEL_PREFIX)]
        for path in sorted(results, key=lambda path: -path.stat().st_mtime_ns):
            if (room := room - path.stat().st_size) < 0:
                path.unlink()


def files() -> list[Path]:
    """The cache's own files, with any that a run left half written. Its folder may hold others."""
    folder = user_folder("cache")
    return sorted([*folder.glob("*.msgpack"), *folder.glob(".via-*.tmp")])


def latest(kind: str, most: int) -> list[str]:
    """The names that end in this kind, the one that was used last first."""
    with suppress(OSError):
        found = sorted(user_folder("cache").glob(f"*-{kind}.msgpack"), key=lambda path: -path.stat().st_mtime_ns)
        return [path.stem for path in found[:most]]
    return []


def delete(paths: Iterable[Path]) -> None:
    for path in paths:
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise OutputError(f"{path}: cannot be deleted: {cause(error)}.") from None


def cache_notes() -> list[str]:
    """Without a cache VIA is only slower, but the user should know why."""
    folder = user_folder("cache")
    note = f"{folder}: the cache cannot be written, so VIA starts slowly. VIA_CACHE_DIR can name another folder."
    return [note] if folder in _unwritable else []


def _seal(stamp: str, data: bytes | memoryview) -> bytes:
    return hashlib.sha256(f"{zlib.crc32(data)} {stamp!a}".encode()).digest()
