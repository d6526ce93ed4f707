"""Where sentences begin."""

from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.text.hidden_stops import hidden_stops
from via_tui.engine.text.words import Words, chunks

_TITLES = """mr mrs ms messrs mme mlle dr prof rev hon st mt capt col gen lt lieut sgt maj gov sen
vs viz cf"""
"""Abbreviations that always lead on to another word."""
_SHORTENINGS = """etc no nos vol vols ch chap pp fig figs sec art ed eds al inc ltd co corp dept jr sr esq
approx ibid ft lb lbs oz jan feb aug sept oct nov dec"""
"""Abbreviations that may also end a sentence, as the next capital shows."""
_OPENERS = "the he she it we they you this these there then but yet his her their our my when what"
"""Words that are no one's name: with a capital, they open a sentence even with "p.m." or "Baker St." before them."""

_OTHER, _FULL_STOP, _STOP, _UNSPACED_STOP, _CLOSER, _SPACE, _DIGIT = range(7)
_SIGNS = {_FULL_STOP: ".", _STOP: "!?…؟।", _UNSPACED_STOP: "。！？", _CLOSER: "\"'’”»)]_*」", _DIGIT: "0123456789"}
_SIGNS[_SPACE] = " \n\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_LONGEST_RUN = 20
_KINDS = np.zeros(0x10000, dtype=np.uint8)
for _kind, _signs in _SIGNS.items():
    _KINDS[list(map(ord, _signs))] = _kind


class _Stops(NamedTuple):
    """An entry for each run of stops."""

    offsets: Ints
    is_full_stop: Flags
    then_digit: Flags
    resumes: Ints
    """The offset from which the next sentence's first word is looked for."""

    def where(self, chosen: Flags) -> "_Stops":
        return _Stops(self.offsets[chosen], self.is_full_stop[chosen], self.then_digit[chosen], self.resumes[chosen])


def sentence_starts(body: str, words: Words) -> Ints:
    """The positions of the words that follow the end of a sentence, in order and perhaps repeated."""
    spaced, others = _stops(body)
    both = map(np.concatenate, zip(spaced, _hidden(body, words, others), strict=True))
    return np.sort(_starts(words, _Stops._make(both)))


def has_hidden_sentence_end(body: str, words: Words, paragraph_starts: Ints) -> bool:
    """Whether a sentence ends before a note mark or with no space, which release 0.2 took for no end."""
    spaced, others = _stops(body)
    hidden = np.setdiff1d(_starts(words, _hidden(body, words, others)), paragraph_starts)
    return bool(len(hidden) and len(np.setdiff1d(hidden, _starts(words, spaced))))


def _hidden(body: str, words: Words, offsets: Ints) -> _Stops:
    table = np.array([*hidden_stops(body, offsets.tolist())], dtype=np.int32).reshape(-1, 4)
    offsets, is_full_stop, resumes, touches_word = table.T
    begins_word = words.starts.searchsorted(resumes) < words.starts.searchsorted(resumes, side="right")
    stops = _Stops(offsets, is_full_stop == 1, np.zeros(len(table), dtype=bool), resumes)
    return stops.where(begins_word | (touches_word == 0))


def _starts(words: Words, stops: _Stops) -> Ints:
    """The words after those of the stops that end a sentence."""
    if not len(stops.offsets):
        return stops.offsets
    # Offsets of the words' own type spare numpy a copy of all the words.
    last = words.starts.searchsorted(stops.offsets.astype(np.int32)) - 1
    after = words.starts.searchsorted(stops.resumes.astype(np.int32))
    inner = (last >= 0) & (after < len(words.starts))
    last, after, stops = last[inner], after[inner], stops.where(inner)
    before = words.form_ids[last]
    uncased = np.array([form[0].isalpha() and not form[0].islower() for form in words.forms], dtype=bool)
    then_capital = words.capitalised[after] | uncased[words.form_ids[after]]

    # "I." is the pronoun far more often than it is an initial.
    initial = np.array([(len(form) == 1 and form != "i") or form[-1] == "." for form in words.forms], dtype=bool)
    leads_on = (_among(words.forms, _TITLES) | initial)[before]
    opener = _among(words.forms, _OPENERS)[words.form_ids[after]] & then_capital
    leads_on &= ~opener | _among(words.forms, "e.g. i.e. e g v vs viz cf")[before]
    shortened = _among(words.forms, _SHORTENINGS)[before] & (stops.then_digit | ~then_capital)
    abbreviated = (words.ends[last] >= stops.offsets) & (leads_on | shortened)
    # After "?", "!", "…" or a closing quote, a small letter carries the sentence on.
    result: Ints = after[np.where(stops.is_full_stop, ~abbreviated, then_capital)]
    return result


def _stops(body: str) -> tuple[_Stops, Ints]:
    """The runs of stops before a space, and the offsets of the others."""
    kinds = np.concatenate([*(_KINDS.take(points, mode="clip") for _, points in chunks(body)), [np.uint8(_OTHER)]])
    stops = np.flatnonzero((kinds >= _FULL_STOP) & (kinds <= _UNSPACED_STOP))
    breaks = np.flatnonzero(np.diff(stops, prepend=-2, append=len(kinds) + 1) > 1)
    starts = stops[breaks[:-1]]

    def past(kind: int, offsets: Ints) -> Ints:
        """The first offset from each of these on that holds another kind of character."""
        going = np.flatnonzero(kinds[offsets] == kind)
        for _ in range(_LONGEST_RUN):
            offsets[going] += 1
            going = going[kinds[offsets[going]] == kind]
        return offsets

    ends = past(_CLOSER, stops[breaks[1:] - 1] + 1)
    is_full_stop = (kinds[starts] == _FULL_STOP) & (ends == starts + 1)
    is_spaced = (kinds[ends] == _SPACE) | (kinds[starts] == _UNSPACED_STOP)
    runs = _Stops(starts, is_full_stop, kinds[past(_SPACE, ends.copy())] == _DIGIT, starts)
    return runs.where(is_spaced), starts[~is_spaced]


def _among(forms: list[str], listed: str) -> Flags:
    chosen = set(listed.split())
    return np.fromiter(map(chosen.__contains__, forms), bool, len(forms))
