from via_tui.commands import running
from via_tui.engine.session.transaction import Transaction


def perform(workspace, name, argument=""):
    """Run one command in a transaction of its own, and return what it says."""
    work = Transaction(workspace)
    said = running.perform(work, name, str(argument))
    work.commit()
    return said


def decide(workspace, decisions):
    work = Transaction(workspace)
    work.decide(decisions)
    work.commit()
