"""An article from LexisNexis or Nexis Uni."""

import re
from collections.abc import Sequence

from via_tui.engine.text.news.dates import iso_date
from via_tui.engine.text.news.fields import (
    COPYRIGHT,
    Article,
    Line,
    entries,
    field_name,
    index_of,
    joined,
    known_fields,
    read_fields,
    start_of_fields,
)

_ABOVE = known_fields(
    {
        "headline": "headline, überschrift",
        "byline": "byline, autor, auteur",
        "section": "section, rubrik, rubrique",
        "length": "length, länge, longueur",
        "dateline": "dateline",
    },
    "highlight, source, series, name, anchors, guests, reporters, distribution",
)
_BELOW = known_fields(
    {
        "load-date": "load-date, date-chargement",
        "language": "language, sprache, langue",
        "publication-type": "publication-type, pub-type, publikationstyp, type-publication",
        "document-type": "document-type",
        "subject": "subject",
    },
    """graphic, grafik, journal-code, organization, industry, person, geographic, company, ticker, country, state, city,
    url, type, notes, correction, correction-date""",
)
_BODY = re.compile(r"(?:Body|BODY:)(?:$|(?<=:) )")
_AFTER_BODY = re.compile(r"(?:Classification|Graphic)$|(?i:load-date:)|GRAPHIC: ")
_COVER = re.compile(r"Job Number:|Client/Matter:")
_LONGEST_DATE_LINE, _MOST_HEADLINE_LINES = 80, 4


def old_article(lines: Sequence[Line]) -> Article | None:
    """The source, the date, the headline and then the fields."""
    day = next((at for at, line in enumerate(lines[:8]) if _is_date(line)), None)
    paragraphs = list(entries(lines, _ABOVE))
    named = [entry for entry in paragraphs[:12] if _is_above(lines[entry.start])]
    if day is None and not named:
        return None
    first = named[0].start if named else len(lines)
    # The edition stands under the date with no blank line between.
    below = [entry for entry in paragraphs if (1 if day is None else day) < entry.start < first]
    titles = [entry for entry in below if not COPYRIGHT.match(lines[entry.start].text)]
    title = (titles[-1:] if named else titles[:1]) or [range(0)]
    start = next((e.start for e in paragraphs if e.start > first and not _is_above(lines[e.start])), len(lines))
    if not named:
        start = title[0].stop or (day or 0) + 1
    source = next((line.text for line in lines[: day or 1] if not COPYRIGHT.match(line.text)), "")
    fields = {"headline": joined([lines[at] for at in title[0]]), "source": source}
    text = list(lines[start:])
    if text and (body := _BODY.match(text[0].text)):
        text[0] = Line(text[0].text[body.end() :], True)
    return _article(fields | {"date": "" if day is None else lines[day].text}, lines[:start], text)


def uni_article(lines: Sequence[Line]) -> Article | None:
    """The headline, the source, the date, the fields and then the word "Body". A list of all may come first."""
    body = index_of(lines, _BODY)
    if body is None:
        return None
    head = lines[:body]
    top = max((at for at, line in enumerate(head) if _ABOVE.get(field_name(line)) == "length"), default=body)
    days = [at for at, line in enumerate(head[:top]) if at and _is_date(line)]
    days = days or [at - 1 for at, line in enumerate(head[:top]) if at > 1 and COPYRIGHT.match(line.text)][:1]
    if not days:
        return None
    day = days[-1]
    above = head[: day - 1][-_MOST_HEADLINE_LINES:]
    breaks = [at for at, line in enumerate(above) if line.apart and at]
    title = above[breaks[-1] if breaks else 0 if index_of(head, _COVER) is None else -1 :]
    fields = {"headline": joined(title), "source": head[day - 1].text, "date": head[day].text}
    return _article(fields, head[day:], lines[body + 1 :])


def _article(fields: dict[str, str], above: Sequence[Line], rest: Sequence[Line]) -> Article:
    stop = index_of(rest, _AFTER_BODY)
    if stop is None or _is_in_capitals(rest[stop]):
        # The old layout has no word that ends the text, but its fields are in capitals.
        text = rest[:stop]
        after = range(start_of_fields(text, _BELOW), len(text))
        stop = next((at for at in after if not field_name(text[at]) or _is_in_capitals(text[at])), len(text))
    below = [line for line in rest[stop:] if not COPYRIGHT.match(line.text)]
    return Article(fields | read_fields(above, _ABOVE) | read_fields(below, _BELOW), rest[:stop])


def _is_above(line: Line) -> bool:
    return field_name(line) in _ABOVE and _is_in_capitals(line)


def _is_in_capitals(field: Line) -> bool:
    return field.text.partition(":")[0].isupper()


def _is_date(line: Line) -> bool:
    return len(line.text) <= _LONGEST_DATE_LINE and bool(iso_date(line.text))
