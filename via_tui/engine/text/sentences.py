"""Where sentences begin."""

import re

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.text.words import Words

_TITLES = """mr mrs ms messrs mme mlle dr prof rev hon st mt capt col gen lt lieut sgt maj gov sen
vs viz cf"""
"""Abbreviations that always lead on to another word."""
_SHORTENINGS = """etc no nos vol vols ch chap pp fig figs sec art ed eds al inc ltd co corp dept jr sr esq
approx ibid ft lb lbs oz jan feb aug sept oct nov dec"""
"""Abbreviations that may also end a sentence, as the next capital shows."""
_OPENERS = "the he she it we they you this these there then but yet his her their our my when what"
"""Words that are no one's name: with a capital, they open a sentence even with "p.m." or "Baker St." before them."""

_STOP = re.compile(r"[.!?…。！？؟।][.!?…]*+[\"'’”»)\]_*」]*+(\s*+)(\d?)")
_UNSPACED = "。！？"


def sentence_starts(body: str, words: Words) -> Ints:
    """The positions of the words that follow the end of a sentence, in order and perhaps repeated."""
    stops = [
        (stop.start(), stop[0][0] == "." and stop.start(1) == stop.start() + 1, bool(stop[2]))
        for stop in _STOP.finditer(body)
        if stop[1] or stop[0][0] in _UNSPACED
    ]
    table = np.array(stops, dtype=int).reshape(-1, 3)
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


def _among(forms: list[str], listed: str) -> Flags:
    chosen = set(listed.split())
    return np.array([form in chosen for form in forms], dtype=bool)
