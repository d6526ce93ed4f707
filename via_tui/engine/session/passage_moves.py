"""Keeping answers and coded passages where a document's part of their ids has changed, as when a column is added."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from msgspec.structs import replace

from via_tui.engine.decisions import Check, Coding, Round
from via_tui.engine.decisions.rounds import as_written
from via_tui.engine.text.identity import Fingerprint, fingerprints
from via_tui.engine.text.passage_ids import owner_in, owners, with_owner, wording_in
from via_tui.engine.text.passages import Passages


class PassageMoves:
    def __init__(self, before: Sequence[Fingerprint], pairs: Mapping[int, int], passages: Passages) -> None:
        """`pairs` has the present index of each earlier section that is still there."""
        self._passages, old_owners, new_owners = passages, owners(before), owners(fingerprints(passages.text))
        self._heirs: defaultdict[str, dict[str, None]] = defaultdict(dict)
        for old, new in pairs.items():
            self._heirs[old_owners[old]][new_owners[new]] = None
        self._in_rows = passages.text.has_documents and bool(pairs)
        self._alike: defaultdict[str, list[str]] = defaultdict(list)
        for id_ in passages.ids:
            self._alike[wording_in(id_)].append(id_)

    def followed(self, coding: Coding, waiting: Callable[[frozenset[str]], frozenset[str]]) -> Coding:
        if record := coding.record:
            moved = self._all_moved(record.passages)
            record = replace(record, passages=moved, new_documents=waiting(record.new_documents), held_out=None)
        strata = tuple(replace(one, passages=self._all_moved(one.passages)) for one in coding.check.strata)
        return replace(
            coding,
            rounds=tuple(map(self._round, coding.rounds)),
            record=record,
            skipped=tuple(map(self._moved, coding.skipped)),
            check=Check(strata, tuple(map(self._round, coding.check.rounds))),
        )

    def _round(self, one: Round) -> Round:
        return replace(one, written=as_written({self._moved(id_): is_yes for id_, is_yes in one.answers.items()}))

    def _all_moved(self, ids: str) -> str:
        return " ".join(map(self._moved, ids.split()))

    def _moved(self, id_: str) -> str:
        """A passage that cannot be found keeps its id, and is found again if it comes back."""
        if id_ in self._passages.numbers:
            return id_
        alike = self._alike.get(wording_in(id_), [])
        heirs = self._heirs.get(owner_in(id_), {})
        if same := [other for other in alike if owner_in(other) in heirs and other == with_owner(id_, owner_in(other))]:
            return same[0]
        # A book may be divided anew. But an equal answer in another row is another person's.
        return alike[0] if len(alike) == 1 and not self._in_rows else id_
