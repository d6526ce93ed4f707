"""VIA's algorithms, for use with no screen."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.base.errors import ViaError
    from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode

# The Python API is in `via_tui`. These names were released from here, so they are forwarded for ever, for users'
# programs alone. New names do not go here.
__all__ = ["Analysis", "CategoryNode", "Tree", "ViaError", "WordNode", "analyse", "counts"]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module("via_tui"), name)
