"""A dictionary's entries, such as `abandon*`, `U.S.` or `:)`, spelled out in the forms of one text."""

import fnmatch
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.base.results import kept
from via_tui.engine.text import Text, as_form
from via_tui.engine.text.elisions import cut_apart
from via_tui.engine.text.forms import ABBREVIATION, ACRONYMS, as_phrase
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

_WILD = lazy_pattern(r"[*?]")
_NOT_PLAIN = lazy_pattern(r"[^a-zA-Z ]|\b(?i:us|who|it)\b")
_PIECE = r"[^\s\x00-\x29+-/:->@\[-`{-\xa9\xab-\xb4\xb6-\xb9\xbb-\xbf\u2000-\u2bff\U0001f000-\U0001faff]+"
"""Letters, their marks, digits and wildcards: anything but spaces, punctuation, symbols and emoji."""
_WORD = lazy_pattern(
    rf"'?(?:[#@]\w[\w*?]*|{ABBREVIATION}\.?|[a-z]{{1,4}}&[a-z]{{1,5}}|(?=.*(?:[^\W\d_]|[*?])){_PIECE})"
    rf"(?:['-]{_PIECE})*[*'-]?[,.;:!]*"
)
"""Matches what a text can have as one word, with any punctuation that follows it."""
_PUNCTUATION = ",.;:!?'\"“”‘’…-–—_"
_NAMED = 5
WHAT_MATCHES = (
    "Punctuation is not counted, a phrase ends with its sentence, and a wildcard stands for letters inside a word."
)


@kept()
def signs_of(thesaurus: Thesaurus) -> frozenset[str]:
    """What the lists of a thesaurus ask for that is no word, such as 9/11, :) or the 22 of "catch 22"."""
    return signs_in(_odd_entries(thesaurus))


def signs_in(entries: Iterable[str]) -> frozenset[str]:
    odd = (as_form(entry) for entry in entries if not entry.removesuffix("*").isalpha())
    return frozenset(part for entry in odd if _NOT_PLAIN.search(entry) for part in entry.split() if _is_sign(part))


def is_wildcard(entry: str) -> bool:
    """A question mark at the very end is more likely punctuation."""
    return bool(_WILD.search(entry.removesuffix("?"))) and any(map(str.isalnum, entry))


def fits_wildcard(form: str, wildcard: str) -> bool:
    words, patterns = form.lower().split(), as_form(wildcard).replace("[", "[[]").split()
    return len(words) == len(patterns) and all(map(fnmatch.fnmatchcase, words, patterns))


def can_match(entry: str) -> bool:
    """Whether any text could have this entry, and not every text must."""
    return bool(entry.strip("*? ")) and not _is_hopeless(as_form(entry).split())


@kept()
def hopeless_note(thesaurus: Thesaurus) -> list[str]:
    """A note that names the entries which no text can match, if there are any."""
    entries = [entry for entry in _odd_entries(thesaurus) if _is_hopeless(entry.split())]
    if not entries:
        return []
    some = some_of([f"“{entry}”" for entry in entries], _NAMED)
    return [f"{thesaurus.name}: {plural(len(entries), 'entry', 'entries')} can never match: {some}. {WHAT_MATCHES}"]


@kept()
def _odd_entries(thesaurus: Thesaurus) -> dict[str, Ints]:
    """The entries of lists that a text may spell otherwise, each with the heads that have it."""
    if not thesaurus.has_lists:
        return {}
    is_list, of_entry = np.array([head.is_list for head in thesaurus.heads]), thesaurus.categories().of_entry
    odd = (at for at, word in enumerate(thesaurus.words) if not word.isalpha() or word.upper() in ACRONYMS)
    heads = {
        thesaurus.words[at]: of_entry[thesaurus.word_entries[at]]
        for at in odd
        if _NOT_PLAIN.search(thesaurus.words[at])
    }
    return {word: listing[is_list[listing]] for word, listing in heads.items() if is_list[listing].any()}


def _is_sign(part: str) -> bool:
    is_pattern = bool(_WILD.search(part)) and any(map(str.isalnum, part))
    return bool(part.strip(_PUNCTUATION + "*")) and not is_pattern and not _WORD.fullmatch(part.lower())


def _is_hopeless(parts: list[str]) -> bool:
    said = [part for part in parts if part.strip(_PUNCTUATION)]
    is_unfit = any(not _is_sign(part) and not _WORD.fullmatch(part.lower()) for part in said)
    return not said or is_unfit or any(part.endswith("!") for part in said[:-1])


