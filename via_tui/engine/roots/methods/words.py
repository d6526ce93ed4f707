"""The spelling rules that several methods share."""

from collections.abc import Iterable, Iterator
from os.path import commonprefix
from typing import Generic, TypeVar

T = TypeVar("T")

SHORTEST_ROOT = 3
LONGEST_WORD = 50
"""No suffix is cut from anything longer, which bounds the work on one word."""
VOWELS = tuple("aeiouy")


def without_possessive(word: str) -> str:
    return word.removesuffix("'s").removesuffix("'") or word


def plain(word: str) -> str:
    """The spelling that the rules work on: solid, and without a possessive."""
    return without_possessive(word).replace("-", "") or word


def sentence(word: str, verdict: str) -> str:
    """An explanation of a form, given what holds for its plain spelling."""
    reading = "" if plain(word) == word else f" is read as “{plain(word)}”, which"
    return f"“{word}”{reading} {verdict}."


def common_beginning(word: str, other: str) -> str:
    return commonprefix([word, other])  # noqa: RUF071 - these are words, not paths


def bases(rest: str, suffix: str) -> list[str]:
    """What a word may have been before a suffix was added, likeliest first.

    A final e is dropped (hop-ing), a final letter doubled (hopp-ing), a final y made i (easi-er).
    """
    found = [rest]
    if suffix.startswith(VOWELS):
        if rest[-1:] == rest[-2:-1] and not rest.endswith(VOWELS):
            found += [rest[:-1], rest + "e"]
        else:
            found.insert(0, rest + "e")
    if rest.endswith("i"):
        found.append(rest[:-1] + "y")
    return found


class Endings(Generic[T]):
    """Suffixes, each with a value, looked up from a word's end at a cost that the length of the list does not raise."""

    def __init__(self, values: dict[str, T]) -> None:
        self._values = values
        self._tails = {suffix[at:] for suffix in values for at in range(len(suffix))}

    def cuts(self, word: str) -> Iterator[tuple[str, str, T]]:
        """Each way to read the word as a rest and a suffix, with the suffix's value. The shortest suffix is first."""
        if len(word) > LONGEST_WORD:
            return
        for at in range(len(word) - 1, 0, -1):
            suffix = word[at:]
            if suffix not in self._tails:
                return
            if suffix in self._values:
                yield word[:at], suffix, self._values[suffix]


def joined(links: Iterable[tuple[str, str]]) -> dict[str, str]:
    """For each linked word, the shortest of all the words that a chain of links leads to."""
    parents: dict[str, str] = {}

    def find(word: str) -> str:
        while (parent := parents.setdefault(word, word)) != word:
            parents[word] = parents[parent]  # Halving the path keeps long chains cheap.
            word = parents[word]
        return word

    for link in links:
        first, second = find(link[0]), find(link[1])
        parents[first] = parents[second] = first if (len(first), first) < (len(second), second) else second
    return {word: find(word) for word in parents}
