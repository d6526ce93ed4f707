"""A word's syntactic frames, and its rigidity: how far it keeps to one class and to one context."""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.evidence.collocates import loose_ends
from via_tui.engine.evidence.concordance import query_hits
from via_tui.engine.evidence.punctuation import PunctuationHits
from via_tui.engine.evidence.syntax.classes import breaks, classes_at
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.text import Text

RIGID = 0.6
"""A word that keeps its context so far is shown by that alone. It takes three uses of three, or seven of ten."""
FEW_USES = 10
BREAK = "punctuation"


class SyntacticFrame(NamedTuple):
    text: str
    uses: int
    word_class: str
    """What the word itself most often is in this frame."""
    example: str


class Usage(NamedTuple):
    word: str
    uses: int
    same_class: float | None
    """None outside English, where most words have no class."""
    same_context: float
    frames: list[SyntacticFrame]
    """The commonest first. Each use has one, but a rigid word has only its context."""

    @property
    def rigidity(self) -> float:
        return self.same_context if self.same_class is None else (self.same_class + self.same_context) / 2

    @property
    def is_rigid(self) -> bool:
        return self.same_context >= RIGID


def usage_of_query(counts: Counts, query: str, group: Hits) -> Usage | None:
    """Arms and armed are of one root group and of two classes. So `group` serves only if the spelling is absent."""
    if isinstance(group, PunctuationHits) or not len(group.starts):
        return None
    spelled = query_hits(counts, query)
    return usage(counts.text, query.strip(), spelled if len(spelled.starts) else group)


def usage(text: Text, word: str, hits: Hits) -> Usage:
    """There must be a hit. A phrase has the class of its last word."""
    size, own = len(hits.starts), classes_at(text, hits.stops - 1)
    uses = max(Counter(own.tolist()).values())
    same_class = _kept(uses, size) if text.language.is_english else None
    context, is_in_context = _context(text, word.lower(), hits)
    in_context = int(is_in_context.sum())
    found = Usage(word, size, same_class, _kept(in_context, size), [])
    if found.is_rigid:
        return found._replace(
            frames=[SyntacticFrame(context, in_context, _commonest(own[is_in_context].tolist()), context)]
        )
    return found._replace(frames=_frames(text, word.upper(), hits, own.tolist()))


def _kept(uses: int, size: int) -> float:
    """The share of all uses that repeat something. The first repeats nothing, so few uses never seem very rigid."""
    return max(uses - 1, 0) / size


def _commonest(values: list[str]) -> str:
    return Counter(values).most_common(1)[0][0]


def _context(text: Text, word: str, hits: Hits) -> tuple[str, Flags]:
    """The word with its most constant neighbour, and which uses have that one. "The state" is no context."""
    bad_start, bad_end = loose_ends(text)
    after, before = (text.form_ids.take(beside, mode="clip") for beside in (hits.stops, hits.starts - 1))
    after = np.where(breaks(text)[hits.stops] | bad_end[after], -1, after)
    before = np.where(breaks(text)[hits.starts] | bad_start[before], -1, before)
    following, preceding = (np.bincount(forms[forms >= 0], minlength=1) for forms in (after, before))
    if following.max() >= preceding.max():
        return f"{word} {text.forms[following.argmax()]}", after == following.argmax()
    return f"{text.forms[preceding.argmax()]} {word}", before == preceding.argmax()


def _frames(text: Text, word: str, hits: Hits, own: list[str]) -> list[SyntacticFrame]:
    """A frame is the class to each side, or else a following preposition and what comes after that."""
    is_break = breaks(text)

    def beside(positions: Ints, borders: Ints) -> list[str]:
        classes = classes_at(text, positions.clip(0, len(text) - 1))
        return list(np.where(is_break.take(borders, mode="clip"), BREAK, classes).tolist())

    before, after = beside(hits.starts - 1, hits.starts), beside(hits.stops, hits.stops)
    seconds = hits.stops[np.array(after) == "preposition"] + 1
    beyond = iter(beside(seconds, seconds))
    members: defaultdict[tuple[str, ...], list[int]] = defaultdict(list)
    for at, (left, right) in enumerate(zip(before, after, strict=True)):
        members[(word, right, next(beyond)) if right == "preposition" else (left, word, right)].append(at)
    frames = [
        SyntacticFrame(
            " ".join(slots), len(uses), _commonest([own[at] for at in uses]), _example(text, hits, uses[0], slots, word)
        )
        for slots, uses in members.items()
    ]
    return sorted(frames, key=lambda frame: (-frame.uses, frame.text))


def _example(text: Text, hits: Hits, number: int, slots: tuple[str, ...], word: str) -> str:
    """The words of one use that fill the frame."""
    place = slots.index(word)
    before, after = (sum(slot != BREAK for slot in side) for side in (slots[:place], slots[place + 1 :]))
    forms = text.form_ids[hits.starts[number] - before : hits.stops[number] + after]
    return " ".join(text.forms[form] for form in forms.tolist())
