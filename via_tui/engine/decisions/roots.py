"""How the forms of a text are gathered into root groups."""

from typing import Literal

from via_tui.engine.decisions.value import Value


class OwnList(Value, frozen=True):
    """A list or table of the analyst's, in place of one that comes with VIA."""

    role: str
    """`function words`, `prefixes`, or the name of the method whose suffixes it gives."""
    file: str
    content: str


class Grouping(Value, frozen=True):
    method: Literal["best", "pairs", "stems", "neighbours", "none"] = "best"
    join_prefixes: bool = False
    lists: tuple[OwnList, ...] = ()


class Corrections(Value, frozen=True):
    """Forms that the analyst has placed otherwise than the method and the lists do."""

    split: frozenset[str] = frozenset()
    merged: frozenset[tuple[str, str]] = frozenset()
    function_words: frozenset[str] = frozenset()
    content_words: frozenset[str] = frozenset()
