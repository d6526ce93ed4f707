"""The captions and credits that a database puts among an article's paragraphs."""

import re
from collections.abc import Sequence

from via_tui.engine.text.news.fields import Line

_LABEL = re.compile(r"(?:photo )?(?:caption|credit|graphic|photo|illustration)(?:s|\(s\))? ?:(?: |$)", re.IGNORECASE)
_ABOVE_CAPTION = re.compile(r"Illustration|Photograph")
_NARROWEST_WRAPPED = 60


def without_captions(lines: Sequence[Line], is_wrapped: bool) -> list[Line]:
    """A label in capitals marks one anywhere. "Credit: " may begin a sentence, so it does only after the text."""
    paragraphs: list[list[Line]] = []
    for line in lines:
        if not paragraphs or not _runs_on(paragraphs[-1][-1], line, is_wrapped):
            paragraphs.append([])
        paragraphs[-1].append(line)
    while len(paragraphs) > 1 and _LABEL.match(paragraphs[-1][0].text):
        paragraphs.pop()
        if _ABOVE_CAPTION.fullmatch(paragraphs[-1][0].text):
            paragraphs.pop()
    return [line for paragraph in paragraphs if not _has_label_in_capitals(paragraph[0]) for line in paragraph]


def _has_label_in_capitals(line: Line) -> bool:
    label = _LABEL.match(line.text)
    return bool(label and label[0].isupper())


def _runs_on(upper: Line, lower: Line, is_wrapped: bool) -> bool:
    if lower.apart or _LABEL.match(lower.text):
        return False
    is_cut = is_wrapped and len(upper.text) >= _NARROWEST_WRAPPED and not upper.text.endswith((".", "!", "?", '"', "”"))
    return is_cut or lower.text[0].islower() or bool(_LABEL.fullmatch(upper.text))
