"""One speaker under two names: "Ham." and "Hamlet.", or "ADA FINCH, HOST:" at first and "FINCH:" from then on."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from via_tui.engine.base.messages import some_of
from via_tui.engine.text.document import Span
from via_tui.engine.text.speaker_labels import Label

_MOST_SPEAKERS = 500
"""Each name is set against every other, and no play has more."""
_SELDOM = 25
"""Names that answer each other once in so many turns are two people. Less often, a label between may be missing."""
_NAMED = 8
_IN_A_SENTENCE = re.compile(r"(?<=[a-z,] )[A-Z][a-z]++")
_ENDINGS_OF_NAMES = "aeiouyns"
"""One of these makes another name, not a longer spelling: Ann and Anna, Julia and Julian."""
_SPOUSES = ("mrs", "miss", "ms", "lady", "madame", "mme")


def one_name_each(body: str, labels: Sequence[Label], breaks: Sequence[Span]) -> tuple[list[str], list[str]]:
    """The speaker of each label, and a note on any names that were joined. `breaks` are directions and headings."""
    names = {label.key: label.name for label in reversed(labels)}
    same: dict[str, str] = {}
    if len(names) <= _MOST_SPEAKERS:
        same = _abbreviations(body, labels, breaks) | _introductions(labels)
    if same:
        answers, turns = _answers(labels, breaks), Counter(label.key for label in labels)
        same = {
            one: other
            for one, other in same.items()
            if _SELDOM * answers[frozenset((one, other))] < turns[one] + turns[other] and other not in same
        }
    pairs = [f"“{names[one]}” and “{names[other]}”" for one, other in same.items()]
    listed = some_of(pairs, _NAMED, between="; ")
    note = f"Taken as one speaker: {listed}. With a speaker pattern of your own, no names are joined."
    return [names[same[label.key]] if label.key in same else label.name for label in labels], [note] if same else []


def _abbreviations(body: str, labels: Sequence[Label], breaks: Sequence[Span]) -> dict[str, str]:
    """A name with a full stop that can be short for just one other, and by which no one is ever called."""
    keys = list(dict.fromkeys(label.key for label in labels))
    stopped = dict.fromkeys(label.key for label in labels if "." in body[label.start : label.stop] and not label.timed)
    found = {}
    for short in stopped:
        longer = [key for key in keys if _shortens(short, key)]
        full = max(longer, key=len, default="")
        is_another_name = full[:-1] == short and full[-1] in _ENDINGS_OF_NAMES
        if full and not is_another_name and all(key == full or _shortens(key, full) for key in longer):
            found[short] = full
    called = _called(body, breaks) if found else set()
    return {short: full for short, full in found.items() if short not in called}


def _shortens(short: str, full: str) -> bool:
    cut, whole = short.split(), full.split()
    if short == full or len(cut) != len(whole) or len(short) < 2:
        return False
    return all(a == b or (b.startswith(a) and b.isalpha() and b.strip("ivx")) for a, b in zip(cut, whole, strict=True))


def _called(body: str, breaks: Sequence[Span]) -> set[str]:
    """The names that occur within spoken sentences."""
    names = Counter(_IN_A_SENTENCE.findall(body))
    names.subtract(name for span in breaks for name in _IN_A_SENTENCE.findall(body, *span))
    return {name.lower() for name in +names}


def _introductions(labels: Sequence[Label]) -> dict[str, str]:
    """Broadcasters give the full name, in capitals, at a speaker's first turn, and only the surname afterwards."""
    counts = Counter(label.key for label in labels if label.style == "colon" and label.name.isupper())
    surnames = {key: words[-1] for key in counts if len(words := key.partition(",")[0].split()) > 1}
    bearers, order = Counter(surnames.values()), list(counts)
    return {
        key: surname
        for key, surname in surnames.items()
        if counts[key] == bearers[surname] == 1
        and surname in order[order.index(key) :]
        and ("," in key or "." in next(label.name for label in labels if label.key == key))
        and key.split()[0] not in _SPOUSES
    }


def _answers(labels: Sequence[Label], breaks: Sequence[Span]) -> Counter[frozenset[str]]:
    """For each pair of names, how often one speaks straight after the other."""
    starts = sorted(start for start, _ in breaks)
    return Counter(
        frozenset((first.key, second.key))
        for first, second in pairwise(labels)
        if bisect_left(starts, first.stop + 2) >= bisect_left(starts, second.start)
    )
