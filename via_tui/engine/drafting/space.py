"""A vector for each word of a text, such that words of one theme lie close together."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.sparse import csc_array, csr_array, diags_array, hstack

from via_tui.engine.base.arrays import Buckets, Floats, Ints, unit
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.contexts import contexts_of, standing_alone
from via_tui.engine.drafting.links import Links
from via_tui.engine.drafting.tuning import Tuning
from via_tui.engine.encoder.model import Model
from via_tui.engine.thesaurus import Grain, Thesaurus

MOST_FORMS = 20_000
"""Only so many forms are given to the model, the commonest first, so that the cost levels off."""
FORMS_OF_A_WORD = 2
"""And only so many of one candidate."""
RARE = 3
"""A compound with fewer uses is not given to the model, but made up from its parts."""


class WordSpace:
    """`vectors` and `meanings` have a row of length 1 for each candidate.

    With the model, `meanings` are its own, and `vectors` also take in the thesaurus. Without it they are the same, and
    sparse, with a column for each category of the thesaurus.
    """

    def __init__(
        self, candidates: Candidates, thesaurus: Thesaurus, model: Model | None, tuning: Tuning, progress: Progress
    ) -> None:
        self.candidates, self.thesaurus, self.model, self.tuning = candidates, thesaurus, model, tuning
        self.links = Links(thesaurus, candidates.names, candidates.spellings)
        self.parts = _parts_of_rare_compounds(candidates)
        self.weights: Floats = np.where(candidates.is_compound, tuning.compound, 1).astype(np.float32)
        """How much each candidate counts among others."""
        self._in_context: dict[int, Floats] = {}
        self.vectors: Floats | csr_array
        self.meanings: Floats | csr_array
        if model:
            encoded = self._encode(model, progress)
            self._mean = self._mean_of(encoded)
            alone = _scaled(encoded - self._mean, encoded)
            pulls: dict[Grain, float] = {"paragraph": tuning.paragraph_pull, "head": tuning.head_pull}
            self._centres = {grain: pull * unit(self.links.at(grain).T @ alone) for grain, pull in pulls.items()}
            moved = self._moved(alone, self.links)
            self._centre = self._mean_of(moved)
            self._whitening = _whitening(moved - self._centre, tuning.whitening)
            self.vectors = _scaled((moved - self._centre) @ self._whitening, moved)
            self.meanings = unit(alone @ self._whitening)
        else:
            self.vectors = self.meanings = self._from_thesaurus(self.links, candidates.root_group)

    def of_words(self, words: Sequence[str]) -> tuple[Floats, Floats]:
        """The vectors and the meanings of any words, whether the text has them or not."""
        candidates, found = self.candidates, [self.candidates.find(word) for word in words]
        vectors, meanings = (self.rows(one, [at or 0 for at in found]) for one in (self.vectors, self.meanings))
        if absent := [row for row, at in enumerate(found) if at is None or not vectors[row].any()]:
            names = [words[row] for row in absent]
            links = candidates.links_of(self.thesaurus, names)
            if self.model:
                alone = unit(self._alone(self.model, names) - self._mean)
                meanings[absent] = unit(alone @ self._whitening)
                vectors[absent] = unit((self._moved(alone, links) - self._centre) @ self._whitening)
            else:
                groups = [candidates.groups.numbers.get(candidates.groups.label(name), -1) for name in names]
                vectors[absent] = meanings[absent] = self._from_thesaurus(links, np.array(groups)).toarray()
        return vectors, meanings

    def likeness_in_context(self, model: Model, words: Ints, keys: Sequence[str]) -> Floats:
        """How like the nearest key each candidate is, as the model reads it in one of its uses."""
        if unread := [word for word in words.tolist() if word not in self._in_context]:
            uses = Buckets(self.candidates.at_each_position() + 1, len(self.candidates) + 1)
            middle = np.array([uses[word + 1][len(uses[word + 1]) // 2] for word in unread])
            vectors = model.in_context(contexts_of(self.candidates.text, middle, self.tuning.short_window))[0]
            self._in_context.update(zip(unread, unit(vectors - self._mean), strict=True))
        of_keys = unit(self._alone(model, list(keys)) - self._mean)
        return np.array([(of_keys @ self._in_context[word]).max() for word in words.tolist()])

    @staticmethod
    def rows(matrix: Floats | csr_array, numbers: Ints | list[int]) -> Floats:
        """Some rows of `vectors` or `meanings`, as a plain array."""
        return dense(matrix[np.asarray(numbers, dtype=np.int64)])

    def likeness(self, words: Ints, others: Ints) -> Floats:
        """In shape (words, others): how alike their vectors are."""
        return dense(self.vectors[words] @ self.vectors[others].T)

    def _encode(self, model: Model, progress: Progress) -> Floats:
        """Each candidate's vector: the mean of its commonest forms', or for a rare compound that of its parts."""
        candidates, forms = self.candidates, self.candidates.all_forms
        counts, owners = candidates.form_counts, candidates.of_form
        chosen = np.flatnonzero((owners >= 0) & ~np.isin(owners, list(self.parts)))
        chosen = chosen[np.argsort(-counts[chosen], kind="stable")]
        of_candidate = Buckets(owners[chosen], len(candidates))
        places = np.arange(len(chosen)) - np.repeat(of_candidate.starts, of_candidate.sizes)
        chosen = chosen[np.sort(of_candidate.positions[places < FORMS_OF_A_WORD])][:MOST_FORMS]
        encoded = self._alone(model, [forms[form].removesuffix("'s") for form in chosen.tolist()], progress)
        weights = np.sqrt(counts[chosen], dtype=np.float32)
        vectors = unit(
            csr_array((weights, (owners[chosen], np.arange(len(chosen)))), (len(candidates), len(chosen))) @ encoded
        )
        for at, parts in self.parts.items():  # The last part says what kind of thing a compound is.
            vectors[at] = unit(vectors[parts].mean(axis=0) + vectors[parts[-1]] / 2)
        return vectors

    def _alone(self, model: Model, words: list[str], progress: Progress = quietly) -> Floats:
        return model.words([standing_alone(word, self.candidates.text.language) for word in words], progress)

    def _mean_of(self, vectors: Floats) -> Floats:
        mean: Floats = vectors.sum(axis=0) / (len(vectors) + self.tuning.short_text)
        return mean

    def _moved(self, meanings: Floats, links: Links) -> Floats:
        return unit(meanings + sum(links.at(grain) @ centres for grain, centres in self._centres.items()))

    def _from_thesaurus(self, links: Links, root_groups: Ints) -> csr_array:
        tuning, heads, in_heads = self.tuning, self.thesaurus.heads, links.at("head")
        if is_next := [float(bool(one.above) and one.above == other.above) for one, other in pairwise(heads)]:
            beside = diags_array([is_next, is_next], offsets=[1, -1], shape=(len(heads), len(heads)))
            in_heads = in_heads + tuning.next_heads * (in_heads @ beside)
        rows = np.flatnonzero(root_groups >= 0)
        shape = len(root_groups), len(self.candidates.groups)
        roots = csr_array((np.full(len(rows), tuning.root_share), (rows, root_groups[rows])), shape)
        blocks = [in_heads, links.at("paragraph"), tuning.group_share * links.at("group"), roots]
        joined = csr_array(hstack(blocks)).astype(np.float32)
        return csr_array(diags_array(1 / (np.sqrt(joined.power(2).sum(axis=1)) + 1e-9)) @ joined)


def dense(matrix: object) -> Floats:
    return matrix.toarray() if isinstance(matrix, csr_array | csc_array) else np.asarray(matrix)


def _parts_of_rare_compounds(candidates: Candidates) -> dict[int, list[int]]:
    """For those whose parts are all candidates too."""
    found = {}
    for at in np.flatnonzero(candidates.is_compound & (candidates.counts < RARE)).tolist():
        parts = [candidates.find(part) for part in candidates.names[at].split("-")]
        if None not in parts:
            found[at] = [part for part in parts if part is not None]
    return found


def _scaled(vectors: Floats, before: Floats) -> Floats:
    """The vectors at length 1. A word that had no vector before has none now."""
    return np.where(before.any(axis=1, keepdims=True), unit(vectors), 0)


def _whitening(centred: Floats, power: float) -> Floats:
    """A matrix that evens out the spread of the vectors."""
    spreads, directions = np.linalg.eigh(centred.T @ centred)
    matrix: Floats = (directions * (spreads.clip(0) + spreads.mean() / 2 + 1) ** -power).astype(np.float32)
    return matrix
