"""A stretch of text that the analyst has kept."""

from collections.abc import Mapping
from typing import Annotated

from msgspec import Meta
from msgspec.structs import replace

from via_tui.engine.decisions.search import Key
from via_tui.engine.decisions.value import Value


class Quote(Value, frozen=True):
    """It is found again by its words, so it outlives another unit, and edits elsewhere in its document."""

    document: str
    """The id of the document that has it."""
    text: Annotated[str, Meta(pattern=r"\S")]
    citation: str
    """As it was when the quote was kept. It is shown only if the text has lost the quote."""
    repeat: Annotated[int, Meta(ge=0)] = 0
    """How often the same words come before it in its document."""
    note: str = ""
    themes: tuple[tuple[Key, bool], ...] = ()
    """The themes that the analyst has given it or taken from it. For the rest it has those of its passage."""
    coder: str = ""
    """Who kept it."""

    @property
    def place(self) -> tuple[str, str, int]:
        return self.document, self.text, self.repeat

    def with_themes(self, verdicts: Mapping[Key, bool]) -> "Quote":
        return replace(self, themes=tuple((dict(self.themes) | dict(verdicts)).items()))

    def with_theme_moved(self, old: Key, new: Key | None) -> "Quote":
        """The quote when one theme is merged into another, or dropped."""
        verdicts = dict(self.themes)
        if verdicts.pop(old, False) and new:
            verdicts[new] = True
        return replace(self, themes=tuple(verdicts.items()))
