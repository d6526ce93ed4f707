"""The passages of a project in which VIA has coded. People's codings there are single answers, and imply no others."""

from collections import defaultdict

import numpy as np
from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, flags
from via_tui.engine.coding.answers import ids_of, overruled, placed
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.cues import cues_of, stamp_of
from via_tui.engine.decisions import Decisions, Key, Record
from via_tui.engine.decisions.rounds import by_coder
from via_tui.engine.exchange.answers import marked_by_people
from via_tui.engine.exchange.codes import keys_of
from via_tui.engine.exchange.placing import PlacedProject, codings_in
from via_tui.engine.refi.project import VIA
from via_tui.engine.text.passages import Passages

UNKNOWN_MODEL = "of an earlier run"
"""Stands where a model's name would, in a sentence."""


def with_added_codings(decisions: Decisions, project: PlacedProject, passages: Passages) -> Decisions:
    """What people have coded since VIA wrote the project is a yes."""
    for key, marks in marked_by_people(project, passages, decisions).items():
        coding = decisions.coding(key)
        record, known = coding.record, by_coder(coding.rounds)
        for coder, numbers in marks.items():
            ids = (passages.ids[at] for at in sorted(numbers))
            coding = coding.with_any_answers({id_: True for id_ in ids if not known.get(coder, {}).get(id_)}, coder)
        decisions = decisions.with_coding(replace(coding, record=record))
    return decisions


def with_coded_passages(analysis: Analysis, project: PlacedProject) -> Decisions:
    """Each theme codes just what the project has under its code, until it is taught or changed."""
    passages, decisions, keys = passages_in(analysis), analysis.decisions, keys_of(analysis.decisions)
    by_via, by_anyone = defaultdict[Key, list[int]](list), defaultdict[Key, set[str]](set)
    for code, user, numbers in codings_in(project, passages):
        if code in keys:
            by_anyone[keys[code]].update(passages.ids[at] for at in numbers.tolist())
            by_via[keys[code]] += numbers.tolist() if user == VIA else []
    own = {keys[code.guid] for code in project.project.codes}

    def coded(key: Key, is_own: Flags) -> Flags:
        below = (coded(child.key, flags(len(passages), by_via[child.key])) for child in decisions.children(key))
        return overruled(np.any([is_own, *below], axis=0), placed(decisions.coding(key), passages), passages)

    for key in own:  # A yes whose coding was removed in the other program is taken back.
        coding = decisions.coding(key)
        removed = {id_ for id_, is_yes in coding.answers.items() if is_yes and id_ not in by_anyone[key]}
        for coder in {one.coder for one in coding.rounds} if removed else ():
            coding = replace(coding.without_answers(removed, coder), record=coding.record)
        decisions = decisions.with_coding(coding)
    for theme in (theme for theme in analysis.themes() if theme.key in own):
        coding, is_coded = decisions.coding(theme.key), flags(len(passages), by_via[theme.key])
        by_words = coded(theme.key, passages.holding(theme.hits.starts))
        if decisions.coded_by(theme.key) == "meaning" or (by_words != coded(theme.key, is_coded)).any():
            model = coding.record.model if coding.record else UNKNOWN_MODEL
            record = Record(ids_of(is_coded, passages), stamp_of(cues_of(analysis, theme), coding), model)
            decisions = decisions.with_coding(replace(coding, by="meaning", record=record))
    return decisions
