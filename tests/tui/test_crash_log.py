"""The whole program on a pseudo-terminal, with a fault put into it."""

import os
import select
import subprocess
import sys

import pytest

from via_tui.engine import analyse
from via_tui.engine.io.folders import user_folder

PROGRAM = """
import sys
from via_tui.cli import main
from via_tui.tui import main_screen
from via_tui.tui.explore import tree_rows, view
from via_tui.tui.background import finding

def fault(*_):
    raise KeyError("injected")

{} = fault
sys.exit(main())
"""
FAULTS = {
    "screen": ("main_screen.Help", b"m?"),
    "drawing": ("tree_rows.spaced", b"m"),
    "worker": ("view.Explore.prepare", b"m"),
    "background": ("finding.Transaction.drafter", b"d"),
}
ENTER_SCREEN, LEAVE_SCREEN = "\x1b[?1049h", "\x1b[?1049l"

pytestmark = pytest.mark.slow


def on_a_terminal(command, keys):
    """The exit status, what was printed, and whether the terminal's settings are as they were."""
    termios = pytest.importorskip("termios")
    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    settings, printed = termios.tcgetattr(theirs), b""
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs)
    try:
        for _ in range(2_000):
            if select.select([ours], [], [], 0.05)[0]:
                printed += os.read(ours, 1 << 16)
            elif process.poll() is not None:
                break
            if keys and b"Opening" in printed:
                keys = keys[os.write(ours, keys) :]
        return process.returncode, printed.decode(), termios.tcgetattr(theirs) == settings
    finally:
        process.kill()
        os.close(ours)
        os.close(theirs)


@pytest.mark.parametrize("where", FAULTS)
def test_the_screen_saves_restores_the_terminal_and_names_its_log(example, where):
    target, keys = FAULTS[where]
    command = [sys.executable, "-c", PROGRAM.format(target), *example, "--key", "mind", "--mode", "B", "--depth", "2"]
    status, printed, restored = on_a_terminal(command, keys)
    log, [session] = user_folder("data") / "errors.log", user_folder("data").glob("sessions/*.via")
    assert (status, restored) == (1, True)
    assert printed.rindex(ENTER_SCREEN) < printed.rindex(LEAVE_SCREEN) < printed.index(f"saved in {session}")
    assert str(log) in printed
    assert "Traceback" not in printed
    assert "injected" not in printed
    assert "KeyError: 'injected'" in log.read_text()
    assert analyse(session).decisions.common.depth == 2


@pytest.mark.parametrize("can_write", [True, False])
def test_a_subcommand_gives_one_message_with_the_log(via, example, monkeypatch, tmp_path, can_write):
    monkeypatch.setattr("via_tui.cli.options.TextOptions.begin", lambda *_: 1 / 0)
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setenv("VIA_DATA_DIR", str(tmp_path / "data" if can_write else example[0] / "under-a-file"))
    run, [log] = via("roots", example[0], may_crash=True), tmp_path.glob("*/errors.log")
    assert run == (1, "", f"via: An unforeseen error stopped VIA. The details are in {log}\n")
    assert "ZeroDivisionError" in log.read_text()
