"""The kinds of English word, and how often one follows another, as word-classes.toml says."""

import tomllib
from collections import defaultdict
from functools import cache

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.language import ENGLISH

SELDOM = 0.15
RARE = 0.15
"""How often in a hundred a kind follows one that does not name it."""


class Grammar:
    def __init__(self, kinds: dict[str, dict[str, str]]) -> None:
        self.numbers = {kind: number for number, kind in enumerate(kinds)}
        self.classes = [fields["class"] for fields in kinds.values()]
        self.listed: defaultdict[str, dict[str, float]] = defaultdict(dict)
        """For each word of the dictionary, the weight of each kind that it can be."""
        self.endings = {ending: kind for kind in kinds for ending in kinds[kind].get("endings", "").split()}
        follows = np.full((len(kinds), len(kinds)), RARE)
        for kind, fields in kinds.items():
            for field, weight in (("words", 1.0), ("seldom", SELDOM)):
                for word in fields.get(field, "").split():
                    self.listed[word][kind] = weight
            cells = fields["next"].split()
            for following, share in zip(cells[::2], cells[1::2], strict=True):
                follows[self.numbers[kind], self.numbers[following]] = float(share)
        follows /= follows.sum(axis=1, keepdims=True)
        usual = np.linalg.matrix_power(follows, 64)[0]
        self.affinity: Floats = (follows / usual).astype(np.float32)
        """How much likelier than elsewhere the kind of each column is after the kind of each row."""


@cache
def english_grammar() -> Grammar:
    return Grammar(tomllib.loads(ENGLISH.data("word-classes.toml")[0]))
