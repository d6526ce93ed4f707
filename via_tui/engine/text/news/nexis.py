"""An article from LexisNexis or Nexis Uni."""

import re
from collections.abc import Sequence
from itertools import accumulate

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
from via_tui.engine.text.news.pieces import Database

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
_IN_OTHER_LANGUAGES = known_fields(
    {},
    """update, zeitungs-code, sujet, localisation-geo, societe, symbole-boursier, secteur-activite, personne, organisme,
    code-revue, graphique""",
)
_BODY = re.compile(r"(?:Body|BODY:)(?:$|(?<=:) )")
_AFTER_BODY = re.compile(r"(?:Classification|Graphic)$|(?i:load-date:|correction-date:)|GRAPHIC: ")
_LENGTH = re.compile(r"\w+: \d[\d,.]{0,8} ?(?:words|Wörter|mots|woorden)$", re.IGNORECASE)
_COVER = re.compile(r"Job Number:|Client/Matter:")
_LONGEST_DATE_LINE, _MOST_HEADLINE_LINES, _MOST_HEAD_LINES = 80, 4, 20


def _old_article(lines: Sequence[Line]) -> Article | None:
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
    start = _start_of_text(lines, [entry.start for entry in paragraphs if entry.start >= first])
    if not named:
        start = title[0].stop or (day or 0) + 1
    source = next((line.text for line in lines[: day or 1] if not COPYRIGHT.match(line.text)), "")
    fields = {"headline": joined([lines[at] for at in title[0]]), "source": source}
    text = list(lines[start:])
    if text and (body := _BODY.match(text[0].text)):
        text[0] = Line(text[0].text[body.end() :], True)
    article = _article(fields | {"date": "" if day is None else lines[day].text}, lines[:start], text)
    return article._replace(was_read_otherwise=True) if text and _is_above(text[0]) else article


def _start_of_text(lines: Sequence[Line], paragraphs: Sequence[int]) -> int:
    """The first of these that is no field. A label that comes a second time is part of the text."""
    seen = set()
    for at in paragraphs:
        if not _is_above(lines[at]) or field_name(lines[at]) in seen:
            return at
        seen.add(field_name(lines[at]))
    return len(lines)


