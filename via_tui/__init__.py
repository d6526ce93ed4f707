"""VIA: find the themes of a text with a thesaurus. The names in `__all__` are the Python API: see docs/command-line.md.

They are imported on first use, so that a command pays only for the parts that it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = ["Analysis", "CategoryNode", "Tree", "ViaError", "WordNode", "analyse", "counts"]

_HOMES = {
    "Analysis": "via_tui.engine.analysis",
    "CategoryNode": "via_tui.engine.search.nodes",
    "Tree": "via_tui.engine.search.nodes",
    "ViaError": "via_tui.engine.base.errors",
    "WordNode": "via_tui.engine.search.nodes",
    "analyse": "via_tui.api.notebook",
    "counts": "via_tui.api.notebook",
}

if TYPE_CHECKING:
    from via_tui.api.notebook import analyse, counts
    from via_tui.engine.analysis import Analysis
    from via_tui.engine.base.errors import ViaError
    from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode
else:  # A type checker that saw this would accept any misspelt name.

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    """A notebook completes names from this."""
    return sorted({*globals(), *__all__})
