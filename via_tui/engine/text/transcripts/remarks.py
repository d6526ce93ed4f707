"""The remarks in parentheses that f4, MAXQDA and noScribe transcripts have, and plays do not."""

from dataclasses import replace

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.language import Language
from via_tui.engine.text.document import Document, Span
from via_tui.engine.text.forms import as_form

_NUMBER = r"\d{1,3}(?:[.,]\d)?[ -]?"
_UNIT = r"(?:s|secs?|sek|seconds?|sekunden|mins?|minutes?|minuten?)\.?"
_PAUSE = rf"(?i:{_NUMBER}(?:{_UNIT}(?: of)? (?:pause|silence)|(?:secs?|sek)\.?))"
_NOT_MADE_OUT = r"(?:unv\.|inc\.|unverständlich)(?:,[^()]{1,40})?"
_IN_GERMAN = r"(?:\w++ )?(?:lacht|lachen|lachend|seufzt|hustet|weint|flüstert|überlegt|räuspert sich)"
_REMARK = lazy_pattern(rf"\((?:{_PAUSE}|{_NOT_MADE_OUT}|{_IN_GERMAN})\)")
_SHORT = lazy_pattern(r"\([^()]{2,60}\)")
_WORD = lazy_pattern(r"[^\W\d_]+")
_MOST_WORDS = 6


def with_remarks(document: Document, language: Language) -> Document:
    """The document with these among its directions: `(14 seconds pause)`, `(3 sec)`, `(inc.)`, `(lacht)`."""
    spans = [found.span() for found in _REMARK.finditer(document.body)] + own_remarks(document.body, language)
    remarks = set(spans).difference(document.directions)
    if not remarks:
        return document
    return replace(document, directions=[*document.directions, *sorted(remarks)], was_read_otherwise=True)


def own_remarks(said: str, language: Language) -> list[Span]:
    """The short parentheses that have a word of the language's remarks: `(rires)`, `(долгая пауза)`."""
    remarks = language.reading.remarks
    found = ((one.span(), _WORD.findall(as_form(one[0]))) for one in _SHORT.finditer(said)) if remarks else ()
    return [span for span, words in found if len(words) <= _MOST_WORDS and not remarks.isdisjoint(words)]
