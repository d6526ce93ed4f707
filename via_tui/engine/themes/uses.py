"""Finding a theme's uses in a text, and the labels by which a session records single ones."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.concordance import in_one_sentence
from via_tui.engine.text import Text

SURROUNDINGS = 4
"""How many words to each side, within the sentence, stand in a label."""
_LABEL = re.compile(r"(\d+): ((?:.* )?\[(.+?)\](?: [^(]*[^( ])?)(?: \(\d+\))?")
Recorded = TypeVar("Recorded")


class Uses(NamedTuple):
    """Uses in the text's order, the longest first where several begin together. Each array has an entry for each."""

    starts: Ints
    stops: Ints
    forms: Ints
    """An index into the forms that were looked for."""


@kept()
def _index(text: Text) -> tuple[dict[str, int], Buckets]:
    return {form: at for at, form in enumerate(text.forms)}, Buckets(text.form_ids, len(text.forms))


def positions_of(text: Text, form: str) -> Ints:
    """Where a form begins, in the whole text. A phrase is several forms in a row, within one sentence."""
    numbers, places = _index(text)
    parts = [numbers.get(part, -1) for part in form.split()]
    if not parts or -1 in parts:
        return np.empty(0, np.int64)
    starts = places[parts[0]]
    for step, part in enumerate(parts[1:], 1):
        starts = starts[in_one_sentence(text, starts, starts + step)]
        starts = starts[text.form_ids[starts + step] == part]
    return starts


def find_uses(text: Text, forms: Sequence[str]) -> Uses:
    found = [positions_of(text, form) for form in forms]
    starts = np.concatenate([np.empty(0, np.int64), *found])
    which = np.repeat(np.arange(len(forms)), list(map(len, found)))
    lengths = np.array([len(form.split()) for form in forms], dtype=np.int64)[which]
    order = np.lexsort((-lengths, starts))
    return Uses(starts[order], (starts + lengths)[order], which[order])


@kept(2000)
def labels_of(text: Text, form: str) -> list[str]:
    """A label for each use of a form, such as `16: a rare old [craft] long seasoned in four`.

    It has the section's number and the surroundings. Where a section has those twice, the second ends in `(2)`.
    """
    starts, length = positions_of(text, form), len(form.split())
    steps = np.r_[-SURROUNDINGS:0, length : length + SURROUNDINGS]
    around = starts[:, None] + steps
    numbers = np.where(in_one_sentence(text, starts[:, None], around), text.form_ids.take(around, mode="clip"), -1)
    labels, seen = [], Counter[str]()
    for section, row in zip(text.section_of[starts].tolist(), numbers.tolist(), strict=True):
        before, after = (
            [text.forms[one] for one in side if one >= 0] for side in (row[:SURROUNDINGS], row[SURROUNDINGS:])
        )
        label = " ".join([f"{section}:", *before, f"[{form}]", *after])
        seen[label] += 1
        labels.append(label if seen[label] == 1 else f"{label} ({seen[label]})")
    return labels


def label_at(text: Text, form: str, start: int) -> str:
    return labels_of(text, form)[int(positions_of(text, form).searchsorted(start))]


def form_in(label: str) -> str:
    """The form that a label names, or nothing if it is no label."""
    return found[3] if (found := _LABEL.fullmatch(label)) else ""


def without_forms(recorded: Mapping[str, Recorded], forms: Iterable[str]) -> dict[str, Recorded]:
    unwanted = set(forms)
    return {label: value for label, value in recorded.items() if form_in(label) not in unwanted}


def locate(text: Text, labels: Iterable[str]) -> dict[str, tuple[str, int]]:
    """The form of each of these uses, and where it begins. One that the text no longer has is left out.

    A use whose section has another number now is still found, if no other use has the same surroundings.
    """
    by_form: defaultdict[str, list[str]] = defaultdict(list)
    for label in labels:
        by_form[form_in(label)].append(label)
    located: dict[str, tuple[str, int]] = {}
    for form, wanted in by_form.items():
        here = dict(zip(labels_of(text, form), positions_of(text, form).tolist(), strict=True))
        located |= {label: (form, here[label]) for label in wanted if label in here}
        if moved := [label for label in wanted if label not in here]:
            alike = defaultdict(list)
            for label, position in here.items():
                alike[_surroundings(label)].append(position)
            located |= {label: (form, found[0]) for label in moved if len(found := alike[_surroundings(label)]) == 1}
    return located


def _surroundings(label: str) -> str:
    return found[2] if (found := _LABEL.fullmatch(label)) else ""
