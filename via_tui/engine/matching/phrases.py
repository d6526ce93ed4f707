"""Finding phrases in a text: inflected too, across a line break, but not across a sentence."""

import re
import sys
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import repeat

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, distinct, flags
from via_tui.engine.base.results import kept
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text.words import chunks

SHORTEST_PART = 3
"""Shorter parts make compounds by accident: "be am" is no beam."""
_SIEVE = 1_000_003
"""A prime. A table of this size settles most steps of the walk sooner than a search would."""
_PUNCTUATION = ',;:!?()[]{}"“”«»—–/|…'
PAUSE = re.compile(f"[{re.escape(_PUNCTUATION)}]|--")
"""What may not stand between the two words of a compound."""

Run = tuple[tuple[str, ...], Ints]
"""Some forms in a row, and the positions where that row begins."""


class PhraseFinder:
    def __init__(self, labeller: Labeller) -> None:
        self.labeller, self.text = labeller, labeller.text

    @cached_property
    def _plain(self) -> list[str]:
        """What each form is matched by inside a phrase."""
        return list(map(self.labeller.in_phrase, self.text.forms))

    @cached_property
    def _keys(self) -> dict[str, int]:
        return {plain: key for key, plain in enumerate(dict.fromkeys(self._plain))}

    @cached_property
    def _key_at(self) -> Ints:
        return np.array(list(map(self._keys.__getitem__, self._plain)), dtype=np.int32).take(self.text.form_ids)

    @cached_property
    def _opens_sentence(self) -> Flags:
        return flags(len(self.text) + 1, np.append(self.text.sentence_starts, len(self.text)))

    @cached_property
    def _follows_a_pause(self) -> Flags:
        body, is_mark = self.text.body, flags(sys.maxunicode + 1, list(map(ord, _PUNCTUATION)))
        marks = [np.flatnonzero(is_mark.take(points)) + offset for offset, points in chunks(body)]
        dashes = np.array([found.start() for found in re.finditer("--", body)], dtype=np.int64)
        after = self.text.starts.searchsorted(np.concatenate([*marks, dashes]).astype(np.int32))
        return flags(len(self.text) + 1, after) | self._opens_sentence

    def find(self, patterns: Iterable[str], with_commas: Container[str] = ()) -> Iterator[tuple[str, Run]]:
        """Each way in which the text spells a pattern. All patterns walk the text together, as a trie.

        A comma may stand inside a long phrase, but two words with one between them have met by chance, unless
        their pattern is among those `with_commas`.
        """
        size, edges, ends = len(self._keys), dict[int, int](), dict[int, str]()
        keys, known = self._keys, frozenset(self._keys)
        for pattern in patterns:
            if known.issuperset(words := pattern.split()) and len(words) > 1:
                node = 0
                for word in words:
                    node = edges.setdefault(node * size + keys[word], len(edges) + 1)
                ends[node] = pattern
        codes = np.array([*sorted(edges), np.iinfo(np.int64).max])
        targets = np.array([edges.get(code, 0) for code in codes.tolist()])
        is_end = flags(len(codes), list(ends))
        may_pause = flags(len(codes), [node for node, pattern in ends.items() if pattern in with_commas])
        sieve = np.full(_SIEVE, -1, dtype=np.int32)
        sieve[codes % _SIEVE] = np.arange(len(codes))

        first_nodes = np.array([edges.get(key, 0) for key in range(size)], dtype=np.int32)[self._key_at]
        starts: Ints = np.flatnonzero(first_nodes)
        nodes, length = first_nodes[starts].astype(np.int64), 1
        while len(starts):
            going = ~self._opens_sentence[starts + length]
            starts, wanted = starts[going], nodes[going] * size + self._key_at[starts[going] + length]
            hopeful = np.flatnonzero((at := sieve[wanted % _SIEVE]) >= 0)
            starts, wanted, at = starts[hopeful], wanted[hopeful], at[hopeful]
            clashes = np.flatnonzero(codes[at] != wanted)
            at[clashes] = codes.searchsorted(wanted[clashes])
            starts, nodes, length = starts[codes[at] == wanted], targets[at[codes[at] == wanted]], length + 1
            whole = is_end[nodes] & ((length > 2) | may_pause[nodes] | ~self._follows_a_pause[starts + 1])
            runs = list(self._runs(starts[whole], length))
            reached = nodes[starts.searchsorted([places[0] for _, places in runs])].tolist()
            yield from zip(map(ends.__getitem__, reached), runs, strict=True)

    def spaced_compounds(self, solid: dict[str, int]) -> Iterator[tuple[int, Run]]:
        """Pairs of words that spell one of the solid words when run together, with that word's number."""
        forms, ids = self.text.forms, self.text.form_ids
        usable = [len(form) >= SHORTEST_PART and form not in self.labeller.function_words for form in forms]
        is_part = np.array(usable, dtype=bool)[ids]
        starts = np.flatnonzero(is_part[:-1] & is_part[1:] & ~self._follows_a_pause[1:-1])
        codes = ids[starts].astype(np.int64) * len(forms) + ids[starts + 1]
        pairs = distinct(codes)
        spelled, plain = (np.array(each, dtype=object) for each in (forms, self._plain))
        firsts, seconds = spelled[pairs // len(forms)], pairs % len(forms)
        found: dict[int, int] = {}
        for endings, tried in ((plain, (plain != spelled)[seconds]), (spelled, slice(None))):  # As spelled wins.
            numbers = np.fromiter(map(solid.get, firsts[tried] + endings[seconds[tried]], repeat(-1)), np.int32)
            found.update(zip(pairs[tried][numbers >= 0].tolist(), numbers[numbers >= 0].tolist(), strict=True))
        for run in self._runs(starts[np.isin(codes, list(found))], 2):
            yield found[int(ids[run[1][0]]) * len(forms) + int(ids[run[1][0] + 1])], run

    def _runs(self, starts: Ints, length: int) -> Iterator[Run]:
        """Rows of words, gathered by their spelling."""
        if len(starts):
            rows = self.text.form_ids[starts[:, None] + np.arange(length)]
            order = np.lexsort(rows.T)
            cuts = [0, *(np.flatnonzero(np.diff(rows[order], axis=0).any(axis=1)) + 1).tolist(), len(order)]
            ordered, spellings = starts[order], rows[order[cuts[:-1]]].tolist()
            for at, row in enumerate(spellings):
                yield tuple(map(self.text.forms.__getitem__, row)), ordered[cuts[at] : cuts[at + 1]]

    def is_inflection(self, found: Sequence[str], phrase: str) -> bool:
        """Whether words that match a phrase's pattern really are that phrase.

        What the phrase has already inflected stays so ("well knew" is not "well known"), and a compound
        inflects only at its end ("made up" is not "make-up").
        """
        listed = self.labeller.words_of(phrase)
        if len(listed) != len(found):
            listed = phrase.replace(", ", " ").split()
        for at, (word, part) in enumerate(zip(found, listed, strict=False)):
            if word.lower() != part:
                is_fixed = self.labeller.inflections.lemma(part) != part and not part.endswith("s")
                is_function = part in self.labeller.function_words and self.labeller.in_phrase(part) != part
                if is_fixed or is_function or (" " not in phrase and at < len(found) - 1):
                    return False
        return True


@kept()
def finder_for(labeller: Labeller) -> PhraseFinder:
    """One finder for all who ask, since it holds arrays as long as the text."""
    return PhraseFinder(labeller)
