"""Undoing, saving and exporting."""

from via_tui.commands import arguments
from via_tui.engine import export as exporting
from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.files import write_atomically
from via_tui.engine.session.workspace import Workspace


def undo(work: Workspace, _argument: str) -> str:
    work.undo()
    return "Undone."


def redo(work: Workspace, _argument: str) -> str:
    work.redo()
    return "Redone."


def save(work: Workspace, argument: str) -> str:
    path = arguments.path(argument)
    work.save_as(path)
    return f"Saved as {path}."


def export(work: Workspace, argument: str, store: exporting.Store = write_atomically) -> str:
    path = arguments.path(argument)
    work.protect_inputs(path)
    if not work.decisions.keys and not work.decisions.mapped and exporting.needs_keys(path):
        raise ViaError("There is nothing to export yet. Choose a key first.")
    warnings = exporting.export(work.analysis, path, work.progress, store)
    return " ".join([f"Exported {exporting.size(work.analysis)} to {path}.", *warnings])
