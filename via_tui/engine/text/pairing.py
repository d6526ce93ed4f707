"""Which sections of a text are which of an earlier state of it, after rows were sorted, added, deleted or edited."""

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from via_tui.engine.text.identity import Fingerprint, fingerprints, ids_of, marks_like
from via_tui.engine.text.model import Text

TELLING_WORDS = 6
"""Two people may well give the same answer of fewer words, and hardly one of more."""


class _Traits(NamedTuple):
    """What a section is compared by."""

    number: int
    file: str
    key: str
    attributes: str
    mark: str
    words: str
    id: str
    previous: str
    """The words of the section before it."""
    following: str

    @property
    def content(self) -> tuple[str, str, str]:
        return self.key, self.attributes, self.words


def have_ids(before: Sequence[Fingerprint], now: Sequence[Fingerprint]) -> bool:
    """Whether both states have an id column. Rows with different ids are then never the same."""
    return any(one.key for one in before) and any(one.key for one in now)


def paired(before: Sequence[Fingerprint], text: Text) -> dict[int, int]:
    """For each earlier section that the text still has, by its index, its index now. One in doubt is left out."""
    now = fingerprints(text)
    if now[: len(before)] == list(before):
        return {at: at for at in range(len(before))}
    by_id = have_ids(before, now)
    by_file = len({one.file for one in before}) > 1 or len(text.files) > 1
    marks = marks_like(text, {one.mark for one in before})
    now = [one._replace(mark=mark) for one, mark in zip(now, marks, strict=True)]
    pairs = _Pairs(_traits(before, by_id, by_file), _traits(now, by_id, by_file))

    # Those that are as they were. Equal rows are told apart by their neighbours, or else by their order.
    pairs.add_by("file", "content", "previous", "following")
    pairs.add_by("file", "content", may_have_grown=True)
    pairs.add_by("content", may_have_grown=True)
    pairs.give_up_on_several("content")

    # Those whose attributes were changed. If even the mark was, no other row may have the same words.
    pairs.add_by("key", "words", "mark", "previous", "following")
    pairs.add_by("key", "words", "mark")
    pairs.give_up_on_several("key", "words")
    pairs.add_by("key", "words", "previous", "following")
    pairs.add_by("key", "words", "number")
    telling = {at for at, section in enumerate(text.sections) if by_id or section.words >= TELLING_WORDS}
    pairs.add_by("key", "words", among=telling)

    # Those whose words were changed. They keep their name, their title or their place.
    pairs.add_by("id")
    for place in ("previous", "following", "number"):
        pairs.add_by("file", "key", "attributes", place)
    if not text.has_documents:
        pairs.add_by("attributes")
    return pairs.found


def _traits(prints: Sequence[Fingerprint], by_id: bool, by_file: bool) -> dict[int, _Traits]:
    words = ["", *(one.words for one in prints), ""]
    return {
        at: _Traits(
            one.number,
            one.file if by_file else "",
            one.key if by_id else "",
            one.attributes,
            one.mark,
            one.words,
            id_,
            words[at],
            words[at + 2],
        )
        for at, (one, id_) in enumerate(zip(prints, ids_of(prints), strict=True))
    }


class _Pairs:
    def __init__(self, old: dict[int, _Traits], new: dict[int, _Traits]) -> None:
        self.found: dict[int, int] = {}
        self._old, self._new = old, new
        """Those that have no partner yet."""

    def add_by(self, *traits: str, may_have_grown: bool = False, among: set[int] | None = None) -> None:
        """Pair those that agree in these traits, in their order, if there are as many now as before."""
        news = _grouped(self._new, traits)
        for value, olds in _grouped(self._old, traits).items():
            alike = [at for at in news[value] if among is None or at in among]
            if len(alike) == len(olds) or (may_have_grown and len(alike) > len(olds)):
                for old, new in zip(olds, alike, strict=False):
                    self.found[old] = new
                    del self._old[old], self._new[new]

    def give_up_on_several(self, *traits: str) -> None:
        """Leave those without a partner that have several to choose from, or are several for one."""
        news = _grouped(self._new, traits)
        for value, olds in _grouped(self._old, traits).items():
            if news[value] and len(olds) + len(news[value]) > 2:
                for old in olds:
                    del self._old[old]
                for new in news[value]:
                    del self._new[new]


def _grouped(sections: dict[int, _Traits], traits: Sequence[str]) -> defaultdict[object, list[int]]:
    groups, value_of = defaultdict[object, list[int]](list), attrgetter(*traits)
    for at, one in sections.items():
        groups[value_of(one)].append(at)
    return groups
