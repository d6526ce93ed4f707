"""The labels by which a session records single uses, such as `@r17: a rare old [craft] long seasoned in four`.

A label has the document's id and the use's surroundings. Where a document has those twice, the second ends in `(2)`.
One may also be typed with a section's number, as `16: a rare old [craft] …`, which is how format 2 recorded them.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from typing import TypeVar

import numpy as np

from via_tui.engine.base.results import kept
from via_tui.engine.evidence.concordance import in_one_sentence
from via_tui.engine.text import Text
from via_tui.engine.text.identity import document_ids
from via_tui.engine.themes.uses import positions_of

SURROUNDINGS = 4
"""How many words to each side, within the sentence, stand in a label."""
_LABEL = re.compile(
    r"(?:(?P<number>[0-9]{1,9})|@(?P<document>[^\s:]+)): "
    r"(?P<surroundings>(?:.* )?\[(?P<form>.+?)\](?: [^(]*[^( ])?)(?: \(\d+\))?"
)
Recorded = TypeVar("Recorded")


@kept(2000)
def labels_of(text: Text, form: str) -> dict[str, int]:
    """The label of each use of a form, in the text's order, with where the use begins."""
    starts, length, ids = positions_of(text, form), len(form.split()), document_ids(text)
    steps = np.r_[-SURROUNDINGS:0, length : length + SURROUNDINGS]
    around = starts[:, None] + steps
    numbers = np.where(in_one_sentence(text, starts[:, None], around), text.form_ids.take(around, mode="clip"), -1)
    labels, seen = {}, Counter[str]()
    for start, section, row in zip(starts.tolist(), text.section_of[starts].tolist(), numbers.tolist(), strict=True):
        before, after = (
            [text.forms[one] for one in side if one >= 0] for side in (row[:SURROUNDINGS], row[SURROUNDINGS:])
        )
        label = " ".join([f"@{ids[section]}:", *before, f"[{form}]", *after])
        seen[label] += 1
        labels[label if seen[label] == 1 else f"{label} ({seen[label]})"] = start
    return labels


def label_at(text: Text, form: str, start: int) -> str:
    return list(labels_of(text, form))[int(positions_of(text, form).searchsorted(start))]


def _part(label: str, name: str) -> str:
    found = _LABEL.fullmatch(label)
    return (found and found[name]) or ""


def form_in(label: str) -> str:
    """The form that a label names, or nothing if it is no label."""
    return _part(label, "form")


def document_in(label: str) -> str:
    """The id that a label names, or nothing if it has a section's number."""
    return _part(label, "document")


def surroundings_in(label: str) -> str:
    return _part(label, "surroundings")


def in_document(label: str, id_: str) -> str:
    """The label of the same words in another document."""
    return f"@{id_}:{label.partition(':')[2]}"


def without_forms(recorded: Mapping[str, Recorded], forms: Iterable[str]) -> dict[str, Recorded]:
    unwanted = set(forms)
    return {label: value for label, value in recorded.items() if form_in(label) not in unwanted}


def locate(text: Text, labels: Iterable[str]) -> dict[str, tuple[str, int]]:
    """The form of each of these uses, and where it begins. One that the text no longer has is left out."""
    located = {}
    for label in labels:
        form = form_in(label)
        if (start := labels_of(text, form).get(label)) is not None:
            located[label] = form, start
    return located


def alike(text: Text, label: str) -> list[str]:
    """The labels of all the uses that have the same surroundings, in any document."""
    return _by_surroundings(text, form_in(label)).get(surroundings_in(label), [])


@kept(2000)
def _by_surroundings(text: Text, form: str) -> dict[str, list[str]]:
    found = defaultdict(list)
    for label in labels_of(text, form):
        found[surroundings_in(label)].append(label)
    return found


def at_its_number(text: Text, label: str) -> str | None:
    """For a label with a section's number, that of the use if this section has it."""
    number = _part(label, "number")
    if number and (id_ := document_ids(text).get(int(number))):
        wanted = in_document(label, id_)
        return wanted if wanted in labels_of(text, form_in(label)) else None
    return None


def with_id(text: Text, label: str) -> str:
    """The label with an id in place of any number: that of the numbered section, or of the only one with these words.

    It stays as it is if the text has no such use.
    """
    if document_in(label):
        return label
    others = alike(text, label)
    return at_its_number(text, label) or (others[0] if len(others) == 1 else label)
