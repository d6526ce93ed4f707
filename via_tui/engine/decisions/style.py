"""The choices for the statistics of style."""

from typing import Annotated, Literal

from msgspec import Meta

from via_tui.engine.decisions.value import Value

SHORTEST_SEGMENT = 10

Measure = Literal[
    "letters_per_word",
    "letters_per_content_word",
    "letters_per_function_word",
    "letters_per_sentence",
    "words_per_sentence",
    "content_words_per_sentence",
    "function_words_per_sentence",
    "words_per_paragraph",
    "sentences_per_paragraph",
    "sentences_per_chapter",
    "paragraphs_per_chapter",
]


class Style(Value, frozen=True):
    measure: Measure = "words_per_sentence"
    """The distribution that is looked at closely."""
    segment: Annotated[int, Meta(ge=SHORTEST_SEGMENT)] = 1000
    by: Literal["sections", "segments"] = "sections"
    """What is compared."""
    distance: Literal["delta", "cosine"] = "delta"
    after: str = "th"
    """The letters whose followers are listed."""
    known: tuple[tuple[str, frozenset[int]], ...] = ()
    """Each group's name and sections."""
    unknown: frozenset[int] = frozenset()
    features: Literal["words", "distributions"] = "words"
