"""Keeping each decision on the text that it was made on, when the text's files have changed."""

from collections.abc import Callable, Iterable, Sequence

from msgspec.structs import replace

from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Decisions, Theme
from via_tui.engine.session import divisions
from via_tui.engine.session.passage_moves import PassageMoves
from via_tui.engine.text import Text
from via_tui.engine.text.identity import Fingerprint, document_ids, fingerprints, ids_of
from via_tui.engine.text.pairing import TELLING_WORDS, have_ids, paired
from via_tui.engine.text.passages import passages_of
from via_tui.engine.themes import labels

GONE = "~gone"
"""Ends the id of a document that has gone, if another has that id now."""


def depends_on_documents(decisions: Decisions) -> bool:
    """Whether any decision was made on certain documents, which must then be known again."""
    on_uses = decisions.themes or decisions.answers or decisions.checks or decisions.codings or decisions.quotes
    return bool(on_uses) or divisions.has_section_numbers(decisions)


def followed(decisions: Decisions, before: Sequence[Fingerprint], text: Text) -> tuple[Decisions, list[str], bool]:
    """The decisions for the text as it is now, notes on that, and whether their section numbers are sure."""
    if fingerprints(text) == before:
        return decisions, [], True
    change = Change(before, text)
    decisions, notes = without_ranked_answers(change.with_uses_followed(decisions))
    renumbered = divisions.renumbered(decisions, change.numbers, text)
    if renumbered and renumbered != decisions:
        notes.append(f"The sections that were chosen have other numbers in {text.title} now, and are still chosen.")
    return renumbered or decisions, notes, renumbered is not None


def without_ranked_answers(decisions: Decisions) -> tuple[Decisions, list[str]]:
    """Answers that format 2 kept by rank cannot be placed in a text that has changed."""
    if not decisions.checks:
        return decisions, []
    answers = plural(sum(map(len, decisions.checks.values())), "answer")
    note = f"An earlier release kept {answers} of a check by rank. They cannot be placed in the changed text."
    return replace(decisions, checks={}), [note]


class Change:
    """What became of each document of an earlier state of the text."""

    def __init__(self, before: Sequence[Fingerprint], text: Text, pairs: dict[int, int] | None = None) -> None:
        """`pairs` has the present index of each earlier section, where that is known already."""
        self.text, now, pairs = text, fingerprints(text), pairs or paired(before, text)
        self._before, self._pairs = before, pairs
        old_ids, new_ids = ids_of(before), list(document_ids(text).values())
        self.numbers = {before[old].number: now[new].number for old, new in pairs.items()}
        """The number that each section has now, if it is still there."""
        self._ids = {id_: id_ + GONE for id_ in set(old_ids).intersection(new_ids)}
        self._ids |= {old_ids[old]: new_ids[new] for old, new in pairs.items()}
        self._kept = {new_ids[new] for old, new in pairs.items() if before[old].words == now[new].words}
        """The documents whose words are as they were."""
        self._added = frozenset(new_ids) - self._kept
        self._gone = set(old_ids).difference(old_ids[old] for old in pairs)
        self._have_ids = have_ids(before, now)
        self._is_divided_anew = not (text.has_documents and pairs)

    def with_uses_followed(self, decisions: Decisions) -> Decisions:
        """The decisions with each use, passage and quote under its present id, and added text waiting to be judged."""
        decisions = _relabelled(decisions, self._label, lambda theme: self._waiting(theme.new_documents))
        quotes = (replace(one, document=self._ids.get(one.document, one.document)) for one in decisions.quotes)
        decisions = replace(decisions, quotes=tuple(quotes))
        if not any(one.rounds or one.record or one.skipped or one.check.strata for one in decisions.codings):
            return decisions
        moves = PassageMoves(self._before, self._pairs, passages_of(self.text, decisions.unit))
        return replace(decisions, codings=tuple(moves.followed(one, self._waiting) for one in decisions.codings))

    def _waiting(self, earlier: frozenset[str]) -> frozenset[str]:
        """The documents that are new now, with those that were new before and still wait."""
        return self._added | self._kept.intersection(self._ids.get(id_) for id_ in earlier)

    def _label(self, label: str) -> str:
        old = labels.document_in(label)
        if old in self._ids:
            label = labels.in_document(label, self._ids[old])
        may_have_moved = old in self._gone or (old in self._ids and not self.text.has_documents)
        if may_have_moved and not labels.locate(self.text, [label]):
            return self._in_added_text(label) or label
        return label

    def _in_added_text(self, label: str) -> str | None:
        """A chapter may have been cut in two, and a row both moved and edited. Its words must then be telling."""
        others = labels.alike(self.text, label)
        if self._have_ids or len(others) != 1 or labels.document_in(others[0]) not in self._added:
            return None
        is_telling = len(labels.surroundings_in(label).split()) >= TELLING_WORDS
        return others[0] if is_telling or self._is_divided_anew else None


def with_ids(decisions: Decisions, text: Text, has_changed: bool) -> Decisions:
    """The decisions of a session that has no fingerprints, and whose labels name sections by number.

    If its text has changed, a number may mean another row by now. Numbers are then trusted only if the uses that can
    be told by their words alone all stand where they stood, and a document counts as judged if it has a use set aside.
    """
    numbered = [label for label in _labels(decisions) if not labels.document_in(label)]
    unique = [label for label in numbered if len(labels.alike(text, label)) == 1]
    is_in_place = not has_changed or (bool(unique) and all(labels.at_its_number(text, label) for label in unique))

    def relabel(label: str) -> str:
        return labels.with_id(text, label) if is_in_place or len(labels.alike(text, label)) == 1 else label

    def waiting(theme: Theme) -> frozenset[str]:
        if not has_changed:
            return theme.new_documents
        return frozenset(document_ids(text).values()) - {labels.document_in(relabel(label)) for label in theme.aside}

    return _relabelled(decisions, relabel, waiting)


def _labels(decisions: Decisions) -> Iterable[str]:
    for theme in decisions.themes:
        yield from (*theme.aside, *theme.use_verdicts)


def _relabelled(
    decisions: Decisions, relabel: Callable[[str], str], waiting: Callable[[Theme], frozenset[str]]
) -> Decisions:
    def changed(theme: Theme) -> Theme:
        return replace(
            theme,
            aside={relabel(label): fit for label, fit in theme.aside.items()},
            use_verdicts={relabel(label): verdict for label, verdict in theme.use_verdicts.items()},
            new_documents=waiting(theme) if theme.words else frozenset(),  # Entries are never judged.
        )

    return replace(
        decisions,
        themes=tuple(map(changed, decisions.themes)),
        answers=tuple(replace(answer, use=relabel(answer.use)) for answer in decisions.answers),
    )
