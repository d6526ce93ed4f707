"""Which languages a text is in, by how often each language uses the words of each paragraph."""

import unicodedata
from collections import Counter
from importlib.metadata import version
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints, distinct, ranges
from via_tui.engine.io.cache import cached
from via_tui.engine.language.model import ENGLISH, UNKNOWN, Entry, Language, entries

NOTICED = 0.02
"""A language is noticed if it has this share of a text."""
MIXED = 0.1
"""A text is mixed if the languages beside its main one have this share."""
FEWEST_PARAGRAPHS, FEWEST_WORDS = 3, 20
"""Less than this in other languages is only quotation."""
MOST_PARAGRAPHS, MOST_WORDS = 2000, 200
"""So many paragraphs are weighed, each by no more than so many words."""
LISTED = 4000
"""How many of each language's commonest words are looked for."""

# Evidence is the logarithm to base 10 of a word's share in a language.
UNLISTED, OTHER_SCRIPT = -6.0, -12.0
SURE = 6
"""A language must make the words a million times as likely as another does, to be preferred to it."""
FUNCTION_WORD = -3.0
"""A word with more evidence than this is so common that it is likely a function word."""
SURE_BY_CONTENT = 40
"""Takes the place of SURE where a text has no function word of the language, and may only borrow, as in déjà vu."""
NAME = 0.3
"""The weight of a word with a capital, since Los Angeles says little about the language around it."""
LEAST_LISTED = 0.25
"""A language's commonest words make at least this share of any text in it."""


class Detected(NamedTuple):
    language: Language
    others: tuple[str, ...] = ()
    """The codes of any languages that have too little of the text to make it mixed."""
    share_of_others: float = 0


def detect(forms: list[str], form_ids: Ints, capitalised: Flags, paragraph_starts: Ints) -> Detected:
    """A text is English unless there is sure evidence of another language."""
    starts = distinct(np.append(0, paragraph_starts))
    starts = starts[starts < len(form_ids)]
    sizes = np.diff(starts, append=len(form_ids))
    if not len(starts) or sizes[_look_foreign(forms, form_ids, starts)].sum() < NOTICED * len(form_ids):
        return Detected(ENGLISH)  # No list of frequencies has been read, so English costs next to nothing.
    chosen = distinct(np.linspace(0, len(starts) - 1, MOST_PARAGRAPHS).astype(np.int64))
    starts, sizes = starts[chosen], sizes[chosen]
    return _Evidence(forms, form_ids, capitalised, starts, sizes).verdict()


def _look_foreign(forms: list[str], form_ids: Ints, starts: Ints) -> Flags:
    """Which paragraphs have more accents and telltale words of other languages than telltale words of English."""
    signs = {word: 1 for entry in entries().values() for word in entry.telltale_words.split()}
    signs |= dict.fromkeys(entries()[ENGLISH.code].telltale_words.split(), -1)
    of_form = np.array([signs.get(form, 0) if form.isascii() else 1 for form in forms], dtype=np.int32)
    are_foreign: Flags = np.add.reduceat(of_form[form_ids], starts) > 0
    return are_foreign


