"""Short replies, such as "Okay.", that stand alone as headings do, or that a word processor has styled as headings."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from via_tui.engine.language import Language
from via_tui.engine.text.document import Document
from via_tui.engine.text.heading_words import heading_words

_SOUNDS = "okay ok yeah yep yup nope nah mm mmm mhm mhmm mmhm hm hmm uh huh um er erm oh ah aha wow alright"
_ANSWERS = """yes no right all sure great good very fine cool nice lovely perfect brilliant excellent wonderful
interesting exactly absolutely definitely certainly indeed correct true really maybe perhaps probably never always
sometimes not well so thanks thank you sorry please i see know of course go on got it hello hi bye goodbye"""
_SOUND_WORDS = frozenset(_SOUNDS.split())
_REPLY_WORDS = _SOUND_WORDS.union(_ANSWERS.split())
_WORD = re.compile(r"\w+")
_STOPS = (".", "!", "?", "…")
_WORDS_IN_A_SHORT_QUESTION = 2


def has_only_reply_words(line: str) -> bool:
    words = _WORD.findall(line.lower())
    return bool(words) and words != ["i"] and _REPLY_WORDS.issuperset(words)


def replies_among(titles: Sequence[str], above: Sequence[str], language: Language) -> set[int]:
    """The places of the titles that are speech. `above` has the end of the text before each.

    They are judged together, since a book may end all its titles with a stop, and call one poem "Never."
    """
    spoken = {at for at, title in enumerate(titles) if _may_be_spoken(title, language)}
    sure = {at for at in spoken if has_only_reply_words(titles[at])}
    answers = {at for at in spoken if _answers(titles[at], above[at])}
    if sure or len(answers) > 1:  # One chapter may well end with a question.
        sure |= answers
    return spoken if 3 * len(sure) >= len(spoken) else set()


def without_reply_headings(document: Document, language: Language) -> Document:
    """For a document whose headings are a guess."""
    body, headings = document.body, document.headings
    above = [body[max(0, heading.start - 10) : heading.start] for heading in headings]
    replies = replies_among([heading.title for heading in headings], above, language)
    if not replies:
        return document
    return replace(
        document,
        headings=[heading for at, heading in enumerate(headings) if at not in replies],
        paragraphs=np.union1d(document.paragraphs, [headings[at].start for at in replies]),
        was_read_otherwise=True,
    )


def _may_be_spoken(title: str, language: Language) -> bool:
    words = _WORD.findall(title.lower())
    if has_only_reply_words(title):
        return title.endswith(_STOPS) or not _SOUND_WORDS.isdisjoint(words)
    # Interviewers make headings of their questions on purpose.
    is_question = title.endswith("?") and len(words) > _WORDS_IN_A_SHORT_QUESTION
    return title.endswith(_STOPS) and not (is_question or title.isupper() or heading_words(language).own_number(title))


def _answers(title: str, above: str) -> bool:
    return above.rstrip().endswith("?") and title.endswith(".")
