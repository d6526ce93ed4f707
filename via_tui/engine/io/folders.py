"""VIA's folders among the user's own. The cache and the data hold parts of texts, so other users may not read them."""

import os
import stat
from contextlib import suppress
from pathlib import Path

import platformdirs

DEMO = "The Keeper of the Light.txt"
_OWN_NAMES = ("*.msgpack", ".via*", "sessions", "undo", "inputs", "recent.json", "history.json", "errors.log", DEMO)
_OWNER_ONLY = stat.S_IRWXU


def user_folder(kind: str) -> Path:
    """The user's `cache`, `data` or `config` folder for VIA. VIA_CACHE_DIR and its like overrule it."""
    return Path(_chosen(kind) or getattr(platformdirs, f"user_{kind}_dir")("via", appauthor=False))


def private_folder(kind: str, inner: str = "") -> Path:
    """The cache or data folder, or one inside it, made if need be and closed to other users. It may raise OSError.

    A folder that the user has chosen and that holds other files too is left as it is. What VIA puts there is private.
    """
    top = user_folder(kind)
    top.mkdir(_OWNER_ONLY, parents=True, exist_ok=True)
    if _is_open(top) and (not _chosen(kind) or all(map(_is_own, top.iterdir()))):
        _close(top)
    if inner:
        (top / inner).mkdir(_OWNER_ONLY, exist_ok=True)
        _close(top / inner)
    return top / inner


def _chosen(kind: str) -> str | None:
    return os.environ.get(f"VIA_{kind.upper()}_DIR")


def _is_own(path: Path) -> bool:
    return any(map(path.match, _OWN_NAMES))


def _is_open(folder: Path) -> bool:
    return bool(stat.S_IMODE(folder.stat().st_mode) & (stat.S_IRWXG | stat.S_IRWXO))


def _close(folder: Path) -> None:
    with suppress(OSError):  # Some drives have no permissions.
        folder.chmod(stat.S_IMODE(folder.stat().st_mode) & _OWNER_ONLY)
