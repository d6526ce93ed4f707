"""Results that are slow to make, kept in the user's cache folder."""

import hashlib
import json
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from via_tui.engine.errors import OutputError
from via_tui.engine.files import user_folder, write_atomically


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@cache
def code_digest(package: str) -> str:
    """A digest of an engine package's code and data, so that a change to either outdates the cache."""
    files = sorted(path for path in (Path(__file__).parent / package).rglob("*.*") if path.suffix != ".pyc")
    return digest(b"".join(path.read_bytes() for path in files))


def cached(name: str, stamp: str, make: Callable[[], Any]) -> Any:
    """The JSON value kept under `name`, made afresh if it is damaged or its `stamp` differs.

    The stamp must cover everything that the value depends on. zlib's checksum finds the damage.
    """
    path = user_folder("cache") / f"{name}.json.z"
    with suppress(OSError, ValueError, TypeError, zlib.error):
        kept_stamp, value = json.loads(zlib.decompress(path.read_bytes()))
        if kept_stamp == stamp:
            return value
    data = json.dumps([stamp, make()], separators=(",", ":")).encode()
    with suppress(OSError, OutputError):  # Without a cache VIA is only slower.
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, zlib.compress(data, 1))
    return json.loads(data)[1]
