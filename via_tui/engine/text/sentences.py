"""Where sentences begin."""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.language import Language
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.abbreviations import FullStops
from via_tui.engine.text.hidden_stops import hidden_stops
from via_tui.engine.text.words import Words, chunks

_OTHER, _FULL_STOP, _STOP, _UNSPACED_STOP, _CLOSER, _SPACE, _DIGIT, _DASH = range(8)
_SIGNS = {_FULL_STOP: ".", _STOP: "!?…؟।", _UNSPACED_STOP: "。！？", _DIGIT: "0123456789"}
_SIGNS[_CLOSER] = "」"  # It goes with the unspaced stops. A language's own closers are in its rules.
_SIGNS[_SPACE] = " \n\xa0\u1680\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_LONGEST_RUN = 20


class _Stops(NamedTuple):
    """An entry for each run of stops."""

    offsets: Ints
    is_full_stop: Flags
    then_digit: Flags
    ends_speech: Flags
    """A dash follows, or a closing quote after a space."""
    resumes: Ints
    """The offset from which the next sentence's first word is looked for."""

    def where(self, chosen: Flags) -> "_Stops":
        return _Stops._make(field[chosen] for field in self)


def sentence_starts(body: str, words: Words, rules: ReadingRules) -> Ints:
    """The positions of the words that follow the end of a sentence, in order and perhaps repeated."""
    spaced, others = _stops(body, rules)
    both = map(np.concatenate, zip(spaced, _hidden(body, words, others, rules), strict=True))
    return np.sort(_starts(body, words, _Stops._make(both), rules))


def has_hidden_sentence_end(body: str, words: Words, paragraph_starts: Ints, rules: ReadingRules) -> bool:
    """Whether a sentence ends before a note mark or with no space, which release 0.2 took for no end."""
    spaced, others = _stops(body, rules)
    hidden = np.setdiff1d(_starts(body, words, _hidden(body, words, others, rules), rules), paragraph_starts)
    return bool(len(hidden) and len(np.setdiff1d(hidden, _starts(body, words, spaced, rules))))


def ends_sentence(line: str, language: Language) -> bool:
    """Whether a line ends in a stop, with any closing marks."""
    return line.rstrip(_closing_marks(language)).endswith((".", "!", "?", "…", "。"))


@cache
def _closing_marks(language: Language) -> str:
    rules = language.reading
    return "".join(rules.closers) + (_SIGNS[_SPACE] if rules.spaced_closers else "")


def _hidden(body: str, words: Words, offsets: Ints, rules: ReadingRules) -> _Stops:
    table = np.array([*hidden_stops(body, offsets.tolist(), rules)], dtype=np.int32).reshape(-1, 4)
    offsets, is_full_stop, resumes, touches_word = table.T
    begins_word = words.starts.searchsorted(resumes) < words.starts.searchsorted(resumes, side="right")
    never = np.zeros(len(table), dtype=bool)
    return _Stops(offsets, is_full_stop == 1, never, never, resumes).where(begins_word | (touches_word == 0))


def _starts(body: str, words: Words, stops: _Stops, rules: ReadingRules) -> Ints:
    """The words after those of the stops that end a sentence."""
    if not len(stops.offsets) or not words.forms:
        return stops.offsets[:0]
    # Offsets of the words' own type spare numpy a copy of all the words.
    last = words.starts.searchsorted(stops.offsets.astype(np.int32)) - 1
    after = words.starts.searchsorted(stops.resumes.astype(np.int32))
    is_in_word = stops.is_full_stop & (words.ends[last] > stops.offsets + 1)  # The first stop of "z. B."
    inner = (last >= 0) & (after < len(words.starts)) & ~is_in_word
    last, after, stops = last[inner], after[inner], stops.where(inner)
    uncased = np.array([form[0].isalpha() and not form[0].islower() for form in words.forms], dtype=bool)
    then_capital = words.capitalised[after] | uncased[words.form_ids[after]]
    if rules.clipped_words:
        is_clipped = np.array([form in rules.clipped_words for form in words.forms], dtype=bool)
        then_capital |= is_clipped[words.form_ids[after]] & words.capitalised.take(after + 1, mode="clip")

    carries_on = FullStops(body, words, rules, stops.offsets, last, after, then_capital, stops.then_digit).carry_on()
    may_open = then_capital | stops.then_digit if rules.digits_open_sentences else then_capital
    carries_on |= stops.ends_speech & ~may_open
    # After "?", "!", "…" or a closing quote, a small letter carries the sentence on.
    result: Ints = after[np.where(stops.is_full_stop, ~carries_on, may_open)]
    return result


def _stops(body: str, rules: ReadingRules) -> tuple[_Stops, Ints]:
    """The runs of stops before a space or a dash, and the offsets of the others."""
    if "--" in rules.dashes:
        body = body.replace("--", "——")
    table = _kinds(rules)
    kinds = np.concatenate([*(table.take(points, mode="clip") for _, points in chunks(body)), [np.uint8(_OTHER)]])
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
    is_spaced = (kinds[ends] == _SPACE) | (kinds[ends] == _DASH) | (kinds[starts] == _UNSPACED_STOP)
    nexts = past(_SPACE, ends.copy())
    ends_speech = kinds[nexts] == _DASH
    quotes = np.flatnonzero(kinds[nexts] == _CLOSER)
    ends_speech[quotes] = [body[offset] in rules.spaced_closers for offset in nexts[quotes].tolist()]
    runs = _Stops(starts, is_full_stop, kinds[nexts] == _DIGIT, ends_speech, starts)
    return runs.where(is_spaced), starts[~is_spaced]


@cache
def _kinds(rules: ReadingRules) -> NDArray[np.uint8]:
    kinds = np.zeros(0x10000, dtype=np.uint8)
    for kind, signs in (*_SIGNS.items(), (_CLOSER, rules.closers), (_DASH, rules.dashes - {"--"})):
        kinds[list(map(ord, signs))] = kind
    return kinds
