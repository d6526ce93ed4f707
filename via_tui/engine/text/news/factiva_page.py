"""The articles of a page saved from Factiva, whose HTML says which lines are the headline, the byline and the text."""

import re
from collections.abc import Iterator, Mapping, Sequence

from via_tui.engine.text.news.dates import iso_date
from via_tui.engine.text.news.factiva import coded_article, has_codes, named_fields
from via_tui.engine.text.news.fields import Article, Line, joined

# The reader of HTML puts one of these on a line above and below such an element. They are invisible, and no words.
ARTICLE, HEADLINE, BYLINE, TEXT = SIGNS = ("\u2061", "\u2062", "\u2063", "\u2064")
_LANGUAGE = r"[a-z]{2}(?:cn|tw)?"
_CLASSES = {
    ARTICLE: re.compile(rf"{_LANGUAGE}Article"),
    HEADLINE: re.compile(rf"{_LANGUAGE}Headline"),
    BYLINE: re.compile("author"),
    TEXT: re.compile("articleParagraph|articlePre"),
}


def sign_of(attributes: Mapping[str, str], is_in_article: bool) -> str:
    """The sign for an element with these attributes, if it has one."""
    classes = attributes.get("class", "").split()
    if not is_in_article:
        return ARTICLE if "article" in classes and any(map(_CLASSES[ARTICLE].fullmatch, classes)) else ""
    if attributes.get("id") == "hd":
        return HEADLINE
    return next((sign for sign in (HEADLINE, BYLINE, TEXT) if any(map(_CLASSES[sign].fullmatch, classes))), "")


def page_articles(lines: Sequence[Line]) -> Iterator[Article]:
    edges = [at for at, line in enumerate(lines) if line.text == ARTICLE]
    for start, stop in zip(edges[::2], edges[1::2], strict=False):
        own = lines[start + 1 : stop]
        plain = unsigned(own)
        yield coded_article(plain) if has_codes(plain) else _article(own)


def unsigned(lines: Sequence[Line]) -> list[Line]:
    return [line for line in lines if line.text not in SIGNS]


def _article(lines: Sequence[Line]) -> Article:
    """The publisher and any captions come after the text."""
    text = _within(lines, TEXT)
    head = lines[: text.start]
    headline, byline = _within(head, HEADLINE), _within(head, BYLINE)
    rest = unsigned(head[max(at.stop for at in (headline, byline) if at) if headline or byline else 0 :])
    day = next((at for at, line in enumerate(rest) if iso_date(line.text)), 0)
    # A line between the headline and the length is a credit, unless it says "By".
    unmarked = [line for line in rest[: max(day - 1, 0)] if line.text.startswith("By ")]
    fields = {
        "section": joined(unsigned(head[: headline.start])[-1:]) if headline else "",
        "headline": joined(unsigned(head[headline.start : headline.stop])),
        "byline": joined(unsigned(head[byline.start : byline.stop]) or unmarked),
    }
    fields |= named_fields(rest[day - 1 :]) if day else {}
    return Article(fields, unsigned(lines[text.start : text.stop]), was_read_otherwise=True)


def _within(lines: Sequence[Line], sign: str) -> range:
    """From the first such sign to the last. With none, it is empty and at the end."""
    places = [at for at, line in enumerate(lines) if line.text == sign]
    return range(places[0], places[-1] + 1) if places else range(len(lines), len(lines))
