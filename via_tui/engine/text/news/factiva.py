"""An article from Factiva, with or without its two-letter field codes."""

import re
from collections import defaultdict
from collections.abc import Sequence

from via_tui.engine.text.heading_candidates import is_title
from via_tui.engine.text.news.dates import iso_date
from via_tui.engine.text.news.fields import COPYRIGHT, Article, Line, index_of, joined
from via_tui.engine.text.news.pieces import Database

_NAMES = {
    **{"HD": "headline", "SN": "source", "PD": "date", "BY": "byline", "SE": "section"},
    **{"PG": "page", "WC": "length", "LA": "language", "ED": "edition"},
}
_ABOVE = rf"{'|'.join(_NAMES)}|CLM|CR|ET|SC|NGC|GC|VOL|CY|LP"
_BELOW = "ART|CT|RF|CO|IN|NS|RE|IPC|IPD|PUB|AN"
_CODE = re.compile(rf"({_ABOVE}|TD|{_BELOW})(?: |$)")
_INDEXING = re.compile(rf"(?:{_BELOW})$|(?:CO|IN|NS|RE) \w++ ?: |(?:ART|IPC|IPD|PUB) ")
_FIRST_CODE = re.compile(r"(?:SE|CLM|HD)(?: |$)")
_SOURCE_CODE = re.compile(r"[A-Z0-9]{1,10}")
_NUMBER = re.compile(r"(?:AN )?(?:\S{1,12} )?(?=\w{0,12}\d{8})\w{20,30}$")
_SUMMARY = re.compile(r"Search Summary$")
_COMPANY = re.compile(r"\b(?:Ltd|Limited|Inc|LLC|[Pp][Ll][Cc]|Corp|Corporation|Company|GmbH|AG|KG|S\.?A|B\.?V)\.?$")
_BY_ORDER = "Nothing marks the headline, so the longer of two lines was taken for it in these sections"
_BRANDS = ("Factiva", "Dow Jones")
_WORDS = "words|Wörter|mots|palabras|parole|palavras|woorden"
_LENGTH = re.compile(rf"(?:WC )?[\d,. ]{{1,9}} ?(?:{_WORDS})$")
_LANGUAGE = re.compile(r"(?:English|German|Deutsch|French|Français|Spanish|Español|Italian|Dutch|Portuguese)$")
_TIME = re.compile(r"\d\d?:\d\d")
_MOST_HEAD_LINES, _MOST_TITLE_LINES, _LONGEST_SECTION = 10, 3, 4
_LONGEST_TITLE = 200


def _article(lines: Sequence[Line]) -> Article | None:
    length = index_of(lines, _LENGTH)
    if length is None or length + 2 >= len(lines):
        return None
    if has_codes(lines):
        return coded_article(lines)
    if not iso_date(lines[length + 1].text):
        return None
    source = _place_of_source(lines, length)
    head = lines[source : source + _MOST_HEAD_LINES]
    language = index_of(head, _LANGUAGE)
    last = language or 0
    notice = index_of(head[last : last + 2] if language else head, COPYRIGHT)
    start = source + last + (notice or 0) + 1
    # A long notice wraps.
    if notice and start < len(lines) and not lines[start].apart and lines[start].text.lower().endswith("reserved."):
        start += 1
    # A table of contents may come first.
    above = [line.text for line in lines[:length][-_MOST_TITLE_LINES:] if "....." not in line.text]
    titles = [text for text in above if text not in _BRANDS]
    text = _without_publisher(lines[start:], joined(lines[source:start]))
    has_credit = any(one.startswith("By ") for one in titles[1:-1])
    is_new = len(text) < len(lines[start:]) or titles != above or has_credit
    doubts = [_BY_ORDER] if len(titles) == 2 and not titles[1].startswith("By ") else []
    return Article(_above_length(titles) | named_fields(lines[length:]), text, is_new, doubts)


def has_codes(lines: Sequence[Line]) -> bool:
    length = index_of(lines[:-1], _LENGTH)
    return length is not None and lines[length + 1].text.partition(" ")[0] == "PD"


def named_fields(lines: Sequence[Line]) -> dict[str, str]:
    """The fields of an article with no codes, from its length on."""
    head = lines[_place_of_source(lines, 0) :][:_MOST_HEAD_LINES]
    language = index_of(head, _LANGUAGE)
    fields = {"source": joined(head[:1]), "date": lines[1].text, "length": lines[0].text}
    return fields | {"language": head[language].text} if language else fields


def _place_of_source(lines: Sequence[Line], length: int) -> int:
    has_time = any(_TIME.match(line.text) for line in lines[length + 2 : length + 3])
    return length + 3 if has_time else length + 2


