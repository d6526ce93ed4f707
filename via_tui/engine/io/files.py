"""Reading and writing files, with every failure turned into a message."""

import os
import secrets
import shutil
import sys
import time
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.io.limits import FILE_SIZE, MEGABYTE

_PAUSES = tuple(0.001 * 2**n for n in range(11))
"""The seconds between tries, two in all."""


def bundled(name: str) -> Path:
    """A file of sessions/ or thesauri/: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).parents[2]
    return package / name if (package / name).exists() else package.parent / name


def cause(error: OSError) -> str:
    return (error.strerror or str(error)).lower()


def exists(path: Path) -> bool:
    """Unlike Path.exists, it does not raise for a closed folder or an overlong name."""
    return os.path.exists(path)  # noqa: PTH110


def is_file(path: Path) -> bool:
    """Unlike Path.is_file, it does not raise for a closed folder or an overlong name."""
    return os.path.isfile(path)  # noqa: PTH113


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
        elif not os.access(Path(os.path.realpath(path)).parent, os.W_OK):
            problem = "its folder is read-only"
        else:
            return
    except OSError as error:
        problem = cause(error)
    raise OutputError(f"{path}: cannot be written: {problem}.")


def write_atomically(path: Path, data: bytes, is_lasting: bool = True, is_private: bool = False) -> None:
    """Leave the file either as it was or whole, whenever the program stops, and if it `is_lasting`, the machine.

    If it `is_private`, no other user can read it.
    """
    check_writable(path)
    target = Path(os.path.realpath(path))
    try:
        # Windows does not replace a file while a virus scanner has it open, and another writer may remove our file.
        _with_retries(lambda: _replace(target, data, is_lasting, is_private), PermissionError, FileNotFoundError)
    except OSError as error:
        hint = " If another program has it open, close it there." if isinstance(error, PermissionError) else ""
        raise OutputError(f"{path}: cannot be written: {cause(error)}.{hint}") from None


def write_backup(path: Path, data: bytes, original: Path) -> None:
    """Write a copy that no one can read who could not read the original."""
    write_atomically(path, data, is_private=True)
    with suppress(OSError):
        shutil.copymode(original, path)


def open_privately(path: str, flags: int) -> int:
    """An opener for `open`. A file that it makes is for its owner alone."""
    return os.open(path, flags, 0o600)


def _replace(target: Path, data: bytes, is_lasting: bool, is_private: bool) -> None:
    prefix = f".via-{zlib.crc32(os.fsencode(target.name)):08x}"
    temporary = target.parent / f"{prefix}-{secrets.token_hex(4)}.tmp"
    try:
        with open(temporary, "xb", opener=open_privately if is_private else None) as file:
            file.write(data)
            if is_lasting:
                file.flush()
                os.fsync(file.fileno())
        if not is_private:
            with suppress(OSError):
                shutil.copymode(target, temporary)
        temporary.replace(target)
    finally:
        with suppress(OSError):
            temporary.unlink()
    with suppress(OSError):
        for left in target.parent.glob(f"{prefix}-*.tmp"):  # By a run that was killed.
            left.unlink()


@contextmanager
def all_or_none(paths: Iterable[Path]) -> Iterator[None]:
    """If the block fails, put each of these files back as it was, or delete it if it was not there."""
    backups = {path: path.with_name(f".via-{secrets.token_hex(4)}.old") if is_file(path) else None for path in paths}
    try:
        for path, backup in backups.items():
            if backup:
                _back_up(path, backup)
        try:
            yield
        except BaseException:
            for path, backup in backups.items():
                with suppress(OSError):
                    if backup:
                        backup.replace(path)
                    else:
                        path.unlink()
            raise
    finally:
        for backup in filter(None, backups.values()):
            with suppress(OSError):
                backup.unlink()


def _back_up(path: Path, backup: Path) -> None:
    try:
        shutil.copy2(path, backup)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {cause(error)}.") from None


def _with_retries(action: Callable[[], None], *passing: type[OSError]) -> None:
    for pause in _PAUSES:
        with suppress(*passing):
            return action()
        time.sleep(pause)
    return action()


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other copies of VIA from saving in this file's folder. The system frees the lock if the process dies."""
    with ExitStack() as stack:
        try:
            _lock(Path(os.path.realpath(path)).parent, stack)
        except (BlockingIOError, TimeoutError):
            raise OutputError(f"{path}: cannot be written: another copy of VIA is still saving there.") from None
        except OSError:
            pass  # Some network drives have no locks.
        yield


def _lock(folder: Path, stack: ExitStack) -> None:
    if sys.platform == "win32":
        from filelock import FileLock

        stack.enter_context(FileLock(folder / ".via.lock", timeout=sum(_PAUSES)))
    else:  # Locking the folder itself leaves no file behind.
        import fcntl

        handle = os.open(folder, os.O_RDONLY)
        stack.callback(os.close, handle)
        _with_retries(lambda: fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB), BlockingIOError)


def is_same_file(one: Path, other: Path) -> bool:
    with suppress(OSError):
        return one.samefile(other)
    return False


def refuse_to_replace(output: Path, inputs: Iterable[Path]) -> None:
    if any(is_same_file(output, path) for path in inputs):
        raise OutputError(f"{output}: this is one of the inputs, and is never replaced. Choose another name.")
