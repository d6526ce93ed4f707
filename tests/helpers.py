from via_tui.commands import running
from via_tui.engine.io.files import bundled
from via_tui.engine.session.open import open_workspace
from via_tui.engine.session.transaction import Transaction

DEMO = bundled("sessions/demo.txt")


def perform(workspace, name, argument=""):
    """Run one command in a transaction of its own, and return what it says."""
    work = Transaction(workspace)
    said = running.perform(work, name, str(argument))
    work.commit()
    return said


def opened(*lines, text=DEMO):
    """A workspace after these commands, which draft without the model."""
    work = open_workspace([text])
    for line in [("use model", "none"), *lines]:
        perform(work, *line)
    return work


def decide(workspace, decisions):
    work = Transaction(workspace)
    work.decide(decisions)
    work.commit()
