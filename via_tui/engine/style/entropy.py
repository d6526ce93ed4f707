"""How well the next letter, or the next word's length, can be foretold from those before it, and by which sequences."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints, flags, ranges
from via_tui.engine.base.plots import Bars, Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.evidence.punctuation import words_and_marks
from via_tui.engine.language.folding import plain_characters
from via_tui.engine.style.stream import Stream
from via_tui.engine.text.forms import as_form

ORDERS = 20
SPACE = "_"
MOST_UNSEEN = 0.01
"""The share of sequences that occur once is the chance that the next is new. Above this, the bits come out too low."""
WARNING = "too short"
COMMONEST = 5
MOST_BARS = 15


class Grams(NamedTuple):
    """The different sequences of one length, in the order of their symbols."""

    length: int
    starts: Ints
    """One place where each occurs."""
    counts: Ints
    contexts: Ints
    """The same number for those that differ only in their last symbol."""


def only_letters(word: str) -> str:
    """With their marks, which are the vowels of many scripts."""
    return word if word.isalpha() else "".join(one for one in word if unicodedata.category(one)[0] in "LM")


def code_points(letters: str) -> Ints:
    return np.frombuffer(letters.encode("utf-32-le"), dtype="<i4")


def spelled(stream: Stream) -> Ints:
    """The code points of the scope's letters, with one SPACE between words and at both ends."""
    spellings = [letters + SPACE if letters else "" for letters in map(only_letters, stream.text.forms)]
    sizes = np.array([len(spelling) for spelling in spellings], dtype=np.int32)
    points = code_points("".join(spellings))[ranges((np.cumsum(sizes) - sizes)[stream.forms], sizes[stream.forms])]
    return np.insert(points, 0, ord(SPACE)) if len(points) else points


def spelled_with_marks(stream: Stream) -> Ints:
    """The same, with the punctuation and the numbers where they stand."""
    tokens = words_and_marks(stream.scope, with_numbers=True)
    are_apart = np.append(tokens.spans[1:, 0] > tokens.spans[:-1, 1], True).tolist()
    pieces = (one + SPACE if is_apart else one for one, is_apart in zip(tokens.spellings, are_apart, strict=False))
    return code_points(_plain(SPACE + "".join(pieces)))


def _plain(letters: str) -> str:
    """In lower case, with one SPACE for any white space, and one sign for a mark that is printed in several ways."""
    letters = re.sub("--+", "—", plain_characters(letters).lower()).replace("…", "...")
    return re.sub(rf"[\s{SPACE}]+", SPACE, re.sub("[“”„]", '"', letters))


def grams(symbols: Ints, progress: Progress, doing: str) -> Iterator[Grams]:
    """For each length up to ORDERS that the row has room for."""
    size = len(symbols)
    if not size:
        return
    # Numbered from 1 in the narrowest type, which numpy sorts in linear time. 0 is what lies past the end.
    numbers = np.cumsum(np.bincount(symbols) > 0)
    padded = np.pad(numbers.astype(np.min_scalar_type(numbers[-1]))[symbols], (0, ORDERS))
    starts = np.arange(size)
    for done, offset in enumerate(reversed(range(ORDERS))):
        progress(doing, done / (2 * ORDERS))
        starts = starts[np.argsort(padded[offset:][starts], kind="stable")]
    is_new = flags(size, [0])
    for offset in range(min(ORDERS, size)):
        progress(doing, (ORDERS + offset) / (2 * ORDERS))
        contexts, column = np.cumsum(is_new, dtype=np.int32), padded[offset:][starts]
        is_new[1:] |= column[1:] != column[:-1]
        firsts = np.flatnonzero(is_new)
        counts, is_whole = np.diff(firsts, append=size), column[firsts] > 0
        firsts = firsts[is_whole]
        yield Grams(offset + 1, starts[firsts], counts[is_whole], contexts[firsts])


