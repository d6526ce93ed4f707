"""What is nobody's speech in a plain play: a preface, an afterword, and directions that have no brackets."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.language import Language
from via_tui.engine.text.document import Document, Heading, Span, Turn, clean_title, speaker_key
from via_tui.engine.text.stage_directions import end_of_scene_list

_PROLOGUE = lazy_pattern(
    r"^ *+[\[_]?(?:the |enter )?(?:prologue|induction|chorus)\b.{0,40}$", re.IGNORECASE | re.MULTILINE
)
_NO_SPEAKER = lazy_pattern(
    r"(?:the |author's |a )?(?:preface|foreword|introduction|afterword|sequel|notes?|appendix)\b.*"
)
END = lazy_pattern(
    r"\n\n *+(?:(?:[*=~_—-] *+){3,}"
    r"|[\[(_]{0,2}(?i:(?:the )?curtain(?: falls)?|the end|finis|end of (?:the )?play)\W{0,3}"
    r"|(?P<title>(?i:afterword|sequel|notes?|appendix|postscript|glossary)\b[^.!?\n]{0,60}\.?))(?=\n\n)"
)
_PARAGRAPH = lazy_pattern(r"(?<=\n\n)(?:.+\n?)+")
_SAID = lazy_pattern(r"[?!]|\b(?:I|(?i:me|my|mine|we|us|our|you|your|ye|thou|thee|thy|sir|madam))\b")
_ACTOR = lazy_pattern(r" *+(?:He|She|They|Both|All)(?: \w+ly)? (?!was|were|had|has|have|is|are|will|would|\w+ed\b)")
_SHORTEST_AFTERWORD = 20


def framed(document: Document, language: Language) -> Document:
    """A play with only its dialogue as speech. Any other document is returned as it is."""
    if document.kind != "play" or not document.turns:
        return document
    turns = _spoken(document)
    if not turns:
        return document
    dropped = {turn.start for turn in document.turns} - {turn.start for turn in turns}
    body, last, headings = document.body, turns[-1], list(document.headings)
    stop = next((heading.start for heading in headings if heading.start > last.start), len(body))
    if end := END.search(body, last.start, stop):
        turns[-1] = last._replace(stop=min(last.stop, end.start()))
        if headings and len(body[end.end() : stop].split()) >= _SHORTEST_AFTERWORD:
            span = end.span("title") if end["title"] else (end.end(), end.end())
            headings.append(Heading(*span, clean_title(end["title"] or "Afterword"), 1))
    return replace(
        document,
        turns=turns,
        has_false_headings=document.has_false_headings or bool(end_of_scene_list(body, language)),
        headings=sorted(headings, key=lambda heading: heading.start),
        labels=[span for span in document.labels if span[0] not in dropped],
        directions=[*document.directions, *(_bare_directions(body, turns) if language.is_english else ())],
    )


def _spoken(document: Document) -> list[Turn]:
    """The turns, without those of a title page, a list of actors or a preface.

    Before the first act only a prologue is spoken, or a scene among persons who speak later too.
    """
    turns = [turn for turn in document.turns if not _NO_SPEAKER.fullmatch(speaker_key(turn.speaker))]
    opening = document.headings[0].start if document.headings else 0
    later = {speaker_key(turn.speaker) for turn in turns if turn.start >= opening}
    early = [turn for turn in turns if turn.start < opening]
    if len(early) > len(turns) / 4:  # The first act has no heading.
        return turns
    prologues = list(_PROLOGUE.finditer(document.body, 0, opening))
    first = prologues[-1].start() if prologues else opening
    return [turn for turn in turns if turn.stop > first or speaker_key(turn.speaker) in later]


def _bare_directions(body: str, turns: Sequence[Turn]) -> Iterator[Span]:
    """The paragraphs after a speech that tell what someone does, with no I or you in them.

    This holds only for an English play in prose whose speeches begin beside the name, and as a rule have one paragraph.
    """
    later = [list(_PARAGRAPH.finditer(body, turn.start + 2, turn.stop)) for turn in turns]
    if 2 * sum(map(bool, later)) > len(turns):
        return
    names = {word for turn in turns for word in speaker_key(turn.speaker).split() if len(word) > 3}
    for found in (one for some in later for one in some if not _SAID.search(one[0])):
        is_verse = all(line.lstrip()[:1].isupper() for line in found[0].splitlines()) and found[0].count("\n") > 1
        if not is_verse and (
            _ACTOR.match(found[0]) or names.intersection(re.findall(r"\w+", found[0].casefold()[:200]))
        ):
            yield found.span()
