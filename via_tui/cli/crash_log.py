"""An error that is VIA's own fault: one message for the user, and the traceback in a log."""

import platform
import sys
import tempfile
import time
import traceback
from contextlib import suppress
from pathlib import Path

from via_tui.engine.io.files import open_privately
from via_tui.engine.io.folders import private_folder

CRASH_MESSAGE = "An unforeseen error stopped VIA."


def logged(error: BaseException) -> str:
    """Write the log, and return a sentence that says where it is."""
    about = f"{time.strftime('%Y-%m-%d %H:%M:%S')}, Python {platform.python_version()} on {platform.platform()}"
    entry = f"{about}\n{sys.argv}\n{''.join(traceback.format_exception(error))}\n"
    for place in (_usual_log, _spare_log):
        with suppress(OSError):
            log = place()
            with open(log, "a", encoding="utf-8", errors="replace", opener=open_privately) as file:
                file.write(entry)
            return f"The details are in {log}"
    return f"No log could be written. The error was {error!r}"


def _usual_log() -> Path:
    return private_folder("data") / "errors.log"


def _spare_log() -> Path:
    return Path(tempfile.mkdtemp(prefix="via-")) / "errors.log"
