"""The input `-`. It is copied to a file, which can be sniffed, hashed and opened again like any other."""

import atexit
import os
import shutil
import sys
import tempfile
from pathlib import Path

from via_tui.engine.base.errors import TextError

DASH = Path("-")
NAME = "Standard input"


def with_standard_input(inputs: list[Path], keep: bool) -> list[Path]:
    """The inputs, with a file in place of `-`. It outlives the command only if a session is to `keep` it."""
    if DASH not in inputs:
        return inputs
    from via_tui.engine.io.cache import digest
    from via_tui.engine.io.files import cause, write_atomically
    from via_tui.engine.io.folders import private_folder
    from via_tui.engine.io.limits import FILE_SIZE

    data = sys.stdin.buffer.read(FILE_SIZE + 1) if sys.stdin else b""  # The reader refuses the one byte too many.
    if not data.strip():
        raise TextError(f"{NAME} is empty.")
    try:
        if keep:
            (folder := private_folder("data", "inputs") / digest(data)[:12]).mkdir(exist_ok=True)
        else:
            folder = Path(tempfile.mkdtemp(prefix="via-"))
    except OSError as error:
        raise TextError(f"{NAME} cannot be kept: {cause(error)}.") from None
    if not keep:
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
    write_atomically(folder / NAME, data)
    return [folder / NAME if path == DASH else path for path in inputs]


def listen_to_keyboard() -> None:
    """Once a pipe has been read to its end, the screen needs the terminal's own input."""
    try:
        os.dup2(os.open("CONIN$" if os.name == "nt" else os.ttyname(sys.stdout.fileno()), os.O_RDWR), 0)
    except OSError:
        raise TextError("The screen cannot reach the keyboard. Save the text to a file and open that.") from None
