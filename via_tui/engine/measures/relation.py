"""How two words are related in a thesaurus."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import keep
from via_tui.engine.measures.estimates import Estimator
from via_tui.engine.measures.levels import WIDER
from via_tui.engine.measures.lookup import word_lookup
from via_tui.engine.measures.network import Network
from via_tui.engine.measures.similarity import Similarity
from via_tui.engine.thesaurus import GRAINS, Thesaurus

Scorer = Literal["thesaurus", "model"]


class SharedLevel(NamedTuple):
    name: str
    """group, paragraph, head, subsection, section or class."""
    title: str


class Relation(NamedTuple):
    a: str
    b: str
    level: SharedLevel | None
    """The lowest unit of the hierarchy that holds both, if any does."""
    score: float
    """From 0 to 1."""
    chain: list[str]
    """Words as the thesaurus spells them, with a head's label between each two. Empty if nothing joins them."""
    scored_by: Scorer = "thesaurus"

    def lines(self) -> list[str]:
        lines = [f"“{self.a}” and “{self.b}” score {self.score:.2f}, on a scale from 0 (unrelated) to 1."]
        if self.scored_by == "model":
            return [*lines, "That is the model's estimate: the thesaurus lacks one of them, or any link between them."]
        if self.level:
            lines.append(f"The lowest level that they share is the {self.level.name}: {self.level.title}.")
        else:
            lines.append("They share no level of the thesaurus.")
        if not self.chain:
            return [*lines, "No chain of categories leads from one to the other."]
        if len(self.chain) == 1:
            return [*lines, f"Both are the entry “{self.chain[0]}”."]
        words, labels = self.chain[::2], self.chain[1::2]
        links = (f"  “{words[at]}” and “{words[at + 1]}” are in {label}" for at, label in enumerate(labels))
        return [*lines, f"The shortest chain has {plural(len(labels), 'link')}:", *links]


def relatedness(thesaurus: Thesaurus, pairs: Iterable[tuple[str, str]]) -> list[float | None]:
    """The score of each pair, or None where the thesaurus has one of the words in no form."""
    lookup = word_lookup(thesaurus)
    words, similarity = lookup.words, keep(lookup, Similarity, lookup.vocabulary)
    found = ((words(a), words(b)) for a, b in pairs)
    return [similarity.score(a, b) if len(a) and len(b) else None for a, b in found]


def scored(
    thesaurus: Thesaurus, a: str, b: str, estimator: Estimator | None = None
) -> tuple[float, Scorer] | tuple[None, None]:
    """The pair's score and who gave it: the thesaurus, or the model where the thesaurus finds nothing at all."""
    (score,) = relatedness(thesaurus, [(a, b)])
    if not score and estimator and (estimate := estimator.score(thesaurus, a, b)) is not None:
        return estimate, "model"
    return (None, None) if score is None else (score, "thesaurus")


def relate(thesaurus: Thesaurus, a: str, b: str, estimator: Estimator | None = None) -> Relation | None:
    """None where neither thesaurus nor model has one of the words; `require_known` says which."""
    score, scorer = scored(thesaurus, a, b, estimator)
    if score is None:
        return None
    if scorer == "model":
        return Relation(a, b, None, score, [], scorer)
    # Always from the same end, so that ties fall alike whichever word comes first.
    ends = [word_lookup(thesaurus).words(word) for word in (a, b)]
    step = 1 if ends[0].tolist() <= ends[1].tolist() else -1
    return Relation(a, b, _shared_level(thesaurus, *ends[::step]), score, _chain(thesaurus, *ends[::step])[::step])


def require_known(thesaurus: Thesaurus, *words: str, estimator: Estimator | None = None) -> None:
    """Raise an error, with the nearest spellings, for a word that the thesaurus has in no form.

    One that the model does not know either is named first.
    """
    try:
        for word in sorted(words, key=lambda word: bool(estimator and estimator.knows(thesaurus, word))):
            word_lookup(thesaurus).require(word)
    except ViaError as error:
        raise ViaError(f"{error} {estimator.problem if estimator else ''}".strip()) from None


def _chain(thesaurus: Thesaurus, starts: Ints, goals: Ints) -> list[str]:
    heads = thesaurus.categories()
    chain = Network(heads.of_entry, thesaurus.entry_words, len(heads), len(thesaurus.words)).chain(starts, goals)
    return [thesaurus.heads[number].label if at % 2 else thesaurus.words[number] for at, number in enumerate(chain)]


def _shared_level(thesaurus: Thesaurus, a: Ints, b: Ints) -> SharedLevel | None:
    a, b = thesaurus.word_entries.gather(a), thesaurus.word_entries.gather(b)
    for grain in reversed(GRAINS):
        categories = thesaurus.categories(grain)
        shared = np.intersect1d(categories.of_entry[a], categories.of_entry[b]).tolist()
        if shared := [at for at in shared if grain == "head" or thesaurus.head_of(categories, at).has_levels]:
            return SharedLevel(grain, thesaurus.label(categories, min(shared, key=categories.sizes.__getitem__)))
    ours, theirs = (_headings(thesaurus, thesaurus.categories().of_entry[entries]) for entries in (a, b))
    path = max(sorted(ours & theirs), key=len, default=())
    return SharedLevel(WIDER[min(len(path), len(WIDER)) - 1], path[-1]) if path else None


def _headings(thesaurus: Thesaurus, heads: Ints) -> set[tuple[str, ...]]:
    """Every heading above these heads, each with the headings above it."""
    paths = {tuple(thesaurus.heads[head].above) for head in heads.tolist()}
    return {path[:depth] for path in paths for depth in range(1, len(path) + 1)}
