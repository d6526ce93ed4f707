"""Reading and writing files, with every failure turned into a message."""

import os
import secrets
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import platformdirs

from via_tui.engine.errors import OutputError, ViaError
from via_tui.engine.limits import FILE_SIZE, MEGABYTE


def user_folder(kind: str) -> Path:
    """The user's `cache`, `data` or `config` folder for VIA. VIA_CACHE_DIR and its like overrule it."""
    chosen = os.environ.get(f"VIA_{kind.upper()}_DIR")
    return Path(chosen or getattr(platformdirs, f"user_{kind}_dir")("via", appauthor=False))


def bundled(name: str) -> Path:
    """A file of sessions/ or thesauri/: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).parent.parent
    return package / name if (package / name).exists() else package.parent / name


def cause(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


def read_bytes(path: Path, failure: type[ViaError] = ViaError) -> bytes:
    try:
        with path.open("rb") as file:
            # A pipe or a device does not tell its size, so the reading is bounded too.
            if os.fstat(file.fileno()).st_size <= FILE_SIZE and len(data := file.read(FILE_SIZE + 1)) <= FILE_SIZE:
                return data
    except FileNotFoundError:
        raise failure(f"{path}: there is no such file.") from None
    except OSError as error:
        raise failure(f"{path}: cannot be read: {cause(error)}.") from None
    raise failure(f"{path}: it is larger than {FILE_SIZE // MEGABYTE} MB, which is VIA's limit. Split it into parts.")


def check_writable(path: Path) -> None:
    """Raise the errors that can be foreseen without writing."""
    try:
        if not path.parent.is_dir():
            problem = f"there is no folder {path.parent}"
        elif path.is_dir():
            problem = "it is a folder"
        elif path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
            problem = "it is read-only, or not an ordinary file"
        else:
            return
    except OSError as error:
        problem = cause(error)
    raise OutputError(f"{path}: cannot be written: {problem}.")


def write_atomically(path: Path, data: bytes) -> None:
    """Leave the file either as it was or whole, whenever the program or the machine stops."""
    target = Path(os.path.realpath(path))
    draft = target.parent / f".via-{secrets.token_hex(4)}.tmp"
    check_writable(path)
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {cause(error)}.") from None
    finally:
        with suppress(OSError):
            draft.unlink()


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    for path in inputs:
        with suppress(OSError):
            if output.samefile(path):
                raise OutputError(f"{output}: this is one of the inputs, and is never replaced. Choose another name.")