def _old_openings(lines: Sequence[Line]) -> list[int]:
    """An article has its source, its date, and soon after its length or two other fields."""
    openings: list[int] = []
    end = -1
    for at in [at for at, line in enumerate(lines) if _is_above(line)]:
        if _LENGTH.match(lines[at].text) or any(map(_is_above, lines[at + 1 : at + 2])):
            days = [day for day in range(max(at - _MOST_HEAD_LINES // 2, end + 1), at) if _is_date(lines[day])]
            if days and not (openings and days[-1] == end + 1):  # A field may wrap before a date.
                has_source = days[-1] > 0 and not _closes_article(lines[days[-1] - 1])
                openings.append(days[-1] - 1 if has_source else days[-1])
            end = at
    return openings


def _uni_article(lines: Sequence[Line]) -> Article | None:
    """The headline, the source, the date, the fields and then the word "Body". A list of all may come first."""
    body = index_of(lines, _BODY)
    if body is None or (day := _uni_date(head := lines[:body])) is None:
        return None
    title = head[_uni_headline(head, day) : day - 1]
    fields = {"headline": joined(title), "source": head[day - 1].text, "date": head[day].text}
    return _article(fields, head[day:], lines[body + 1 :])


def _uni_date(head: Sequence[Line]) -> int | None:
    top = max((at for at, line in enumerate(head) if _ABOVE.get(field_name(line)) == "length"), default=len(head))
    days = [at for at, line in enumerate(head[:top]) if at and _is_date(line)]
    days = days or [at - 1 for at, line in enumerate(head[:top]) if at > 1 and COPYRIGHT.match(line.text)][:1]
    return days[-1] if days else None


def _uni_headline(head: Sequence[Line], day: int) -> int:
    """The place of its first line."""
    above = range(day - 1)[-_MOST_HEADLINE_LINES:]
    breaks = [at for at in above[1:] if head[at].apart or field_name(head[at - 1]) == "load-date"]
    if breaks or not above:
        return max(breaks, default=0)
    return above[0] if index_of(head, _COVER) is None else above[-1]


def _uni_openings(lines: Sequence[Line]) -> list[int]:
    """An article has its date, its length or its copyright notice, and then the word "Body"."""
    openings, end = [], 0
    for body in [at for at, line in enumerate(lines) if _BODY.match(line.text)]:
        first = max(end, body - _MOST_HEAD_LINES)
        head = lines[first:body]
        day = _uni_date(head)
        if day is not None and any(_LENGTH.match(line.text) or COPYRIGHT.match(line.text) for line in head[day:]):
            openings.append(first + _uni_headline(head, day))
            end = body + 1
    return openings


def _article(fields: dict[str, str], above: Sequence[Line], rest: Sequence[Line]) -> Article:
    fields |= read_fields(above, _ABOVE)
    ends = [at for at, line in enumerate(rest) if _AFTER_BODY.match(line.text)]
    stop = end = _end_of_text(rest, ends, fields.get("length", ""))
    if stop is None or _is_in_capitals(rest[stop]):
        # The old layout has no word that ends the text, but its fields are in capitals.
        text = rest[:stop]
        sure = max((at + 1 for at in ends if at < len(text)), default=0)
        after = range(sure + start_of_fields(text[sure:], _BELOW | _IN_OTHER_LANGUAGES), len(text))
        stop = next((at for at in after if not field_name(text[at]) or _is_in_capitals(text[at])), len(text))
    below = [line for line in rest[stop:] if not COPYRIGHT.match(line.text)]
    start = _past_abstract(rest[:stop])
    first_fields = {field_name(line) for line in rest[stop : (stop if end is None else end) + 1]}
    is_new = (
        start > 0 or end != min(ends, default=None) or bool(first_fields & {*_IN_OTHER_LANGUAGES, "correction-date"})
    )
    return Article(fields | read_fields(below, _BELOW), rest[start:stop], is_new)


def _end_of_text(lines: Sequence[Line], ends: Sequence[int], length: str) -> int | None:
    """The first of the lines that may end the text, but for those that are plainly part of it."""
    stated = int(re.sub(r"\D", "", length)[:9] or 0)
    words_before = list(accumulate((len(line.text.split()) for line in lines), initial=0))
    last = {field_name(lines[at]) or lines[at].text: at for at in ends}
    whole = words_before[min(last.get("Classification", len(lines)), last.get("load-date", len(lines)))]
    for at in ends:
        name = field_name(lines[at]) or lines[at].text
        is_repeated = name in ("load-date", "Classification", "Graphic") and last[name] > at
        has_no_fields = name == "Classification" and not all(map(field_name, lines[at + 1 : at + 2]))
        is_too_soon = words_before[at] < 0.8 * stated <= whole and whole > words_before[at + 1]
        if not (is_repeated or has_no_fields or is_too_soon):
            return at
    return None


def _past_abstract(text: Sequence[Line]) -> int:
    """Some newspapers put "ABSTRACT" and "FULL TEXT" into the body."""
    texts = [line.text for line in text]
    return texts.index("FULL TEXT") + 1 if texts[:1] == ["ABSTRACT"] and "FULL TEXT" in texts else 0


def _closes_article(line: Line) -> bool:
    return field_name(line) in _BELOW or bool(COPYRIGHT.match(line.text))


def _is_above(line: Line) -> bool:
    return field_name(line) in _ABOVE and _is_in_capitals(line)


def _is_in_capitals(field: Line) -> bool:
    return field.text.partition(":")[0].isupper()


def _is_date(line: Line) -> bool:
    return len(line.text) <= _LONGEST_DATE_LINE and bool(iso_date(line.text))


NEXIS_UNI = Database(
    "Nexis Uni",
    ["End of Document", r"Length:\s\d", "Load-Date:"],
    "End of Document",
    ["end of document"],
    _uni_article,
    _uni_openings,
)
LEXIS_NEXIS = Database(
    "LexisNexis",
    [" DOCUMENT", r"ument \d+ ", "LENGTH: ", "LOAD-DATE: ", "BYLINE: ", "LÄNGE: ", "LONGUEUR: "],
    r"(?:FOCUS - )?\d+ of \d+ DOCUMENTS?|Do[ck]ument \d+ (?:of|von|de|van) \d+",
    ["# of # documents", "document # of #", "dokument # von #"],
    _old_article,
    _old_openings,
    has_cover=True,
)
