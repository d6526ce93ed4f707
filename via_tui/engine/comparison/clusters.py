"""Which documents belong together, such as the rows of one person, and so are one observation."""

import re
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Ints, distinct
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.comparison.groups import SPEAKERS, Groups
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.attributes import named

NONE = "none"
FEWEST_PEOPLE = 6
"""Fewer, who also stand in several groups, are likelier to be roles, such as Interviewer and Respondent."""
_PEOPLE = re.compile(
    r"(speaker|person|participant|respondent|interviewee|informant|author|writer|user|patient|student|character|case)s?"
    r"([ _.-]?(id|name|no|nr|number|code))?|pid"
)


class Clusters(NamedTuple):
    name: str
    """Their attribute, or `speaker`. It is empty where each document stands alone."""
    at: Ints
    """The cluster of each word of the text."""
    is_chosen: bool = False
    notes: tuple[str, ...] = ()


def clusters_of(groups: Groups, chosen: str) -> Clusters:
    """`chosen` is an attribute, the speakers or NONE. With no choice, the documents of one person are a cluster."""
    text = groups.scope.text
    if chosen and name_key(chosen) not in map(name_key, text.attributes):
        if name_key(chosen) == NONE:
            return Clusters("", text.section_of)
        if name_key(chosen) in ("speaker", SPEAKERS):
            if not text.speakers:
                raise ViaError(f"{text.title} has no speakers. Name an attribute to cluster by.")
            return _described(groups, "speaker", text.speaker_of, is_chosen=True)
    if chosen:
        name = named(text.attributes, chosen, text.title)
        return _described(groups, name, _labels(groups, name), is_chosen=True)
    return _usual(groups)


def _usual(groups: Groups) -> Clusters:
    text, firsts = groups.scope.text, groups.firsts
    people = {name: _labels(groups, name) for name in text.attributes if _PEOPLE.fullmatch(name_key(name))}
    if text.speakers and _is_within(text.section_of[groups.positions], text.speaker_of[groups.positions]):
        people.setdefault("speaker", text.speaker_of)
    for name, labels in people.items():
        own = firsts[labels[firsts] >= 0]
        if (size := len(distinct(labels[own]))) < len(own):
            if size >= FEWEST_PEOPLE or _is_within(labels[own], groups.at[own]):
                return _described(groups, name, labels, is_chosen=False)
            if size > 1:
                return Clusters("", text.section_of, notes=(_hint(name),))
    for name in (name for name in text.attributes if name not in groups.attributes):
        labels = _labels(groups, name)[firsts]
        if len(groups.names) < len(distinct(labels)) <= len(firsts) / 2 and _is_within(labels, groups.at[firsts]):
            return Clusters("", text.section_of, notes=(_hint(name),))
    return Clusters("", text.section_of)


def _hint(name: str) -> str:
    return (
        f"Several documents have the same {name}, and are tested as if they were independent."
        f" If they are alike, p is too low: cluster them by {name}."
    )


def _is_within(inner: Ints, outer: Ints) -> bool:
    """Whether each value of `inner` goes with only one of `outer`."""
    pairs = inner.astype(np.int64) * (int(outer.max(initial=0)) + 2) + outer + 1
    return len(distinct(pairs)) == len(distinct(inner))


def _labels(groups: Groups, attribute: str) -> Ints:
    """For each word, the number of its document's value, or -1."""
    text, numbers = groups.scope.text, dict[str, int]()
    of_sections = [-1 if one is None else numbers.setdefault(one, len(numbers)) for one in text.attributes[attribute]]
    return np.repeat(np.array(of_sections, dtype=np.int32), [section.words for section in text.sections])


def _described(groups: Groups, name: str, labels: Ints, is_chosen: bool) -> Clusters:
    """What has no label is a cluster within its own document."""
    at = np.where(labels >= 0, labels, int(labels.max()) + 1 + groups.scope.text.section_of)
    size = len(distinct(at[groups.positions]))
    if not is_chosen and size == len(groups.names) and _is_within(at[groups.firsts], groups.at[groups.firsts]):
        return Clusters("", groups.scope.text.section_of)  # They are the groups themselves.
    notes = [f"All that has the same {name} is one observation, which makes {size:,}."]
    if lacking := int((labels[groups.firsts] < 0).sum()) if name in groups.scope.text.attributes else 0:
        notes.append(f"{plural(lacking, 'document has', 'documents have')} no {name}, and each stands alone.")
    return Clusters(name, at, is_chosen, tuple(notes))
