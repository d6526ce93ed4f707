"""The class of a word where it stands: noun, verb, article and so on."""

import re
from functools import cache

import numpy as np
from numpy.typing import NDArray

from via_tui.engine.base.arrays import Flags, Floats, Ints, flags
from via_tui.engine.base.results import keep, kept
from via_tui.engine.evidence.syntax.grammar import english_grammar
from via_tui.engine.evidence.syntax.kinds import kinds_of
from via_tui.engine.language import Language
from via_tui.engine.roots.function_words import FILE
from via_tui.engine.text import Text
from via_tui.engine.text.words import chunks

Classes = NDArray[np.str_]
UNCLASSED = "word"
REACH = 2
"""How many words to each side have a say in a word's class."""
NAME_INSIDE, NAME_AT_START = 3.0, 0.05
"""How much likelier a word with a capital is to be a name than a common noun."""
HEADINGS = {
    "determiner": "determiners",
    "preposition": "prepositions",
    "pronoun": "pronouns|possessives",
    "conjunction": "conjunctions",
    "auxiliary": "auxiliaries",
    "adverb": "words that ask",
    "particle": "particles",
}
"""Outside English, a function word has its class from the heading that it stands under in the language's list."""


def classes_at(text: Text, positions: Ints) -> Classes:
    if text.language.is_english:
        return keep(text, _EnglishClasses, text).at(positions)
    classes: Classes = _listed_classes(text)[text.form_ids[positions]]
    if text.language.words.capitalises_nouns:
        classes[(classes == UNCLASSED) & _has_telling_capital(text)[positions]] = "noun"
    return classes


@kept()
def breaks(text: Text) -> Flags:
    """Whether a mark, a number or a sentence's end stands before each word. One more entry is for the text's end."""
    is_printed = np.concatenate([*(_is_printed(points) for _, points in chunks(text.body)), [False]])
    gaps = np.column_stack([text.ends[:-1], text.starts[1:]]).ravel()
    found = flags(len(text) + 1, np.append(text.sentence_starts, len(text)))
    found[1:-1] |= np.logical_or.reduceat(is_printed, gaps)[::2] & (text.starts[1:] > text.ends[:-1])
    return found


def _is_printed(points: NDArray[np.uint32]) -> Flags:
    """White space is not, nor the signs that stand for a kind of type."""
    is_printed: Flags = (points > ord(" ")) & (points != ord("\xa0")) & (points != ord("_")) & (points != ord("*"))
    return is_printed


@kept()
def _has_telling_capital(text: Text) -> Flags:
    """A capital says nothing at the start of a sentence or a line of verse, or where most words have one."""
    if 2 * text.capitalised.sum() > len(text):
        return np.zeros(len(text), dtype=bool)
    is_telling: Flags = text.capitalised & ~flags(len(text), text.sentence_starts)
    if text.kind in ("verse", "play"):
        is_telling[1:] &= np.diff(text.line_of) == 0
    return is_telling


class _EnglishClasses:
    """A hidden Markov model. It looks up only the forms that it meets, so that one word of a long book is quick."""

    def __init__(self, text: Text) -> None:
        self._text, self._grammar = text, english_grammar()
        self._kinds = np.zeros((len(text.forms), len(self._grammar.numbers)), dtype=np.float32)
        self._is_known, self._is_listed = np.zeros((2, len(text.forms)), dtype=bool)

    def at(self, positions: Ints) -> Classes:
        names, numbers = np.unique(self._grammar.classes, return_inverse=True)
        chances = self._weights(positions) * self._say(positions, -1) * self._say(positions, 1)
        classes: Classes = names[(chances @ np.eye(len(names), dtype=np.float32)[numbers]).argmax(axis=1)]
        return classes

    def _say(self, positions: Ints, side: int) -> Floats:
        """How well each kind suits the words to one side, from the farthest inward. It starts anew at a break."""
        affinity = self._grammar.affinity if side < 0 else self._grammar.affinity.T
        at_break = affinity[self._grammar.numbers["break"]]
        say: Floats = np.ones((len(positions), len(affinity)), dtype=np.float32)
        for distance in range(REACH, 0, -1):
            others = positions + side * distance
            say = (say * self._weights(others.clip(0, len(self._text) - 1))) @ affinity
            say[breaks(self._text).take(others + 1 if side < 0 else others, mode="clip")] = at_break
        return say

    def _weights(self, positions: Ints) -> Floats:
        """A row for each word, with the weight of each kind before its neighbours are heard."""
        text, numbers, forms = self._text, self._grammar.numbers, self._text.form_ids[positions]
        for form in np.unique(forms[~self._is_known[forms]]).tolist():
            kinds = kinds_of(text.forms[form])
            total = sum(kinds.values())
            for kind, weight in kinds.items():
                self._kinds[form, numbers[kind]] = weight / total
            self._is_listed[form] = text.forms[form] in self._grammar.listed or "'" in text.forms[form]
            self._is_known[form] = True
        weights: Floats = self._kinds[forms]
        may_be_name = text.capitalised[positions] & ~self._is_listed[forms]
        by_capital = np.where(_has_telling_capital(text)[positions[may_be_name]], NAME_INSIDE, NAME_AT_START)
        as_noun = weights[may_be_name, numbers["noun"]] + weights[may_be_name, numbers["plural"]]
        weights[may_be_name, numbers["name"]] = by_capital * as_noun  # So Armed Forces keeps its adjective.
        return weights


@kept()
def _listed_classes(text: Text) -> Classes:
    listed = _function_classes(text.language)
    return np.array([listed.get(form, UNCLASSED) for form in text.forms], dtype="U12")


@cache
def _function_classes(language: Language) -> dict[str, str]:
    """A word that stands under several headings has the first."""
    found: dict[str, str] = {}
    for heading, words in re.findall(r"^#(.*)\n([^#]*)", "\n".join(language.data(FILE)), re.MULTILINE):
        if name := next((name for name, said in HEADINGS.items() if re.search(said, heading.lower())), None):
            found = dict.fromkeys(words.split(), name) | found
    return found
