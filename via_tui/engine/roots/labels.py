"""The label that a method gives to each word and phrase, before any correction."""

from collections.abc import Callable
from functools import cached_property

from msgspec.structs import replace

from via_tui.engine.decisions import Grouping, OwnList
from via_tui.engine.io.cache import cached, code_digest, digest
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon, lexicon_of
from via_tui.engine.roots.methods import make_method
from via_tui.engine.roots.methods.best import Best
from via_tui.engine.roots.methods.lemmas import Lemmas
from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.roots.rule_file import RuleFile, built_in
from via_tui.engine.text import Text
from via_tui.engine.text.elisions import cut_apart
from via_tui.engine.thesaurus import Thesaurus

WORTH_CACHING = 5_000
"""The labels of a thesaurus with fewer words are found faster than they are read back."""

# How function words inflect inside a phrase: "be in love" is in "was in love", "one's leave" in "her leave".
_IN_PHRASES = {
    form: base
    for base, forms in {
        "be": "am is are was were been wert",
        "have": "has had having hath hast",
        "do": "does did doth doing done",
        "one's": "my thy his her its our your their",
        "oneself": "myself thyself himself herself itself ourselves yourself yourselves themselves",
    }.items()
    for form in forms.split()
}


def parts(phrase: str) -> list[str]:
    return phrase.replace("-", " ").replace(", ", " ").split()


def table(grouping: Grouping, role: str) -> RuleFile | None:
    return next((RuleFile(one.file, one.content) for one in grouping.lists if one.role == role), None)


def with_suffixes(grouping: Grouping, suffixes: tuple[str, ...]) -> Grouping:
    """The grouping, with more suffixes for the method `stems`. They come first, so that the list's marks hold."""
    if not suffixes:
        return grouping
    name, content = table(grouping, "stems") or built_in("stems.txt")
    longer = OwnList("stems", name, "\n".join([*suffixes, content]))
    return replace(grouping, lists=(*(one for one in grouping.lists if one.role != "stems"), longer))


class Labeller:
    def __init__(self, text: Text, grouping: Grouping, thesaurus: Thesaurus) -> None:
        self.text, self.grouping, self._loaded = text, grouping, thesaurus
        language, own_list = text.language, table(grouping, "function words")
        self.also_nouns = frozenset[str]()
        """Function words of the language that are left out of `function_words`, since each use is told by its case."""
        if grouping.method == "best" and not own_list and language.words.capitalises_nouns:
            self.also_nouns = language.words.nouns_by_their_capital
        self.function_words = function_words(own_list, language) - self.also_nouns
        content = [form for form in text.forms if form not in self.function_words]
        self.method = make_method(grouping.method, content, thesaurus, table(grouping, grouping.method), language)
        self.inflections: Best | Lemmas
        """What undoes inflection, whichever method makes the root groups."""
        if isinstance(self.method, Best | Lemmas):
            self.inflections = self.method
        else:
            self.inflections = Best() if language.is_english else Lemmas(language)
        self._labels: dict[str, str] = {}
        self._of_thesaurus: dict[tuple[str, Thesaurus], list[str]] = {}

    @property
    def lexicon(self) -> Lexicon:
        return lexicon_of(self.text.language)

    def prepare(self) -> None:
        """Get ready for work on all the text's forms."""
        if isinstance(self.method, Best):
            self.method.expect(len(self.text.forms))

    def recall(self, labels: dict[str, str]) -> None:
        """Take the labels that this method once gave the text's forms."""
        self._labels |= labels

    @cached_property
    def prefixes(self) -> Prefixes:
        return Prefixes(table(self.grouping, "prefixes"))

    def label(self, word: str) -> str:
        if word not in self._labels:
            if " " in word:
                self._labels[word] = self.pattern(word)
            else:
                self._labels[word] = word if word in self.function_words else self.method.root(self.base(word))
        return self._labels[word]

    def text_labels(self) -> list[str]:
        """The label of each of the text's forms."""
        self.prepare()
        if not self.grouping.join_prefixes:  # The usual case, without a step for each form that it does not need.
            root, function_words = self.method.root, self.function_words
            return [form if form in function_words else root(form) for form in self.text.forms]
        return list(map(self.label, self.text.forms))

    def base(self, word: str) -> str:
        """The word, without its prefixes if those are being joined."""
        while self.grouping.join_prefixes and (split := self.prefixes.split(word)):
            if split.base in self.function_words or len(split.base) >= len(word):
                break
            word = split.base
        return word

    def explain(self, form: str) -> str:
        base = self.base(form)
        of_base = self.method.explain(base)
        return of_base if base == form else f"{self.prefixes.explain(form)} {of_base}"

    def in_phrase(self, word: str) -> str:
        """What a word is matched by inside a phrase: itself without inflection. Suffixes would match too much."""
        word = word.lower()
        if self.grouping.method == "none":
            return word
        if word in _IN_PHRASES and self.text.language.is_english:
            return _IN_PHRASES[word]
        return self.inflections.plain(word)

    def pattern(self, phrase: str) -> str:
        return " ".join(map(self.in_phrase, self.words_of(phrase)))

    def words_of(self, phrase: str) -> list[str]:
        """The words in a row that a text has for a phrase: three for coup d'état."""
        rules = self.text.language.reading
        if "'" in phrase and rules.own_elided:
            return [word for part in parts(phrase) for word in cut_apart(part, rules)]
        return parts(phrase)

    def thesaurus_labels(self, thesaurus: Thesaurus) -> list[str]:
        return self._for_each_word("labels", thesaurus, self.label)

    def hyphenated_patterns(self, thesaurus: Thesaurus) -> list[str]:
        return self._for_each_word("hyphens", thesaurus, self.hyphenated_pattern)

    def hyphenated_pattern(self, entry: str) -> str:
        """The other way to find an entry with a hyphen: a compound as several words, and a phrase with its hyphen."""
        if "-" not in entry:
            return ""
        return " ".join(map(self.in_phrase, entry.replace(", ", " ").split())) if " " in entry else self.pattern(entry)

    def _for_each_word(self, name: str, thesaurus: Thesaurus, function: Callable[[str], str]) -> list[str]:
        def make() -> list[str]:
            return list(map(function, thesaurus.words))

        if thesaurus is not self._loaded:  # An edited one has few words that are new.
            known = dict(zip(self._loaded.words, self._for_each_word(name, self._loaded, function), strict=True))
            if len(thesaurus.word_numbers.keys() - known.keys()) < WORTH_CACHING:
                return [known[word] if word in known else function(word) for word in thesaurus.words]
        if (name, thesaurus) not in self._of_thesaurus:
            if len(thesaurus.words) < WORTH_CACHING or not self.method.stamp:
                self._of_thesaurus[name, thesaurus] = make()
            else:
                subject = digest(f"{self.grouping!a} {self.text.language.code} {thesaurus.stamp}".encode())[:16]
                stamp = self.method.stamp + self.inflections.stamp + code_digest("roots")
                self._of_thesaurus[name, thesaurus] = cached(f"{name}-{subject}", stamp, make)
        return self._of_thesaurus[name, thesaurus]
