"""A vector for each word of a text, such that words of one theme lie close together."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_array, diags_array, hstack

from via_tui.engine.base.arrays import Floats, Ints, unit
from via_tui.engine.base.progress import Progress
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.encoder.model import Model
from via_tui.engine.thesaurus import GRAINS, Grain, Thesaurus

MOST_FORMS = 20_000
"""Only so many forms are given to the model, the commonest first, so that the cost levels off."""
RARE = 3
"""A compound with fewer uses is not given to the model, but made up from its parts."""
THESAURUS_SHARES: dict[Grain, float] = {"paragraph": 0.8, "group": 0.3}
"""How far a word's vector is moved towards those of the words that the thesaurus lists with it."""
WHITENING = 0.35
"""The directions in which all words differ most say least about a theme. They are shrunk by this power."""
WITHOUT_MODEL: dict[Grain, float] = {"head": 1.0, "paragraph": 1.0, "group": 0.4}
NEXT_HEADS, ROOT_GROUP = 0.3, 0.3
"""Without the model, the weights of the heads next to a word's own, and of its root group."""
SHORT_TEXT = 300
"""With this many words, a text's mean vector is half taken away. A page's mean is mostly its own subject."""


class WordSpace:
    """`vectors` and `meanings` have a row of length 1 for each candidate.

    With the model, `meanings` are its own vectors less their mean, and `vectors` also take in the thesaurus. Without
    it both are sparse, with a column for each category of the thesaurus.
    """

    def __init__(self, candidates: Candidates, thesaurus: Thesaurus, model: Model | None, progress: Progress) -> None:
        self.candidates, self.thesaurus, self.model = candidates, thesaurus, model
        self.links = self.links_of(candidates.names, candidates.spellings)
        self.vectors: Floats | csr_array
        self.meanings: Floats | csr_array
        if model:
            alone = self._encode(model, progress)
            self._mean = alone.sum(axis=0) / (len(alone) + SHORT_TEXT)
            self.meanings = meanings = unit(alone - self._mean) * alone.any(axis=1, keepdims=True)
            self._centres = {grain: unit(self.links[grain].T @ meanings) for grain in THESAURUS_SHARES}
            moved = self._moved(meanings, self.links)
            self._centre, self._whitening = _whitening(moved)
            self.vectors = unit((moved - self._centre) @ self._whitening) * moved.any(axis=1, keepdims=True)
        else:
            self.vectors = self.meanings = self._from_thesaurus(self.links, candidates.root_group)

    def links_of(self, *spellings: Sequence[str]) -> dict[Grain, csr_array]:
        """For each grain, a matrix of shape (words, categories) that shares each word out among its categories.

        A word is looked up by the first of its spellings that the thesaurus has.
        """
        known, entries = self.thesaurus.word_numbers, self.thesaurus.word_entries
        numbers = [next((known[one] for one in ways if one in known), -1) for ways in zip(*spellings, strict=True)]
        listed = np.flatnonzero(np.array(numbers) >= 0)
        words = np.array(numbers, dtype=np.int64)[listed]
        rows, found = np.repeat(listed, entries.sizes[words]), entries.gather(words)
        shares = (1 / np.bincount(rows, minlength=1)[rows]).astype(np.float32)
        categories = {grain: self.thesaurus.categories(grain) for grain in GRAINS}
        return {
            grain: csr_array((shares, (rows, one.of_entry[found])), shape=(len(numbers), len(one)))
            for grain, one in categories.items()
        }

    def of_words(self, words: Sequence[str]) -> tuple[Floats, Floats]:
        """The vectors and the meanings of any words, whether the text has them or not."""
        candidates, found = self.candidates, [self.candidates.find(word) for word in words]
        vectors, meanings = (self.rows(one, [at or 0 for at in found]) for one in (self.vectors, self.meanings))
        if absent := [row for row, at in enumerate(found) if at is None or not vectors[row].any()]:
            names = [words[row] for row in absent]
            links = self.links_of(names, list(map(candidates.name_of, names)))
            if self.model:
                meanings[absent] = unit(self.model.words(names) - self._mean)
                vectors[absent] = unit((self._moved(meanings[absent], links) - self._centre) @ self._whitening)
            else:
                groups = [candidates.groups.numbers.get(candidates.groups.label(name), -1) for name in names]
                vectors[absent] = meanings[absent] = self._from_thesaurus(links, np.array(groups)).toarray()
        return vectors, meanings

    @staticmethod
    def rows(matrix: Floats | csr_array, numbers: Ints | list[int]) -> Floats:
        """Some rows of `vectors` or `meanings`, as a plain array."""
        chosen = matrix[np.asarray(numbers, dtype=np.int64)]
        return chosen.toarray() if isinstance(chosen, csr_array) else chosen

    def _encode(self, model: Model, progress: Progress) -> Floats:
        """Each candidate's vector: the mean of its forms', or for a rare compound that of its parts."""
        candidates, forms = self.candidates, self.candidates.text.forms
        counts, owners = candidates.form_counts, candidates.of_form
        parts = {
            at: [candidates.find(part) for part in candidates.names[at].split("-")]
            for at in np.flatnonzero(candidates.is_compound & (candidates.counts < RARE)).tolist()
        }
        composed = {at: [one for one in found if one is not None] for at, found in parts.items() if None not in found}
        chosen = np.flatnonzero((owners >= 0) & ~np.isin(owners, list(composed)))
        chosen = chosen[np.argsort(-counts[chosen], kind="stable")[:MOST_FORMS]]
        encoded = model.words([forms[form].removesuffix("'s") for form in chosen.tolist()], progress)
        weights = np.sqrt(counts[chosen], dtype=np.float32)
        vectors = unit(
            csr_array((weights, (owners[chosen], np.arange(len(chosen)))), (len(candidates), len(chosen))) @ encoded
        )
        for at, found in composed.items():  # The last part says what kind of thing a compound is.
            vectors[at] = unit(vectors[found].mean(axis=0) + 0.5 * vectors[found[-1]])
        return vectors

    def _moved(self, meanings: Floats, links: dict[Grain, csr_array]) -> Floats:
        return unit(
            meanings + sum(share * (links[grain] @ self._centres[grain]) for grain, share in THESAURUS_SHARES.items())
        )

    def _from_thesaurus(self, links: dict[Grain, csr_array], root_groups: Ints) -> csr_array:
        heads = self.thesaurus.heads
        is_next = [float(bool(one.above) and one.above == other.above) for one, other in pairwise(heads)]
        beside = diags_array([is_next, is_next], offsets=[1, -1], shape=(len(heads), len(heads))) if is_next else None
        blocks = {grain: weight * links[grain] for grain, weight in WITHOUT_MODEL.items()}
        if beside is not None:
            blocks["head"] = blocks["head"] + NEXT_HEADS * (links["head"] @ beside)
        rows = np.flatnonzero(root_groups >= 0)
        shape = len(root_groups), len(self.candidates.groups)
        roots = csr_array((np.full(len(rows), ROOT_GROUP), (rows, root_groups[rows])), shape)
        joined = csr_array(hstack([*blocks.values(), roots])).astype(np.float32)
        return csr_array(diags_array(1 / (np.sqrt(joined.power(2).sum(axis=1)) + 1e-9)) @ joined)


def _whitening(vectors: Floats) -> tuple[Floats, Floats]:
    """The centre of the vectors, and a matrix that evens out their spread around it."""
    centre = vectors.sum(axis=0) / (len(vectors) + SHORT_TEXT)
    spreads, directions = np.linalg.eigh((vectors - centre).T @ (vectors - centre))
    return centre, (directions * (spreads.clip(0) + spreads.mean() / 2 + 1) ** -WHITENING).astype(np.float32)
