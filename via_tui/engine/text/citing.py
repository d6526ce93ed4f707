"""How a stretch of text is cited in a paper: `IX.781`, `Chapter 5 ¶3` or `Row 412, Outpatients`."""

from bisect import bisect
from string import capwords
from textwrap import shorten

from via_tui.engine.base.results import kept
from via_tui.engine.text.attributes import distinct_values
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.model import FRONT_MATTER, Text
from via_tui.engine.text.passages import Passages, keeps_lines

MOST_ATTRIBUTES, LONGEST_NAME = 3, 40


def citation(text: Text, start: int, stop: int) -> str:
    """For the words from one position to another: their place, their speaker and their document's groups."""
    section = section_at(text, start)
    return ", ".join(
        filter(None, [_place(text, section, start, stop - 1), speaker_at(text, start), *_groups(text, section)])
    )


def cited(passages: Passages, number: int) -> str:
    return citation(passages.text, int(passages.starts[number]), int(passages.stops[number]))


def section_at(text: Text, position: int) -> int:
    """The index in `text.sections` of the one that has a word."""
    return bisect(text.sections, position, key=lambda one: one.start) - 1


def speaker_at(text: Text, position: int) -> str:
    """Who says a word, if anyone does."""
    return text.speakers[text.speaker_of[position]] if text.speakers and text.speaker_of[position] >= 0 else ""


def _place(text: Text, section: int, first: int, last: int) -> str:
    own = text.sections[section]
    if text.columns and len(text.document.headings) == len(text.sections):
        is_one_paragraph = text.paragraph_of[own.stop - 1] == 1
        return f"Row {own.number}" if is_one_paragraph else f"Row {own.number} {_paragraphs(text, first, last)}"
    file = [_title(own.title)] if len(text.files) > 1 else []
    if given := text.own_citation(first):
        return ", ".join([*file, given])
    if keeps_lines(text) and own.number:
        return ", ".join([*file, _lines(text, first, last)])
    return f"{', '.join(_divisions(text, first))} {_paragraphs(text, first, last)}".lstrip()


def _paragraphs(text: Text, first: int, last: int) -> str:
    opening, closing = text.paragraph_of[[first, last]].tolist()
    return f"¶{opening}–{closing}" if closing > opening else f"¶{opening}"


def _lines(text: Text, first: int, last: int) -> str:
    opening, closing = text.location(first), text.location(last)
    if opening == closing:
        return opening
    division, _, line = closing.rpartition(".")
    return f"{opening}–{line if opening.rpartition('.')[0] == division else closing}"


def _divisions(text: Text, position: int) -> list[str]:
    """The names of the headings that a word stands under, the outermost first."""
    headings, names, level = text.document.headings, list[str](), None
    for at in reversed(range(bisect(headings, text.starts[position], key=lambda one: one.start))):
        if level is None or headings[at].level < level:
            level = headings[at].level
            is_file = level == 1 and text.has_documents
            names.insert(0, _title(headings[at].title) if is_file else _name(headings[at].title, text))
        if level == 1:
            return list(filter(None, names))
    return [FRONT_MATTER] if any(one.level == 1 for one in headings) else list(filter(None, names))


def _name(title: str, text: Text) -> str:
    if own := heading_words(text.language).own_number(title):
        return f"{(own[0] or 'chapter').capitalize()} {own[1]}"
    return _title(title)


def _title(title: str) -> str:
    short = shorten(title, LONGEST_NAME, placeholder="…").rstrip(".")
    return (
        capwords(short)
        if short.isupper() and any(len(word) > 3 and word.isalpha() for word in short.split())
        else short
    )


def _groups(text: Text, section: int) -> list[str]:
    values = ((name, text.attributes[name][section]) for name in _cited_attributes(text))
    return [value if _speaks_for_itself(value) else f"{name} {value}" for name, value in values if value]


def _speaks_for_itself(value: str) -> bool:
    return any(map(str.isalpha, value)) and value.lower() not in ("yes", "no", "true", "false")


@kept()
def _cited_attributes(text: Text) -> list[str]:
    """Those with short values that documents share. A value of one's own, such as a name, could tell who wrote it."""
    values = {name: distinct_values(column) for name, column in text.attributes.items()}
    shared = (name for name in values if 1 < len(values[name]) <= len(text.sections) / 2)
    return [name for name in shared if max(map(len, values[name])) <= LONGEST_NAME][:MOST_ATTRIBUTES]
