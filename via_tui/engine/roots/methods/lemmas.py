"""The default root method for languages other than English: each form goes with its lemma."""

from collections.abc import Iterator
from functools import cached_property

from via_tui.engine.language import Language
from via_tui.engine.roots.endings import Step
from via_tui.engine.roots.lexicon import Lexicon, lexicon_of, lexicon_stamp
from via_tui.engine.roots.methods.words import LONGEST_WORD
from via_tui.engine.text.elisions import cut_apart

SHORTEST_STEM = 4
"""So much must be left of an unknown word, and stand before the last part of a compound."""
SHORTEST_LAST_PART, SHORTEST_VERB = 5, 3
COMMON = 3
"""The least Zipf frequency of a compound's last part."""
_UNSTRESSED = str.maketrans("áéíóú", "aeiou")


class Lemmas:
    """Inflections are joined, but no derivations. Every result depends on the word alone."""

    def __init__(self, language: Language) -> None:
        self._language, self._rules = language, language.words
        self.stamp = f"{lexicon_stamp()} {language.code}"
        self._steps: dict[str, Step | None] = {}

    @cached_property
    def _lexicon(self) -> Lexicon:
        return lexicon_of(self._language)

    def root(self, word: str) -> str:
        step = self._step(word)
        label = (step.word if step else word).casefold()  # Kuß is Kuss.
        for letter, same in map(str.split, self._rules.same_letters):
            label = label.replace(letter, same)
        return label

    def plain(self, word: str) -> str:
        return self.root(word)

    def lemma(self, word: str) -> str:
        step = self._step(word)
        return step.word if step and not step.derives else word

    def explain(self, word: str) -> str:
        if (step := self._step(word)) and step.word != word:
            return f"“{word}” {step.reason} “{step.word}”."
        if step:
            return f"“{word}” is its own root: the dictionary of {self._language.name} has it as a lemma."
        return f"“{word}” is its own root: no dictionary of {self._language.name} that VIA has lists it."

    def _step(self, word: str) -> Step | None:
        if word not in self._steps:
            self._steps[word] = next(self._readings(word), None) if len(word) <= LONGEST_WORD else None
        return self._steps[word]

    def _readings(self, word: str) -> Iterator[Step]:
        """The ways to get from a form to its root, the surest first."""
        lemmas, rules = self._lexicon.lemmas, self._rules
        if self._language.reading.own_elided and (bare := cut_apart(word, self._language.reading)[-1]) != word:
            yield Step(self.lemma(bare), "is read as a form of")  # Someone has typed l'amour, or dit-il.
        if word in lemmas:
            yield Step(lemmas[word], "is a form of")
        if word[:1] in "#@":
            return
        for spelling in self._spellings(word):
            if spelling in lemmas:
                yield Step(lemmas[spelling], "is another spelling of a form of")
        for verb in self._without_clitics(word):
            if verb in lemmas:
                yield Step(lemmas[verb], "has a pronoun written on to a form of")
        if rules.closes_compounds:
            for at in range(SHORTEST_STEM, len(word) - SHORTEST_LAST_PART + 1):
                if word[at:] in lemmas and self._lexicon.commonness(lemmas[word[at:]]) >= COMMON:
                    yield Step(word[:at] + lemmas[word[at:]], "is by its last part a form of")
        for ending in _longest_first(rules.endings):
            stem = word.removesuffix(ending)
            if stem != word and len(stem) >= SHORTEST_STEM:
                yield Step(stem, "is in no dictionary, and without its ending is", derives=True)

    def _without_clitics(self, word: str) -> Iterator[str]:
        """The verb may have gained an accent, as in dándole, or lost a vowel, as in dirgli."""
        for clitic in _longest_first(self._rules.clitics):
            verb = word.removesuffix(clitic)
            if verb != word and len(verb) >= SHORTEST_VERB:
                yield from (verb + ending for ending in sorted(self._rules.dropped_endings))
                yield from (verb, verb.translate(_UNSTRESSED))

    def _spellings(self, word: str) -> Iterator[str]:
        """Other ways to write a word: each older spelling undone alone, and then all together."""
        yield from (word + ending for ending in sorted(self._rules.dropped_endings) if len(word) >= SHORTEST_STEM)
        modern = word
        for old, new in map(str.split, self._rules.same_letters + self._rules.older_spellings):
            yield word.replace(old, new)
            modern = modern.replace(old, new)
        yield modern


def _longest_first(endings: frozenset[str]) -> list[str]:
    return sorted(endings, key=lambda ending: (-len(ending), ending))
