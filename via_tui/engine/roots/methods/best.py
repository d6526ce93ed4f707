"""The default root method: undo spelling, inflection and suffixes, one known word at a time."""

from functools import cached_property

from via_tui.engine.io.cache import cached, digest
from via_tui.engine.roots.derivation import read_suffixes, underive
from via_tui.engine.roots.endings import Step
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.inflection import guess_singular, is_irregular, uninflect
from via_tui.engine.roots.lexicon import Lexicon, english, lexicon_stamp
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.roots.spelling import respell, spell_out, without_stops

LONGEST_WORD = 50
MANY_WORDS = 4_000


class Best:
    """Every result depends on the word alone, never on the text or on the thesaurus in use."""

    def __init__(self, table: RuleFile | None = None) -> None:
        """`table` takes the place of data/suffixes.txt."""
        self._suffixes = read_suffixes(table)
        self.stamp = lexicon_stamp() + (f" {digest(ascii(table.content).encode())}" if table else "")
        """A cache key that changes whenever a result might."""
        self._steps: dict[str, Step | None] = {}
        self._common: dict[str, str] = {}
        """For each common word, its root, plain form and lemma, separated by spaces."""

    def expect(self, words: int) -> None:
        """Prepares for this number of words. If they are many, loading cached results for common English is faster."""
        if words > MANY_WORDS and not self._common:
            name = f"common-{digest(self.stamp.removeprefix(lexicon_stamp()).encode())[:16]}"
            keys, values = cached(name, self.stamp, self._common_results)
            self._common = dict(zip(keys.split("\n"), values.split("\n"), strict=True))

    def _common_results(self) -> tuple[str, str]:
        words = self._lexicon.common_forms()
        return "\n".join(words), "\n".join(f"{self.root(word)} {self.plain(word)} {self.lemma(word)}" for word in words)

    @cached_property
    def _lexicon(self) -> Lexicon:
        return english()

    def root(self, word: str) -> str:
        """The label that all forms of the word's root group share.

        A label is not a form, so do not ask for its root: founded gives found, but found gives find.
        """
        return known.partition(" ")[0] if (known := self._known(word)) else self._path(word)[-1]

    def _known(self, word: str) -> str | None:
        """The cached results for a word. Its possessive and hyphenated spellings have its root and plain form."""
        if (known := self._common.get(word)) or word.isalpha() or word in function_words():
            return known
        solid = word.replace("-", "")
        return None if solid in function_words() else self._common.get(_without_possessive(solid))

    def plain(self, word: str) -> str:
        """The word without inflection, in one spelling, but with its suffixes: honours gives honor."""
        return known.split()[1] if (known := self._known(word)) else self._path(word, derive=False)[-1]

    def lemma(self, word: str) -> str:
        """The word without its inflection: angel for angel's, go for went."""
        if known := self._common.get(word):
            return known.split()[2]
        word = _without_possessive(word)
        first, hyphen, last = word.rpartition("-")
        if len(last) > LONGEST_WORD or last in function_words():
            return word
        lexicon, lemma = self._lexicon, last
        if "'" in lemma and (step := uninflect(lemma, lexicon) or spell_out(lemma, lexicon)):
            lemma = step.word
        if step := uninflect(lemma, lexicon):
            lemma = step.word
        if hyphen and self.root(first + lemma) != self.root(word):  # The lemma of blue-eyed is not blue-eye.
            return word
        return first + hyphen + lemma

    def explain(self, word: str) -> str:
        """A sentence that gives the steps from a form to its root."""
        path = self._path(word)
        if len(path) == 1:
            return f"“{word}” is its own root: no rule leads from it to a simpler word."
        steps = (f"{step.reason} “{step.word}”" for before in path[:-1] if (step := self._steps[before]))
        return f"“{word}” {', which '.join(steps)}."

    def _path(self, word: str, derive: bool = True) -> list[str]:
        """The word and each word that the rules lead to from it. Without `derive`, it stops before cutting a suffix."""
        path = [word]
        while (step := self._step(path[-1])) and (derive or not step.derives):
            if step.word in path:  # All the words of a cycle get its shortest word as their root.
                circle = path[path.index(step.word) :]
                return path[: path.index(min(circle, key=lambda word: (len(word), word))) + 1]
            path.append(step.word)
            if self._is_namesake(step.word, path[-2]):
                break
        return path

    def _is_namesake(self, base: str, word: str) -> bool:
        """Whether the base is a homograph of an irregular form: "found" in "founded" is not the past of "find"."""
        return (
            word.endswith(("ed", "ing", "s", "er", "ion"))
            and "'" not in word
            and "-" not in word
            and is_irregular(base, self._lexicon)
        )

    def _step(self, word: str) -> Step | None:
        if word not in self._steps:
            self._steps[word] = self._find_step(word)
        return self._steps[word]

    def _find_step(self, word: str) -> Step | None:
        if "-" in word and (solid := word.replace("-", "")):
            return Step(solid, "is read without hyphens as")
        if len(word) > LONGEST_WORD or word in function_words():
            return None
        if (owner := _without_possessive(word)) != word:
            return Step(owner, "is a form of")
        if word[:1] in "#@":
            return None
        lexicon = self._lexicon
        if word.endswith("."):
            return without_stops(word, lexicon)
        return (
            uninflect(word, lexicon)
            or spell_out(word, lexicon)
            or respell(word, lexicon)
            or underive(word, self._suffixes, lexicon)
            or guess_singular(word, lexicon)
        )


def _without_possessive(word: str) -> str:
    return word.removesuffix("'s") or word
