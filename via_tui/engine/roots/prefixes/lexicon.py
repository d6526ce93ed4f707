"""What the prefix test knows of English: how common words are, and where their root groups stand in Roget."""

from collections import defaultdict
from functools import cache
from importlib.metadata import version
from math import log10
from typing import Any, NamedTuple

from via_tui.engine.io.cache import cached
from via_tui.engine.roots.lexicon import english, lexicon_stamp
from via_tui.engine.roots.methods.best import Best

RAREST = 1.5


class PrefixLexicon(NamedTuple):
    """Heads are written as in the lexicon, a character each."""

    frequencies: dict[str, float]
    """On the Zipf scale: 3 is once in a million words, 4 ten times."""
    group_heads: dict[str, str]
    """The heads of all the words with a root."""
    linked: dict[str, str]
    """For each head, its neighbours and opposites."""
    referred: dict[str, str]
    """For each head, those it refers to or that refer to it."""


@cache
def prefix_lexicon_stamp() -> str:
    return f"{lexicon_stamp()} {version('wordfreq')}"


@cache
def prefix_lexicon() -> PrefixLexicon:
    return PrefixLexicon(*cached("prefixes", prefix_lexicon_stamp(), _gather))


def _gather() -> list[dict[str, Any]]:
    from wordfreq import get_frequency_dict

    lexicon, best = english(), Best()
    zipfs = {word: log10(share) + 9 for word, share in get_frequency_dict("en").items() if word in lexicon.lemmas}
    groups: defaultdict[str, set[str]] = defaultdict(set)
    for word, heads in lexicon.heads.items():
        groups[best.root(word)].update(heads)
    return [
        {word: round(zipf, 1) for word, zipf in zipfs.items() if zipf >= RAREST},
        *map(_joined, (groups, *_links())),
    ]


def _links() -> tuple[dict[str, set[str]], dict[str, set[str]]]:
    from via_tui.engine.thesaurus import default_thesaurus

    heads = default_thesaurus().heads
    marks = {head.id: chr(number) for number, head in enumerate(heads, ord("A"))}
    linked: dict[str, set[str]] = {mark: set() for mark in marks.values()}
    referred: dict[str, set[str]] = {mark: set() for mark in marks.values()}
    for at, head in enumerate(heads):
        neighbours = [other.id for other in heads[at + 1 : at + 3] if other.above == head.above]
        for table, ids in (linked, [*neighbours, *head.opposites]), (referred, [id_ for _, id_ in head.references]):
            for id_ in marks.keys() & ids:
                table[marks[head.id]].add(marks[id_])
                table[marks[id_]].add(marks[head.id])
    return linked, referred


def _joined(table: dict[str, set[str]]) -> dict[str, str]:
    return {key: "".join(sorted(heads)) for key, heads in table.items()}