def entropy(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    return [
        _entropies("letter", spelled(stream), progress),
        _entropies("word length", stream.letters, progress),
    ]


def sequences(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    letters, after = spelled(stream), _plain(choices.after)
    has_marks = any(part != only_letters(part) for part in after.split(SPACE))
    return [
        _followers(spelled_with_marks(stream), after) if has_marks else _followers(letters, as_form(after)),
        _commonest("letter", letters, lambda run: "".join(map(chr, run)), progress),
        _commonest("word length", stream.letters, lambda run: " ".join(map(str, run)), progress),
    ]


def _bits(found: Grams) -> float:
    """The entropy of a sequence's last symbol, given the rest."""
    totals = np.bincount(found.contexts, found.counts)[found.contexts]
    return float(np.average(np.log2(totals / found.counts), weights=found.counts))


def _entropies(symbol: str, symbols: Ints, progress: Progress) -> Table:
    name, title = f"{symbol.replace(' ', '_')}_entropy", f"Entropy of {symbol}s"
    columns = ["order", "bits", "redundancy_percent", "sequences", "warning"]
    kinds = np.count_nonzero(np.bincount(symbols))
    if kinds < 2:
        return Table(name, title, f"The text is too short: this takes two different {symbol}s.", columns, [])
    rows: list[tuple[int, float, float, int, str | None]] = []
    trusted = 0
    for found in grams(symbols, progress, f"Counting sequences of {symbol}s"):
        if trusted == found.length - 1 and (found.counts == 1).sum() <= MOST_UNSEEN * found.counts.sum():
            trusted = found.length
        bits = _bits(found)
        redundancy = max(0.0, float(100 * (1 - bits / np.log2(kinds))))
        rows.append((found.length, bits, redundancy, len(found.counts), WARNING if found.length > trusted else None))
    explanation = (
        f"How hard the next {symbol} is to guess, in yes-or-no questions (bits), knowing none before it (order 1), "
        "one (order 2) and so on, and how much of it is foregone (redundancy)"
    )
    if trusted < len(rows):
        explanation += f"; from order {trusted + 1} the text is too short to tell, and the bits come out too low"
    series = [
        Series(label, [row[0] for row in part], [row[1] for row in part])
        for label, part in [("measured", rows[:trusted]), ("too short to tell", rows[trusted:])]
        if part
    ]
    return Table(name, title, explanation + ".", columns, rows, Points("order", "bits", series))


def _followers(letters: Ints, after: str) -> Table:
    name, title, columns = "followers", f"What follows “{after}”", ["next", "count", "probability"]
    if not after:
        return Table(name, "What follows", f"Give some letters to look for, with {SPACE} for a space.", columns, [])
    starts = np.arange(len(letters) - len(after))
    for offset, point in enumerate(code_points(after)):
        starts = starts[letters[offset:][starts] == point]
    if not len(starts):
        return Table(name, title, f"Nothing follows “{after}” in this text.", columns, [])
    points, counts = np.unique(letters[starts + len(after)], return_counts=True)
    ranked = np.argsort(-counts, kind="stable")
    rows = [(chr(points[one]), int(counts[one]), float(counts[one] / len(starts))) for one in ranked]
    explanation = f"What comes next after “{after}”, and the chance of each; {SPACE} is a space."
    bars = Bars([row[0] for row in rows[:MOST_BARS]], [row[2] for row in rows[:MOST_BARS]])
    return Table(name, title, explanation, columns, rows, bars)


def _commonest(symbol: str, symbols: Ints, write: Callable[[list[int]], str], progress: Progress) -> Table:
    rows = []
    for found in grams(symbols, progress, f"Counting sequences of {symbol}s"):
        repeated = np.flatnonzero(found.counts > 1)
        for one in repeated[np.argsort(-found.counts[repeated], kind="stable")[:COMMONEST]]:
            run = symbols[found.starts[one] :][: found.length].tolist()
            rows.append((found.length, write(run), int(found.counts[one])))
    explanation = (
        f"The runs of {symbol}s that come most often, up to {COMMONEST} of each length, leaving out any that come "
        "only once."
        if rows
        else f"The text is too short: no {symbol} comes twice."
    )
    name = f"{symbol.replace(' ', '_')}_sequences"
    return Table(name, f"Commonest sequences of {symbol}s", explanation, ["length", "sequence", "count"], rows)
