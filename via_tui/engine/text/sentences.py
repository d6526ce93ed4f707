"""Where sentences begin."""

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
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


def sentence_starts(body: str, words: Words) -> Ints:
    """The positions of the words that follow the end of a sentence, in order and perhaps repeated."""
    table = _stops(body)
    after = words.starts.searchsorted(table[:, 0])
    inner = (after > 0) & (after < len(words.starts))
    after, (offsets, full_stop, then_digit) = after[inner], table[inner].T
    before = words.form_ids[after - 1]
    uncased = np.array([form[0].isalpha() and not form[0].islower() for form in words.forms], dtype=bool)
    then_capital = words.capitalised[after] | uncased[words.form_ids[after]]

    # "I." is the pronoun far more often than it is an initial.
    initial = np.array([(len(form) == 1 and form != "i") or form[-1] == "." for form in words.forms], dtype=bool)
    leads_on = (_among(words.forms, _TITLES) | initial)[before]
    opener = _among(words.forms, _OPENERS)[words.form_ids[after]] & then_capital
    leads_on &= ~opener | _among(words.forms, "e.g. i.e. e g v vs viz cf")[before]
    shortened = _among(words.forms, _SHORTENINGS)[before] & ((then_digit == 1) | ~then_capital)
    abbreviated = (words.ends[after - 1] >= offsets) & (leads_on | shortened)
    # After "?", "!", "…" or a closing quote, a small letter carries the sentence on.
    result: Ints = after[np.where(full_stop, ~abbreviated, then_capital)]
    return result


def _stops(body: str) -> Ints:
    """A row for each run of stops before a space: its offset, whether it is one full stop, whether a digit follows."""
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
    table = np.stack([starts, is_full_stop, kinds[past(_SPACE, ends.copy())] == _DIGIT], axis=1)
    return table.compress((kinds[ends] == _SPACE) | (kinds[starts] == _UNSPACED_STOP), axis=0)


def _among(forms: list[str], listed: str) -> Flags:
    chosen = set(listed.split())
    return np.array([form in chosen for form in forms], dtype=bool)
