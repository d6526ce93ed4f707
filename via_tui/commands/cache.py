"""Showing and clearing what VIA keeps of the open text."""

from via_tui.commands import arguments
from via_tui.engine.base.messages import size_text
from via_tui.engine.session.stored import clear_cache, stored
from via_tui.engine.session.transaction import Transaction


def show(work: Transaction, _argument: str) -> str:
    parts = [f"{one.kind}, {size_text(one.bytes)} in {one.place}" for one in stored(work.sources.texts)]
    return f"Kept of {work.analysis.text.title}: {'; '.join(parts) or 'nothing'}."


def clear(work: Transaction, argument: str) -> str:
    part = arguments.one_of(argument or "text", ["text", "all"], "part of the cache")
    return clear_cache(work.sources.texts if part == "text" else ())
