"""The remarks in parentheses that f4, MAXQDA and noScribe transcripts have, and plays do not."""

import re
from dataclasses import replace

from via_tui.engine.text.document import Document

_NUMBER = r"\d{1,3}(?:[.,]\d)?[ -]?"
_UNIT = r"(?:s|secs?|sek|seconds?|sekunden|mins?|minutes?|minuten?)\.?"
_PAUSE = rf"(?i:{_NUMBER}(?:{_UNIT}(?: of)? (?:pause|silence)|(?:secs?|sek)\.?))"
_NOT_MADE_OUT = r"(?:unv\.|inc\.|unverständlich)(?:,[^()]{1,40})?"
_IN_GERMAN = r"(?:\w++ )?(?:lacht|lachen|lachend|seufzt|hustet|weint|flüstert|überlegt|räuspert sich)"
_REMARK = re.compile(rf"\((?:{_PAUSE}|{_NOT_MADE_OUT}|{_IN_GERMAN})\)")


def with_remarks(document: Document) -> Document:
    """The document with these among its directions: `(14 seconds pause)`, `(3 sec)`, `(inc.)`, `(lacht)`."""
    remarks = {found.span() for found in _REMARK.finditer(document.body)}.difference(document.directions)
    if not remarks:
        return document
    return replace(document, directions=[*document.directions, *sorted(remarks)], was_read_otherwise=True)
