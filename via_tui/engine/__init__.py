"""VIA's algorithms, for use with no screen. The names in `__all__` are the Python API: see docs/command-line.md.

They are imported on first use, so that a command pays only for the parts that it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from via_tui.commands.notebook import analyse, counts
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.base.errors import ViaError
    from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode

__all__ = ["Analysis", "CategoryNode", "Tree", "ViaError", "WordNode", "analyse", "counts"]

_HOMES = {
    "Analysis": "analysis",
    "CategoryNode": "search.nodes",
    "Tree": "search.nodes",
    "ViaError": "base.errors",
    "WordNode": "search.nodes",
    "analyse": ".commands.notebook",
    "counts": ".commands.notebook",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f".{_HOMES[name]}", __name__), name)
