"""People's codings as answers. Whoever coded a document has read it, so what they left uncoded there is a no."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from msgspec.structs import replace

from via_tui.engine.base.arrays import Flags, Ints, flags
from via_tui.engine.base.messages import listed, plural, some_of
from via_tui.engine.coding.quotes import words_in
from via_tui.engine.decisions import IMPORTED, Coding, Decisions, Key, Round
from via_tui.engine.decisions.rounds import as_written, by_coder
from via_tui.engine.exchange.codes import keys_of
from via_tui.engine.exchange.placing import PlacedProject, codings_in
from via_tui.engine.exchange.users import coder_of, user_of
from via_tui.engine.refi.project import VIA
from via_tui.engine.text.passages import Passages
from via_tui.engine.validation.by_project import misses_uncoded_documents

LONG_END, GAPS = 50, 3
"""A coder broke off if a document's uncoded end is longer than all of these: half the document, LONG_END passages,
and GAPS times the longest gap between its codings."""


def marked_by_people(placed: PlacedProject, passages: Passages, decisions: Decisions) -> dict[Key, dict[str, set[int]]]:
    """For each theme and coder, the passages that they coded. Those that VIA knows as their answers are left out."""
    keys, found = keys_of(decisions), defaultdict[Key, dict[str, set[int]]](dict)
    for code, user, numbers in codings_in(placed, passages):
        if user != VIA and code in keys:
            found[keys[code]].setdefault(coder_of(user), set()).update(numbers.tolist())
    for key, by_coders in found.items():
        known = by_coder(one for one in decisions.coding(key).all_rounds if one.reason != IMPORTED)
        for coder, marked in by_coders.items():
            marked -= {passages.numbers.get(id_, -1) for id_, is_yes in known.get(coder, {}).items() if is_yes}
    return found


class Answers:
    """Those of the projects in which only people have coded."""

    def __init__(self, projects: Sequence[PlacedProject], passages: Passages, decisions: Decisions) -> None:
        self._projects, self._passages, self._decisions = projects, passages, decisions
        self._yes: defaultdict[tuple[Key, str], set[int]] = defaultdict(set)
        self._unfinished: dict[int, None] = {}
        by_coders: defaultdict[str, set[int]] = defaultdict(set)
        for placed in projects:
            for key, marks in marked_by_people(placed, passages, decisions).items():
                for coder, numbers in marks.items():
                    self._yes[key, coder] |= numbers
                    by_coders[coder] |= numbers
        self._is_sure = np.ones(len(passages), bool)
        for span in {span for placed in projects for span in placed.lost}:
            start, stop = words_in(passages.text, span)
            self._is_sure[(passages.starts >= start) & (passages.starts < stop)] = False
        self._read = {coder: self._read_by(np.array(sorted(own))) for coder, own in by_coders.items() if own}

    def _read_by(self, marked: Ints) -> Flags:
        sections = self._passages.sections
        is_read = np.zeros(len(sections), bool)
        for own in np.split(marked, np.flatnonzero(np.diff(sections[marked])) + 1):
            section = int(sections[own[0]])
            first, stop = sections.searchsorted([section, section + 1]).tolist()
            if stop - 1 - own[-1] > max(LONG_END, (stop - first) / 2, GAPS * np.diff(own, prepend=first).max()):
                stop, self._unfinished[section] = own[-1] + 1, None
            is_read[first:stop] = True
        return is_read & self._is_sure

    def in_decisions(self) -> Decisions:
        """They take the place of any that were imported before. Answers that were given in VIA outrank them."""
        decisions = self._decisions
        for key, had_the_code in self._where_coded().items():
            coding = decisions.coding(key)
            rounds = (*self._rounds(coding, had_the_code), *(one for one in coding.rounds if one.reason != IMPORTED))
            if rounds != coding.rounds:
                decisions = decisions.with_coding(replace(coding, rounds=rounds, record=None))
        return decisions

    def _where_coded(self) -> dict[Key, Flags]:
        """For each theme, whether each passage is in a project that has its code."""
        keys, files, found = keys_of(self._decisions), self._passages.text.section_files, dict[Key, Flags]()
        for placed in self._projects:
            is_inside = np.array([file == placed.file for file in files])[self._passages.sections]
            for key in (keys[code.guid] for code in placed.project.codes if code.guid in keys):
                found[key] = found[key] | is_inside if key in found else is_inside
        return found

    def _rounds(self, coding: Coding, had_the_code: Flags) -> Iterator[Round]:
        """Every yes comes after every no, so that a passage is coded if any coder coded it."""
        key, decisions, size = coding.theme, self._decisions, len(self._passages)
        below = [one.key for one in decisions.descendants({key})]
        is_folder = below and decisions.coded_by(key) == "words"
        if is_folder and not any(self._yes[key, coder] for coder in self._read):
            return
        is_inherited = flags(size, [at for other in below for coder in self._read for at in self._yes[other, coder]])
        ids, sample = self._passages.ids, coding.check.sample
        for is_yes in (False, True):
            for coder, is_read in self._read.items():
                is_marked = flags(size, list(self._yes[key, coder]))
                is_left = is_read & had_the_code & ~is_marked & ~is_inherited
                numbers = np.flatnonzero(is_marked if is_yes else is_left).tolist()
                if answers := {ids[at]: is_yes for at in numbers if ids[at] not in sample}:
                    yield Round(as_written(answers), coder, IMPORTED)

    def notes(self) -> Iterator[str]:
        sections, titles = self._passages.sections, [one.title for one in self._passages.text.sections]
        if self._read:
            marked = np.array([at for own in self._yes.values() for at in own])
            yield (
                f"{listed(user_of(coder) for coder in self._read)} coded {len(set(sections[marked].tolist())):,} of"
                f" {plural(len(titles), 'document' if self._passages.text.has_documents else 'section')}. There each"
                " coding is a yes for its passages, and all that is uncoded a no. VIA codes the rest."
            )
            if misses_uncoded_documents(self._passages, np.any(list(self._read.values()), axis=0)):
                yield (
                    "These documents are short, and one that was read but got no code looks like one that nobody read."
                    " VIA may then code too much. Give such documents a code of their own, such as Nothing."
                )
        if self._unfinished:
            broken = some_of([titles[at] for at in self._unfinished])
            yield f"The coding seems to break off in {broken}, so what follows the last coding is left to VIA."
