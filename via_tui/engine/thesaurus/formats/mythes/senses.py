"""Finding the senses in a thesaurus that gives each word one list for all of them, as the French one does."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

_MOST_LISTS_A_WORD = 1.1
_LEAST_MUTUAL = 0.8


def mixes_senses(lists: Sequence[tuple[str, Sequence[str]]]) -> bool:
    """Whether nearly every word has a single list, and is in the lists of the words that it lists."""
    listed = {word: set(others) for word, others in lists}
    if len(lists) > _MOST_LISTS_A_WORD * len(listed):
        return False
    mutual = sum(word in listed.get(other, ()) for word, others in listed.items() for other in others)
    return mutual >= _LEAST_MUTUAL * sum(map(len, listed.values()))


def separated(lists: Sequence[tuple[str, Sequence[str]]]) -> Iterator[list[str]]:
    """Sets in which any two words are listed as synonyms. Together they hold every such pair.

    Taken whole, the list of *amour* would join *tendresse* to *soldat*.
    """
    synonyms: defaultdict[str, set[str]] = defaultdict(set)
    for word, others in lists:
        synonyms[word].update(others)
        for other in others:
            synonyms[other].add(word)
    placed_with: defaultdict[str, set[str]] = defaultdict(set)
    # A short list is likely to have one sense, and so shows it most clearly.
    for word, others in sorted(lists, key=lambda pair: len(pair[1])):
        for at, other in enumerate(others):
            if other not in placed_with[word]:
                sense = [*_all_synonyms([*others[at:], *others[:at]], synonyms), word]
                for member in sense:
                    placed_with[member].update(sense)
                yield sense


def _all_synonyms(words: Sequence[str], synonyms: Mapping[str, set[str]]) -> Iterator[str]:
    """The first word, and each later one that is a synonym of all those taken before it."""
    fitting = set(words)
    for word in words:
        if word in fitting:
            fitting &= synonyms[word]
            yield word