def _above_length(texts: Sequence[str]) -> dict[str, str]:
    """Nothing marks the section, the headline and the byline but their order. Of two, the headline is the longer."""
    title = max(range(len(texts)), key=lambda at: (not texts[at].startswith("By "), len(texts[at])), default=0)
    if len(texts) == 3 and texts[1].startswith("By ") and not texts[2].startswith("By "):
        title = 0
    elif len(texts) == 3 and len(texts[0].split()) <= _LONGEST_SECTION:
        title = 1
    parts = {"headline": texts[title : title + 1], "section": texts[:title][-1:], "byline": texts[title + 1 :]}
    return {name: " ".join(part) for name, part in parts.items()}


def _without_publisher(lines: Sequence[Line], head: str) -> Sequence[Line]:
    """The last line names the publisher, if it is a company's name or one that the source or the notice has too."""
    lines = lines[: index_of(lines, _SUMMARY)]
    if lines and _NUMBER.match(lines[-1].text):
        lines = lines[:-1]
    if len(lines) < 2 or not is_title(name := lines[-1].text):
        return lines
    words = set(re.findall(r"\w{4,}", name.lower().partition("(")[0]))
    is_named = 2 * len(words.intersection(re.findall(r"\w{4,}", head.lower()))) > len(words)
    return lines[:-1] if _COMPANY.search(name) or (is_named and name[-1] not in ".!?") else lines


def coded_article(lines: Sequence[Line]) -> Article:
    fields: defaultdict[str, list[Line]] = defaultdict(list)
    code, has_labels = "", False
    for at, line in enumerate(lines):
        found = _CODE.match(line.text)
        # In the text itself, a line may well begin with "IN" or "AN".
        if found and code in ("LP", "TD") and (found[1], code) != ("TD", "LP") and not _ends_text(lines, at):
            found, has_labels = None, has_labels or bool(_INDEXING.match(line.text))
        if found:
            code, line = found[1], Line(line.text[found.end() :], True)
        fields[code].append(line)
    named = {name: joined(fields[code]).strip() for code, name in _NAMES.items()}
    return Article(named, fields["LP"] + fields["TD"], has_labels)


def _ends_text(lines: Sequence[Line], at: int) -> bool:
    """After "PUB Echo Ltd" come only other codes, and after "PUB owners met" more text, or the real one."""
    line = lines[at]
    if line.text.startswith("AN ") and _NUMBER.match(line.text):
        return True
    if not _INDEXING.match(line.text):
        return False
    if not line.text.startswith(("ART ", "PUB ")):
        return True
    below = next(
        (one.text for one in lines[at + 1 : at + _MOST_HEAD_LINES] if one.apart or _CODE.match(one.text)), "AN"
    )
    is_prose = line.text[4].islower() or lines[at - 1].text in ("LP", "TD")
    return not is_prose and bool(_INDEXING.match(below) or _NUMBER.match(below)) and below[:3] != line.text[:3]


def _openings(lines: Sequence[Line]) -> list[int]:
    """An article has its length, its date, and then its language or its source's code."""
    openings = []
    for length in [at for at, line in enumerate(lines[:-2]) if _LENGTH.match(line.text)]:
        head = lines[length : length + _MOST_HEAD_LINES]
        if has_codes(head):
            above = range(max(length - _MOST_HEAD_LINES, 0), length)
            openings.append(next((at for at in above if _FIRST_CODE.match(lines[at].text)), length))
        elif iso_date(head[1].text) and _names_source(head[_place_of_source(head, 0) + 1 :]):
            openings.append(_first_title(lines, length))
    return sorted(set(openings))


def _names_source(below: Sequence[Line]) -> bool:
    has_code = bool(below and _SOURCE_CODE.fullmatch(below[0].text)) and index_of(below, COPYRIGHT) is not None
    return has_code or index_of(below, _LANGUAGE) is not None


def _first_title(lines: Sequence[Line], length: int) -> int:
    """The first of the lines above the length that do not close the article before."""
    above = range(max(length - _MOST_TITLE_LINES - 2, 0), length)
    if numbers := [at for at in above if _NUMBER.match(lines[at].text)]:
        return numbers[-1] + 1
    first = max(length - 1, 0)
    while first > max(length - _MOST_TITLE_LINES, 0):
        line = lines[first - 1].text
        opens_block = lines[first].apart and not lines[length].apart
        is_prose = len(line) > _LONGEST_TITLE or line.endswith((".", '"', "”"))
        if not lines[first].text.startswith("By ") and (opens_block or is_prose or _COMPANY.search(line)):
            break
        first -= 1
    return first


FACTIVA = Database(
    "Factiva",
    [r"umento? \w{20}", *(rf"{word}(?<=\d {word})\n" for word in _WORDS.split("|"))],
    r"(?:AN )?Do[ck]umento? \w{20,30}",
    ["document #", "an document #"],
    _article,
    _openings,
)
