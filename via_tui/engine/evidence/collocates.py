"""The words that stand near a word: its collocates, and the runs of words in which it recurs."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, best_first, flags, ranges
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.concordance import in_one_sentence
from via_tui.engine.evidence.profiles import content_terms
from via_tui.engine.evidence.punctuation import PunctuationHits
from via_tui.engine.matching.counts import Counts, Hits
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.text import Text

REACH = 5
"""How many words to each side a collocate may stand."""
LONGEST_FRAME = 4
MOSTLY = 2 / 3
"""A frame gives way to a longer one that has this share of its uses."""

_CONJUNCTIONS = frozenset(["and", "or", "but", "nor"])
_DETERMINERS = frozenset("the a an this that these those my thy his her its our your their".split())  # noqa: SIM905
_HASH_BASE = 0x1E3779B97F4A7C15


class Collocate(NamedTuple):
    word: Word
    together: int
    score: float
    """Log Dice: 14 where the two always go together, and one less for each halving."""


class Frame(NamedTuple):
    text: str
    count: int  # type: ignore[assignment]
    share: float


def collocates(counts: Counts, hits: Hits, most: int = 20) -> list[Collocate]:
    """Content words that stand near the hits in their sentences, at least twice and more often than by chance."""
    text, (term_at, totals) = counts.text, content_terms(counts)
    steps = np.arange(REACH, dtype=np.int32)[:, None]
    inner = hits.gaps(text) if isinstance(hits, PunctuationHits) else hits
    around = np.concatenate([inner.starts - 1 - steps, inner.stops + steps])
    is_near = flags(len(text), around[in_one_sentence(text, hits.starts, around)])
    is_near[ranges(inner.starts, inner.stops - inner.starts)] = False
    near = term_at[np.flatnonzero(is_near)]
    together = np.bincount(near[near >= 0], minlength=len(totals))
    terms = np.flatnonzero((together > 1) & (together > totals * (len(near) / max(len(counts.scope), 1))))
    scores = 14 + np.log2(2 * together[terms] / (len(hits.starts) + totals[terms]))
    return [
        Collocate(counts.vocabulary.word(int(terms[at])), int(together[terms[at]]), float(scores[at]))
        for at in best_first(scores, most)
    ]


def frames(text: Text, hits: Hits, most: int = 10) -> list[Frame]:
    """The runs of up to four words around the hits that recur, commonest first. A phrase counts as one word."""
    found = _recurring_runs(text, hits, 2 * most)
    kept = [
        Frame(" ".join(words), count, count / len(hits.starts))
        for (before, words), count in found.items()
        if not any(
            len(longer) > len(words) and uses >= MOSTLY * count and longer[lead - before :][: len(words)] == words
            for (lead, longer), uses in found.items()
            if lead >= before
        )
    ]
    distinct = {frame.text: frame for frame in sorted(kept, key=lambda frame: frame.count)}
    return sorted(distinct.values(), key=lambda frame: (-frame.count, frame.text))[:most]


def _recurring_runs(text: Text, hits: Hits, most: int) -> dict[tuple[int, tuple[str, ...]], int]:
    """The commonest runs of each shape, as the number of words before the hit and all the words."""
    if len(hits.starts) < 2 or isinstance(hits, PunctuationHits):
        return {}
    bad_start, bad_end = loose_ends(text)
    # Runs are compared by a 64-bit hash of their forms, since one column sorts far faster than four.
    lengths = hits.stops - hits.starts
    inner = ranges(hits.starts, lengths)
    spelled = (text.form_ids[inner] + 1) * np.int64(_HASH_BASE) ** (inner - np.repeat(hits.starts, lengths) + 1)
    opening = np.add.reduceat(spelled, np.cumsum(lengths) - lengths)
    found = {}
    for before in range(LONGEST_FRAME):
        firsts = hits.starts - before
        first_forms = text.form_ids.take(firsts, mode="clip")
        if before:
            opening = opening * _HASH_BASE + first_forms
        at = np.flatnonzero(in_one_sentence(text, hits.starts, firsts) & ~(bad_start[first_forms] & (before > 0)))
        codes, firsts, lasts = opening[at], firsts[at], hits.stops[at] - 1
        for after in range(not before, LONGEST_FRAME - before):
            last_forms = text.form_ids.take(lasts + after, mode="clip")
            if after:
                codes = codes * _HASH_BASE + last_forms
            whole = np.flatnonzero(in_one_sentence(text, lasts, lasts + after) & ~(bad_end[last_forms] & (after > 0)))
            candidates = codes[whole]
            distinct, uses = np.unique(candidates, return_counts=True)
            recurring = np.flatnonzero(uses > 1)
            for run in recurring[best_first(uses[recurring], most)]:
                sample = whole[(candidates == distinct[run]).argmax()]
                forms = text.form_ids[firsts[sample] : lasts[sample] + after + 1].tolist()
                found[before, tuple(text.forms[form] for form in forms)] = int(uses[run])
    return found


@kept()
def loose_ends(text: Text) -> list[Flags]:
    """The forms that say nothing at the start of a frame ("the state"), and at its end ("state and")."""
    determiners = _DETERMINERS if text.language.is_english else text.language.words.articles
    lists = (determiners | _CONJUNCTIONS, _CONJUNCTIONS)
    return [np.array([form in words for form in text.forms], dtype=bool) for words in lists]
