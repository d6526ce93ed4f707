"""The result tables. The subcommands, the screen and Python only show them."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from via_tui.engine.queries import comparison, counts, evidence, passages, quotes, search, text, themes, validation

__all__ = ["comparison", "counts", "evidence", "passages", "quotes", "search", "text", "themes", "validation"]


def __getattr__(name: str) -> object:
    """Import a module when it is first used, so that `via --help` does not wait for the engine."""
    if name not in __all__:
        raise AttributeError(name)
    return import_module(f"{__name__}.{name}")
