"""Finds a word's prefix, if it has one. The table's word lists decide first, and then the evidence score."""

from typing import NamedTuple

from via_tui.engine.io.cache import digest
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import lexicon_stamp
from via_tui.engine.roots.methods.best import LONGEST_WORD, Best
from via_tui.engine.roots.prefixes.evidence import Judge, Nearness, PrefixScore
from via_tui.engine.roots.prefixes.table import EXCLUDED, INCLUDED, TWO_WAYS, Cues, Prefix, default_table, read_prefixes
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.text import as_form

SHORTEST_BASE = 2
LIST_WORDING = {
    INCLUDED: "the table includes it",
    EXCLUDED: "the table excludes it",
    TWO_WAYS: "the table says that it mostly has a meaning of its own",
}
NEARNESS_WORDING = {
    Nearness.APART: "the two are not near each other in Roget",
    Nearness.REFERRED: "their heads in Roget refer to each other",
    Nearness.KIN: "their root groups are near each other in Roget",
    Nearness.NEIGHBOURS: "the two stand in neighbouring, opposite or closely linked heads of Roget",
    Nearness.SHARED: "the two share a head of Roget",
    Nearness.TIED: "the two, or their root groups, share more of their heads in Roget than chance would give",
}


class Split(NamedTuple):
    prefix: str
    base: str
    """The rest of the word, with its inflection."""


class CandidateSplit(NamedTuple):
    """One way to split a word, and whether that split is accepted (`holds`)."""

    split: Split
    holds: bool
    reason: str = ""
    """Why the split was accepted or rejected. Empty if the evidence score decided."""
    evidence: PrefixScore | None = None
    doubtful: bool = False
    cues: Cues | None = None

    @property
    def rank(self) -> tuple[float, bool, int]:
        """The sort key. A split decided by a list or a hyphen outranks any scored one, so exclusions always apply."""
        return self.evidence.points if self.evidence else float("inf"), self.holds, len(self.split.prefix)


class Prefixes:
    """Every result depends on the word and the table alone, never on the text or on the thesaurus in use."""

    def __init__(self, table: RuleFile | None = None) -> None:
        table = table or default_table()
        self._prefixes = read_prefixes(table)
        self._lengths = sorted({len(letters) for letters in self._prefixes})
        self._roots = Best()
        self._judge = Judge(self._roots)
        self.stamp = f"{lexicon_stamp()} {digest(table.content.encode())}"
        """A cache key that changes whenever a result might."""

    def split(self, word: str) -> Split | None:
        reading = self._best_reading(word)
        return reading.split if reading and reading.holds else None

    def doubtful(self, word: str) -> Split | None:
        """The split of a word that also has a meaning of its own, as recover has. Only its context can decide."""
        reading = self._best_reading(word)
        return reading.split if reading and reading.doubtful else None

    def cues(self, word: str) -> Cues | None:
        """The table's own cues for a doubtful word, if it gives any."""
        reading = self._best_reading(word)
        return reading.cues if reading else None

    def explain(self, word: str) -> str:
        reading = self._best_reading(word)
        if not reading:
            return f"“{word}” has no prefix: it is not a prefix of the table followed by a word."
        parts = f"{reading.split.prefix}- and “{reading.split.base}”"
        return f"“{word}” is {'' if reading.holds else 'not '}{parts}: {reading.reason or _wording(reading)}."

    def _best_reading(self, word: str) -> CandidateSplit | None:
        word = as_form(word)
        if len(word) > LONGEST_WORD:
            return None
        readings = (self._read(word, prefix) for size in self._lengths if (prefix := self._prefixes.get(word[:size])))
        return max(filter(None, readings), key=lambda reading: reading.rank, default=None)

    def _read(self, word: str, prefix: Prefix) -> CandidateSplit | None:
        rest = word.removeprefix(prefix.letters)
        base = rest.removeprefix("-")
        if len(base) < (1 if prefix.kind == "always" else SHORTEST_BASE) or not base[0].isalpha():
            return None
        split = Split(prefix.letters, base)
        if entry := prefix.entry(word, self._roots.lemma):
            sign, cues = prefix.signs[entry], prefix.cues.get(entry)
            reason = _cue_wording(cues) if cues else LIST_WORDING[sign]
            return CandidateSplit(split, sign == INCLUDED, reason, doubtful=sign == TWO_WAYS, cues=cues)
        if prefix.kind == "listed" or (prefix.before and base[0] not in prefix.before):
            return None
        if prefix.kind == "always":
            return CandidateSplit(split, True, "the table does not exclude it")
        if rest != base and base.partition("-")[0] in function_words():  # A phrase, such as up-to-date.
            return None
        if rest != base and prefix.kind != "rare" and len(prefix.letters) > 1:
            return CandidateSplit(split, True, "the hyphen marks the prefix")
        if word in function_words() or not (pair := self._uninflected(prefix.letters, base)):
            return None
        # A free prefix needs no other evidence, so its base must at least have a meaning.
        if prefix.kind == "free" and pair[1] in function_words() and not self._judge.has_heads(pair[1]):
            return None
        evidence = self._judge.weigh(prefix, *pair)
        return CandidateSplit(split, evidence.points > 0, evidence=evidence, doubtful=evidence.doubtful)

    def _uninflected(self, prefix: str, base: str) -> tuple[str, str] | None:
        """The word and its base without inflection, so that all forms score alike. None if the base is no word."""
        base = base.removesuffix("'s")
        first, hyphen, _ = base.partition("-")
        if hyphen:  # In unheard-of, the first part decides.
            base = first
        if "'" in base:
            base = self._roots.lemma(base)
        if not self._judge.is_word(base):
            return None
        word = prefix + base
        lemma, base_lemma = self._roots.lemma(word), self._roots.lemma(base)
        if lemma == word:
            return (word, base) if self._judge.is_known(word) else (prefix + base_lemma, base_lemma)
        # The ending must belong to the base: "reaching" is a form of reach, and has nothing to do with aching.
        stem = lemma.removeprefix(prefix)
        return (lemma, stem) if stem != lemma and len(stem) >= SHORTEST_BASE and self._judge.is_word(stem) else None


def _cue_wording(cues: Cues) -> str:
    return f"the table gives it the prefix only after {cues.threshold + 1} or more uses of {', '.join(cues.words)}"


def _wording(reading: CandidateSplit) -> str:
    """The reason for a decision that the evidence score made, as a clause."""
    assert reading.evidence
    nearness, in_roget = reading.evidence.nearness, reading.evidence.in_roget
    fact = NEARNESS_WORDING[nearness] if in_roget else "Roget gives the word no meaning of its own"
    if reading.holds == (nearness >= Nearness.KIN or not in_roget):
        return fact
    if reading.holds and reading.evidence.is_typical:
        return "the word stands in a head of Roget that is full of words with this prefix"
    if reading.holds:
        return f"{fact}, but the prefix is often put before such words"
    return f"{fact}, but that is too little for this prefix and so short or rare a base, or so common a word"
