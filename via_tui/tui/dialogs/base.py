"""The parts of `widgets/dialog.py` that the finder and the check build on."""

from via_tui.tui.widgets.dialog import CANCEL, CLOSE, Dialog, Then, report

__all__ = ["CANCEL", "CLOSE", "Dialog", "Then", "report"]
