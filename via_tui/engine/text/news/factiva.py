"""An article from Factiva, with or without its two-letter field codes."""

import re
from collections import defaultdict
from collections.abc import Sequence

from via_tui.engine.text.news.dates import iso_date
from via_tui.engine.text.news.fields import COPYRIGHT, Article, Line, index_of, joined

_NAMES = {
    **{"HD": "headline", "SN": "source", "PD": "date", "BY": "byline", "SE": "section"},
    **{"PG": "page", "WC": "length", "LA": "language", "ED": "edition"},
}
_ABOVE = rf"{'|'.join(_NAMES)}|CLM|CR|ET|SC|NGC|GC|VOL|CY|LP"
_BELOW = "ART|CT|RF|CO|IN|NS|RE|IPC|IPD|PUB|AN"
_CODE = re.compile(rf"({_ABOVE}|TD|{_BELOW})(?: |$)")
_INDEXING = re.compile(rf"(?:{_BELOW})$|(?:CO|IN|NS|RE) \w++ ?: |(?:ART|IPC|IPD|PUB) ")
_LENGTH = re.compile(r"(?:WC )?[\d,. ]{1,9} ?(?:words|Wörter|mots|palabras|parole|palavras|woorden)$")
_LANGUAGE = re.compile(r"(?:English|German|Deutsch|French|Français|Spanish|Español|Italian|Dutch|Portuguese)$")
_TIME = re.compile(r"\d\d?:\d\d")
_MOST_HEAD_LINES, _LONGEST_SECTION = 10, 4


def factiva_article(lines: Sequence[Line]) -> Article | None:
    length = index_of(lines, _LENGTH)
    if length is None or length + 2 >= len(lines):
        return None
    if lines[length + 1].text.partition(" ")[0] == "PD":
        return _coded(lines)
    if not iso_date(lines[length + 1].text):
        return None
    source = length + 2 + bool(_TIME.match(lines[length + 2].text))
    head = lines[source : source + _MOST_HEAD_LINES]
    language = index_of(head, _LANGUAGE)
    last = language or 0
    notice = index_of(head[last : last + 2] if language else head, COPYRIGHT)
    start = source + last + (notice or 0) + 1
    # A long notice wraps.
    if notice and start < len(lines) and not lines[start].apart and lines[start].text.lower().endswith("reserved."):
        start += 1
    fields = {"source": joined(head[:1]), "date": lines[length + 1].text, "length": lines[length].text}
    fields |= {"language": head[language].text} if language else {}
    above = [line for line in lines[:length][-3:] if "....." not in line.text]  # A table of contents may come first.
    return Article(_above_length(above) | fields, lines[start:])


def _above_length(lines: Sequence[Line]) -> dict[str, str]:
    """Nothing marks the section, the headline and the byline but their order. Of two, the headline is the longer."""
    texts = [line.text for line in lines]
    title = max(range(len(texts)), key=lambda at: (not texts[at].startswith("By "), len(texts[at])), default=0)
    if len(texts) == 3 and len(texts[0].split()) <= _LONGEST_SECTION:
        title = 1
    parts = {"headline": texts[title : title + 1], "section": texts[:title][-1:], "byline": texts[title + 1 :]}
    return {name: " ".join(part) for name, part in parts.items()}


def _coded(lines: Sequence[Line]) -> Article:
    fields: defaultdict[str, list[Line]] = defaultdict(list)
    code = ""
    for line in lines:
        found = _CODE.match(line.text)
        # In the text itself, a line may well begin with "IN" or "AN".
        if found and (code not in ("LP", "TD") or (found[1], code) == ("TD", "LP") or _INDEXING.match(line.text)):
            code, line = found[1], Line(line.text[found.end() :], True)
        fields[code].append(line)
    return Article({name: joined(fields[code]).strip() for code, name in _NAMES.items()}, fields["LP"] + fields["TD"])
