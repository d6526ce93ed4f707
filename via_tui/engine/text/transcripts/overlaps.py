"""What one speaker puts in during another's turn: `//S01: Oh dear. //` or `(I: mhm)`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from via_tui.engine.text.document import Document, Turn, speaker_key
from via_tui.engine.text.speaker_labels import is_role

_NAME = r" ?(?P<name>\w[\w .'’-]{0,40}+):(?!\d)"
_IN_SLASHES = re.compile(rf"(?<![:/])//{_NAME}(?>(?:(?!//|\n\n).)*)(?://(?! ?\w++:))?", re.DOTALL)
"""It may be closed by the next one, or by the end of the paragraph."""
_IN_PARENTHESES = re.compile(rf"\({_NAME}[^()]{{1,300}}+\)")


def with_overlaps(document: Document) -> Document:
    """The document with a turn for each, after which the first speaker goes on."""
    known = {speaker_key(turn.speaker) for turn in document.turns}
    turns, labels = [], []
    for turn in document.turns:
        for found in _overlaps(document.body, turn, known):
            turns += [turn._replace(stop=found.start()), Turn(*found.span(), found["name"].strip())]
            labels.append((found.start(), found.end("name") + 1))
            turn = turn._replace(start=found.end())
        turns.append(turn)
    if not labels:
        return document
    # Parentheses at the start of a turn were taken for a remark.
    opened = {start for start, _ in labels}
    return replace(
        document,
        turns=[turn for turn in turns if turn.start < turn.stop],
        labels=[*document.labels, *labels],
        directions=[span for span in document.directions if span[0] not in opened],
        was_read_otherwise=True,
    )


def _overlaps(body: str, turn: Turn, known: set[str]) -> Iterator[re.Match[str]]:
    """Those by someone who has a turn elsewhere, or who has a code such as S02."""
    matches = (one for way in (_IN_SLASHES, _IN_PARENTHESES) for one in way.finditer(body, turn.start, turn.stop))
    done = turn.start
    for found in sorted(matches, key=re.Match.start):
        key = speaker_key(found["name"])
        if found.start() >= done and (key in known or (is_role(key) and key[-1].isdigit())):
            done = found.end()
            yield found
