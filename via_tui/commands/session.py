"""Undoing, saving and exporting, and trusting the words that a script names."""

from via_tui.commands import arguments
from via_tui.commands.coding import code_before_saving, ready_to_count, ready_to_validate
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Decisions
from via_tui.engine.refi import CODEBOOK, PROJECT
from via_tui.engine.session.transaction import Transaction


def undo(work: Transaction, _argument: str) -> str:
    before = work.decisions
    work.undo()
    return f"Undone{_what_differs(before, work.decisions)}."


def redo(work: Transaction, _argument: str) -> str:
    before = work.decisions
    work.redo()
    return f"Redone{_what_differs(before, work.decisions)}."


def _what_differs(one: Decisions, other: Decisions) -> str:
    """An answer and a quote are named, since they may be out of sight."""
    if one.counted_keys != other.counted_keys:
        return ""
    if one.quotes != other.quotes:
        return ": a change to the quotes"
    for key in dict.fromkeys(coding.theme for coding in (*one.codings, *other.codings)):
        if one.coding(key).rounds != other.coding(key).rounds:
            return f": answering for {one.label(key)}"
        if one.coding(key).check != other.coding(key).check:
            return f": a change to the check of {one.label(key)}"
        if one.coding(key).skipped != other.coding(key).skipped:
            return f": skipping for {one.label(key)}"
    return ""


def save(work: Transaction, argument: str) -> str:
    path = arguments.path(argument)
    code_before_saving(work)
    work.save_as(path)
    return f"Saved as {path}."


def export(work: Transaction, argument: str) -> str:
    from via_tui.engine.export import writers
    from via_tui.engine.export.report import has_passages

    path = arguments.path(argument)
    write = writers.writer(path, work.count)
    work.check_output(path)
    if not work.decisions.has_themes and not work.decisions.mapped and writers.needs_keys(path):
        raise ViaError("There is nothing to export yet. Choose a key first.")
    count = "passages" if path.suffix.lower() == PROJECT else work.count
    with work.counting(count):
        ready_to_count(work)
    if path.suffix.lower() == ".html" and has_passages(work.analysis, count):
        ready_to_validate(work)
    if path.suffix.lower() == CODEBOOK:
        size = plural(len(work.analysis.themes()), "theme")
    else:
        size = writers.size(work.analysis, work.progress, count)
    work.progress(f"Writing {path.name}", 0.9)
    data, warnings = write(work.analysis)
    work.write(path, data)
    work.notes += tuple(warnings)
    return f"Exported {size} to {path}."


def trust_words(work: Transaction, argument: str) -> str:
    work.trusted_words |= _trusted(work, argument)
    return ""


def trust_categories(work: Transaction, argument: str) -> str:
    work.trusted_categories |= _trusted(work, argument)
    return ""


def _trusted(work: Transaction, argument: str) -> set[str]:
    if not work.scripts:
        raise ViaError("Words and categories can be trusted only in a script.")
    return set(filter(None, arguments.listed(argument)))