class _Evidence:
    """How likely each language makes each of some paragraphs. English is language 0."""

    def __init__(self, forms: list[str], form_ids: Ints, capitalised: Flags, starts: Ints, sizes: Ints) -> None:
        self._languages, self._sizes = detectable(), sizes
        read = sizes.clip(max=MOST_WORDS)
        positions, firsts = ranges(starts, read), np.cumsum(read) - read
        used, words = np.unique(form_ids[positions], return_inverse=True)
        of_forms = _of_forms([forms[form] for form in used.tolist()], self._languages)
        weights = np.where(capitalised[positions], NAME, 1)
        self._scores: Floats = np.array([np.add.reduceat(one[words] * weights, firsts) for one in of_forms])
        self._listed: Floats = np.array(
            [np.add.reduceat((one[words] > UNLISTED) * weights, firsts) for one in of_forms]
        )
        self._weights: Floats = np.add.reduceat(weights, firsts)
        # To tell a language from English, each form counts once, and a single letter not at all.
        once = np.zeros(len(used))
        np.maximum.at(once, words, weights)
        once[[len(forms[form]) == 1 for form in used.tolist()]] = 0
        self._leads: Floats = (of_forms - of_forms[0]) @ once
        self._has_grammar: Flags = ((of_forms > FUNCTION_WORD) | (of_forms[0] == OTHER_SCRIPT)).any(axis=1)

    def verdict(self) -> Detected:
        first = int(self._scores.sum(axis=1).argmax())
        if self._leads[first] < (SURE if self._has_grammar[first] else SURE_BY_CONTENT):
            first = 0
        found, owners = self._found(first)
        words: Counter[str] = Counter()
        for language in found:
            words[self._code(language, owners == language)] += int(self._sizes[owners == language].sum())
        main, *others = (code for code, _ in words.most_common())
        in_others = words.total() - words[main]
        if np.count_nonzero((owners >= 0) & (owners != first)) < FEWEST_PARAGRAPHS or in_others < FEWEST_WORDS:
            return Detected(Language(self._code(first, np.ones(len(owners), dtype=bool))))
        if in_others >= MIXED * words.total():
            return Detected(Language("+".join([main, *others])))
        return Detected(Language(main), tuple(others), in_others / words.total())

    def _found(self, first: int) -> tuple[list[int], Ints]:
        """The languages that are noticed, and that of each paragraph. One that could be any of them has -1."""
        found = [first]
        while True:
            gains = self._scores - self._scores[found].max(axis=0)
            best = int(np.where(gains >= SURE, gains, 0).sum(axis=1).argmax())
            if self._sizes[gains[best] >= SURE].sum() < NOTICED * self._sizes.sum():
                break
            found.append(best)
        ordered = np.sort(self._scores[found], axis=0)
        is_sure = ordered[-1] - ordered[-2] >= SURE if found[1:] else True
        return found, np.where(is_sure, np.array(found)[self._scores[found].argmax(axis=0)], -1)

    def _code(self, language: int, paragraphs: Flags) -> str:
        """Its code, unless it is merely the nearest to a language that has no list, as Italian is to Latin."""
        entry, listed = self._languages[language], self._listed[language, paragraphs].sum()
        if language == 0 or _has_own_script(entry) or listed >= LEAST_LISTED * self._weights[paragraphs].sum():
            return entry.code
        return UNKNOWN


def detectable() -> list[Entry]:
    return [one for one in entries().values() if one.frequencies or (one.script and _has_own_script(one))]


def _has_own_script(entry: Entry) -> bool:
    return sum(other.script == entry.script for other in entries().values()) == 1


def _of_forms(forms: list[str], languages: list[Entry]) -> Floats:
    """In shape (languages, forms): the evidence that each form gives."""
    scripts = np.array(list(map(_script, forms)))
    rows = {form.casefold().rstrip("'"): at for at, form in enumerate(forms)}  # As wordfreq spells them.
    codes = [one.frequencies for one in languages if one.frequencies]
    lists = cached("commonest-words", f"{version('wordfreq')} {LISTED} {codes}", lambda: _commonest_words(codes))
    evidence = np.array(
        [np.where((scripts == one.script) | (scripts == ""), UNLISTED, OTHER_SCRIPT) for one in languages]
    )
    for of_language, entry in zip(evidence, languages, strict=True):
        for centibels, words in enumerate(lists.get(entry.frequencies, ())):
            of_language[[rows[word] for word in words.split() if word in rows]] = -centibels / 100
    return evidence


def _commonest_words(codes: list[str]) -> dict[str, list[str]]:
    """For each language, wordfreq's bands of words: the nth has those whose share is 10 to the power of -n/100."""
    from wordfreq import available_languages, read_cBpack

    lists = {}
    for code in codes:
        bands = read_cBpack(available_languages("small")[code])
        last = int(np.cumsum(list(map(len, bands))).searchsorted(LISTED))
        lists[code] = [" ".join(band) for band in bands[:last]]
    return lists


def _script(form: str) -> str:
    """Empty for a single letter, which may be a symbol in any language."""
    if len(form) == 1:
        return ""
    if form.isascii():
        return "LATIN"
    scripts = [unicodedata.name(letter, "").partition(" ")[0] for letter in form if letter.isalpha()]
    if "HIRAGANA" in scripts or "KATAKANA" in scripts:  # Japanese has Chinese characters too.
        return "KANA"
    return max(scripts, key=scripts.count, default="")