def _words(entry: str) -> list[str]:
    """The words and signs of an entry, as a text would have them."""
    words = []
    for part in as_form(entry).split():
        if _is_sign(part):
            words.append(part)
        elif _WILD.search(part):
            words.append(part.rstrip(",;:"))
        else:
            words += as_phrase(part).split()
    return [word for word in words if word.strip(_PUNCTUATION)]


def spelled_out(thesaurus: Thesaurus, text: Text) -> Thesaurus:
    """The thesaurus with each entry of its lists replaced by the text's ways to spell it. One with none stays."""
    odd = {at for heads in _odd_entries(thesaurus).values() for at in heads.tolist()}
    if not odd:
        return thesaurus
    speller = speller_for(text)

    def spellings(entry: str, head: Head) -> list[str]:
        words = _words(entry) if _NOT_PLAIN.search(entry) else []
        pattern = " ".join(words)
        if not (words and (head.by_spelling or _WILD.search(pattern) or pattern != as_form(entry) or "'" in pattern)):
            return [entry]
        if text.language.reading.own_elided and " " in entry and not (head.by_spelling or _WILD.search(pattern)):
            return [entry]  # It is found by its roots, as a phrase with no elision is.
        cut = " ".join(piece for word in words for piece in cut_apart(word, text.language.reading))
        found = dict.fromkeys(one for way in {pattern, cut} for one in speller.spellings(way.lower()))
        if len(words) == 2 and "," in entry.rstrip(","):  # So that the text may have a comma there too.
            return sorted(one.replace(" ", ", ") for one in found) or [entry]
        return sorted(entry if one == as_form(entry) else one for one in found) or [entry]

    heads = list(thesaurus.heads)
    for at in odd:
        words = list(dict.fromkeys(one for entry in heads[at].words for one in spellings(entry, heads[at])))
        if words != heads[at].words:
            heads[at] = heads[at]._replace(paragraphs=[Paragraph("", [words])])
    return thesaurus if heads == thesaurus.heads else Thesaurus(thesaurus.name, heads, thesaurus.notes)


@kept()
def speller_for(text: Text) -> "Speller":
    return Speller(text)


class Speller:
    def __init__(self, text: Text) -> None:
        self._forms, self._form_ids = text.forms, text.form_ids  # Not the text itself, which may be keeping this.
        small = list(map(str.lower, text.forms))  # Other tools find US under "us".
        self._order = sorted(range(len(small)), key=small.__getitem__)
        self._sorted = [small[form] for form in self._order]

    @cached_property
    def _places(self) -> Buckets:
        return Buckets(self._form_ids, len(self._forms))

    def forms(self, pattern: str) -> Ints:
        """The forms that match one word, in which `*` is any letters and `?` is one."""
        if _is_sign(pattern := pattern.lower()) or not _WILD.search(pattern):
            return np.array(
                self._order[bisect_left(self._sorted, pattern) : bisect_right(self._sorted, pattern)], np.int32
            )
        start = _WILD.split(pattern)[0]
        first, last = bisect_left(self._sorted, start), bisect_left(self._sorted, start + "\U0010ffff")
        # The expressions that fnmatch makes never backtrack over an earlier star.
        matches = re.compile(fnmatch.translate(pattern.replace("[", "[[]"))).match if first < last else None
        found = [self._order[at] for at in range(first, last) if matches and matches(self._sorted[at])]
        return np.array(found, dtype=np.int32)

    def spellings(self, pattern: str) -> list[str]:
        """The distinct words, or rows of words, of the text that match."""
        parts = [self.forms(part) for part in pattern.split()]
        if len(parts) == 1:
            return [self._forms[form] for form in parts[0]]
        rarest = min(range(len(parts)), key=lambda at: self._places.sizes[parts[at]].sum())
        starts = self._places.gather(parts[rarest]) - rarest
        starts = starts[(starts >= 0) & (starts + len(parts) <= len(self._form_ids))]
        for at, forms in enumerate(parts):
            starts = starts[np.isin(self._form_ids[starts + at], forms)]
        rows = np.unique(self._form_ids[starts[:, None] + np.arange(len(parts))], axis=0)
        return sorted(" ".join(self._forms[form] for form in row) for row in rows)
