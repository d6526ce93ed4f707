"""The `via` command. Modules here import the engine inside their functions, so that `--help` is instant."""

import errno
import gc
import io
import os
import sys

from via_tui.engine.base.errors import ViaError

INTERRUPTED = 130


def run() -> None:
    """The whole process."""
    # Starting numpy's threads costs more than they save here, and their number would sway a result's last digits.
    os.environ.update(OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1", VECLIB_MAXIMUM_THREADS="1")
    os.environ["PYDANTIC_DISABLE_PLUGINS"] = "1"  # Or Typer's checks of the options would look into every package.
    gc.set_threshold(2_000_000)  # Imports and word lists make many objects that last, and no cycles to look for.
    sys.setswitchinterval(0.0005)  # Or a thread that is back from numpy would wait 5 ms for its turn.
    status = main()
    gc.freeze()  # Or Python would take a tenth of a second to free, one by one, what the system frees at once.
    sys.exit(status)


def main(arguments: list[str] | None = None) -> int:
    """Run a subcommand or the screen, and return the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        return _run(sys.argv[1:] if arguments is None else arguments)
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        return _failed(error)


def _failed(error: Exception) -> int:
    from via_tui.cli.crash_log import CRASH_MESSAGE, logged
    from via_tui.cli.printing import is_closed_pipe, note

    is_full = isinstance(error, OSError) and not error.filename and error.errno in (errno.ENOSPC, errno.EFBIG)
    if not (is_full or (isinstance(error, OSError) and is_closed_pipe(error))):
        note(f"{CRASH_MESSAGE} {logged(error)}")
        return 1
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Or Python would complain again at exit.
    if not is_full:  # The reader has seen enough.
        return 0
    note("The output cannot be written: the disk is full.")
    return 1


def _run(arguments: list[str]) -> int:
    from via_tui.cli.app import NAMES, app_for
    from via_tui.cli.printing import note

    if not arguments or arguments[0] not in {*NAMES, "--help", "-h", "--version"}:
        arguments = ["open", *arguments]
    try:
        app_for(arguments[0])(arguments, prog_name="via")
    except ViaError as error:
        note(str(error))
        return 1
    except SystemExit as stop:
        if isinstance(stop.__context__, BrokenPipeError):
            raise stop.__context__ from None
        sys.stdout.flush()
        return int(stop.code or 0)
    return 0
