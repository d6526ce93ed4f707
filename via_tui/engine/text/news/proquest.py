"""An article from ProQuest."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from via_tui.engine.text.news.fields import (
    Article,
    Line,
    field_name,
    index_of,
    joined,
    known_fields,
    read_fields,
    start_of_fields,
)
from via_tui.engine.text.news.pieces import Database

_FIELDS = known_fields(
    {
        "headline": "title",
        "source": "publication title",
        "date": "publication date",
        "byline": "author",
        "section": "section",
        "page": "pages, first page",
        "language": "language of publication",
        "publication-type": "source type",
        "document-type": "document type",
        "subject": "subject",
    },
    """publication info, abstract, links, credit, word count, location, people, company / organization, classification,
    identifier / keyword, business indexing term, publication year, publisher, place of publication, issn, copyright,
    country of publication, publication subject, proquest document id, document url, last updated, database""",
)
_SURE = ("publication title", "publication date", "proquest document id", "language of publication", "source type")
"""The fields that show where the text has ended, the surest first."""
_LAST = (*_SURE, "document type", "document url", "copyright", "last updated", "database", "section")
_LISTS = ("subject", "location", "people", "section")
_UNDER_TEXT = ("credit", "word count", "copyright")
"""The fields that follow the text with no blank line."""
_BY_LETTERS = {name.replace(" ", ""): name for name in (*_FIELDS, "full text")}
_WORTH_GUESSING = [name.replace(" ", "") for name in (*_SURE, "full text")]
_TEXT = re.compile(r"Full [Tt]ext:(?: |$)|FULL TEXT$|Full Text$")
_DETAILS = re.compile(r"(?:DETAILS|Details)$")
_ID = re.compile(r"ProQuest document ID\b")
_SENTENCE = re.compile(r"[^;]*\w{4}[.!?][\"”]?")
_MOST_HEAD_LINES = 40
_NO_TEXT = "Not available."
_OF_THE_LAST = re.compile(r"LINKS$|Database copyright|Terms and Conditions|Document \d+ of \d+$|[\W_]{20}")


def _article(damaged: Sequence[Line]) -> Article | None:
    """An export may have only the article's abstract, and then it has no lines."""
    lines = list(map(_mended, damaged))
    number, start = index_of(lines, _ID), index_of(lines, _TEXT)
    if start is None and number is None and len({field_name(line) for line in lines}.intersection(_SURE)) < 2:
        return None
    head, text, tail, has_labels = lines[:number], [], lines, False
    if start is not None:
        rest = [Line(_TEXT.sub("", lines[start].text, 1), True), *lines[start + 1 :]]
        stop, has_labels = _end_of_text(rest, is_in_pages=":" not in lines[start].text)
        head, tail = lines[:start], rest[stop:]
        text = [line for line in rest[:stop] if line.text != _NO_TEXT]
    after = max((at + 1 for at, line in enumerate(head) if _OF_THE_LAST.match(line.text)), default=0)
    fields = {"headline": joined(head[after : after + 1])} | read_fields(head, _FIELDS) | read_fields(tail, _FIELDS)
    fields["source"] = fields.get("source", "").partition(";")[0].strip()
    return Article(fields, text, has_labels or number is None or lines != list(damaged))


def _mended(line: Line) -> Line:
    """Real exports lose or gain a space in a label, as in "ProQuestdocument ID: "."""
    name = _label(line)
    if name == field_name(line):
        return line
    return Line(f"{name.capitalize()}:{line.text.partition(':')[2]}", line.apart)


def _label(line: Line) -> str:
    name = field_name(line)
    letters = name.replace(" ", "")
    if name and letters not in _BY_LETTERS:
        letters = next(iter(get_close_matches(letters, _WORTH_GUESSING, 1, cutoff=0.9)), "")
    return _BY_LETTERS.get(letters, name)


def _end_of_text(lines: Sequence[Line], is_in_pages: bool) -> tuple[int, bool]:
    """Where the fields begin, and whether some of the text looks like them."""
    details = [at for at, line in enumerate(lines) if _DETAILS.match(line.text)]
    if details and is_in_pages:
        return details[-1], False
    # The text may have a line with a sure field's label too, so the last of each name counts.
    places = {field_name(line): at for at, line in enumerate(lines) if at}
    surest = next((places[name] for name in _SURE if name in places), len(lines))
    stop = first = 1 + start_of_fields(lines[1:surest], _FIELDS)
    runs_on = surest < len(lines) and lines[surest].apart  # Then a field follows a blank line.
    for at in range(first, surest):
        name, runs_on = field_name(lines[at]), runs_on and not lines[at].apart
        is_sentence = name in _LISTS and _SENTENCE.fullmatch(lines[at].text)
        if name and name not in _UNDER_TEXT and (runs_on or is_sentence or places[name] > at):
            stop = at + 1
    return stop, stop > first or bool(details)


def _texts(lines: Sequence[Line]) -> Iterator[range]:
    """From each "Full text" to the first sure field, unless another article begins between them."""
    start = None
    for at, line in enumerate(map(_mended, lines)):
        if _TEXT.match(line.text):
            start = at
        elif field_name(line) in ("abstract", "publication info") or line.text == "ABSTRACT":
            start = None
        elif start is not None and field_name(line) in _SURE:
            yield range(start, at)
            start = None


def _openings(lines: Sequence[Line]) -> list[int]:
    """An article begins after the last field of the one before."""
    openings: list[int] = []
    end = 0
    for text in _texts(lines):
        last = [at for at in range(end, text.start) if openings and _label(lines[at]) in _LAST]
        if last:  # In pages, a field's value is on the line after its name.
            openings.append(last[-1] + 2 if lines[last[-1]].text.endswith(":") else last[-1] + 1)
        else:
            openings.append(max(end, text.start - _MOST_HEAD_LINES))
        end = text.stop
    return openings


PROQUEST = Database(
    "ProQuest",
    ["ProQuest document ID", "Publication ?title:"],
    r"_{20,}+|Document \d+ of \d+|Database:(?: .+)?",
    ["document # of #"],
    _article,
    _openings,
    texts=_texts,
)
