"""The text's documents, attributes and speakers, from which a scope or groups are chosen."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.comparison.groups import usual_grouping
from via_tui.engine.text import Text
from via_tui.engine.text.attributes import distinct_values, in_a_line, values_of
from via_tui.engine.text.scope import Scope, attribute_scale, sections_where
from via_tui.engine.text.section_choice import own_example, section_numbers, titles_of
from via_tui.engine.text.section_ranges import named_ranges

__all__ = [
    "distinct_values",
    "in_a_line",
    "named_ranges",
    "ordered_values",
    "own_example",
    "section_numbers",
    "sections_where",
    "speakers_to_choose",
    "titles_of",
    "usual_grouping",
    "values",
]


def values(text: Text, attribute: str) -> list[str]:
    """Each once, and in order."""
    return values_of(text.attributes[attribute], attribute_scale(text, attribute))


def ordered_values(text: Text, attribute: str) -> list[str]:
    """Those that are numbers or dates, and so can end a range."""
    scale = attribute_scale(text, attribute)
    return values_of(list(scale.meanings), scale)


def speakers_to_choose(analysis: Analysis) -> dict[str, int]:
    """The words of each who speaks in the chosen sections, whoever is chosen now."""
    return Scope(analysis.text, analysis.decisions.sections, where=analysis.decisions.where).words_by_speaker()
