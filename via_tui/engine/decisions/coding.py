"""How a theme codes passages: the analyst's answers, and the passages that VIA coded from them."""

from collections.abc import Container, Mapping
from typing import Annotated, Literal

from msgspec import Meta
from msgspec.structs import replace

from via_tui.engine.decisions.check import Check
from via_tui.engine.decisions.rounds import ASKED, IMPORTED, Ids, Round, as_written, by_coder, without
from via_tui.engine.decisions.search import Key
from via_tui.engine.decisions.value import Value
from via_tui.engine.text.passage_ids import ID

CodedBy = Literal["words", "meaning"]
CODED_BY: dict[CodedBy, str] = {
    "words": "any passage with a counted use of its words",
    "meaning": "passages about it, whatever their words",
}
Count = Literal["uses", "passages", "documents"]
COUNTS: dict[Count, str] = {
    "uses": "the uses of a theme's words",
    "passages": "the passages that a theme codes",
    "documents": "the documents in which a theme codes a passage",
}


class Example(Value, frozen=True):
    """An answered passage of another text, which came here with its theme."""

    sentences: Annotated[tuple[str, ...], Meta(min_length=1)]
    is_yes: bool
    source: str
    """The title of that text."""


class Record(Value, frozen=True):
    """The passages that a theme codes by meaning, so that counting needs no model."""

    passages: Ids
    stamp: str
    """A digest of all that they were coded from."""
    model: str = ""
    new_documents: frozenset[str] = frozenset()
    """The ids of the documents that were added or changed since."""
    unread: int = 0
    """How many passages the model had yet to read. Those were coded from their words, so the count is not final."""
    held_out: Ids | None = None
    """What it would code if no passage's own answer had taught it. It is worked out when a validation needs it."""


class Coding(Value, frozen=True):
    theme: Key
    by: CodedBy | None = None
    """None leaves it to the theme's source."""
    rounds: tuple[Round, ...] = ()
    examples: tuple[Example, ...] = ()
    record: Record | None = None
    skipped: tuple[Annotated[str, Meta(pattern=f"^{ID}$")], ...] = ()
    """The ids of the passages that the analyst would not answer, and so is not asked about again."""
    check: Check = Check()
    codes: tuple[str, ...] = ()
    """The GUIDs of the codes that it stands for in a REFI-QDA project. A merged theme has several."""

    @property
    def answers(self) -> dict[str, bool]:
        """The latest teaching answer on each passage, whoever gave it, in the order in which they were given."""
        latest: dict[str, bool] = {}
        for one in self.rounds:
            for id_, is_yes in one.answers.items():
                latest.pop(id_, None)
                latest[id_] = is_yes
        return latest

    @property
    def all_rounds(self) -> tuple[Round, ...]:
        """Those of its check, and then those that taught it."""
        return (*self.check.rounds, *self.rounds)

    @property
    def imported(self) -> list[str]:
        """The ids of the passages that people coded, or left uncoded, in another program."""
        return [id_ for one in self.rounds if one.reason == IMPORTED for id_ in one.answers]

    @property
    def is_taught(self) -> bool:
        return bool(self.rounds or self.examples)

    def with_answers(self, given: Mapping[str, bool], coder: str = "", reason: str = ASKED) -> "Coding":
        """These replace the same coder's earlier answers on their passages. One that changes nothing is left out."""
        own, latest = by_coder(self.rounds).get(coder, {}), self.answers
        if not (new := {id_: is_yes for id_, is_yes in given.items() if not own.get(id_) == latest.get(id_) == is_yes}):
            return self
        rounds = list(self.without_answers(new, coder).rounds)
        skipped = tuple(id_ for id_ in self.skipped if id_ not in new)
        if rounds and (rounds[-1].coder, rounds[-1].reason) == (coder, reason):
            new = rounds.pop().answers | new
        return replace(self, rounds=(*rounds, Round(as_written(new), coder, reason)), record=None, skipped=skipped)

    def with_any_answers(self, given: Mapping[str, bool], coder: str = "", reason: str = ASKED) -> "Coding":
        """Those on passages of its check measure the theme, and any other teaches."""
        sample = self.check.sample
        check = self.check.with_answers({id_: one for id_, one in given.items() if id_ in sample}, coder)
        taught = self.with_answers({id_: one for id_, one in given.items() if id_ not in sample}, coder, reason)
        return replace(taught, check=check)

    def without_answers(self, ids: Container[str], coder: str = "") -> "Coding":
        """The coding without this coder's answers on these passages."""
        rounds = without(self.rounds, ids, coder)
        return self if rounds == self.rounds else replace(self, rounds=rounds, record=None)

    def with_teaching_of(self, other: "Coding", coded: Container[str]) -> "Coding":
        """What a theme knows once another is merged into it. `coded` are the passages that either of them codes.

        A yes to either is a yes. A no stays unless the other theme has that passage.
        """
        merged = replace(self, rounds=(), record=None, codes=(*self.codes, *other.codes))
        for coding in (self, other):
            latest = coding.answers
            for one in coding.rounds:
                given = ((id_, is_yes) for id_, is_yes in one.answers.items() if is_yes == latest[id_])
                standing = {id_: is_yes for id_, is_yes in given if is_yes or id_ not in coded}
                merged = merged.with_answers(standing, one.coder, one.reason)
        examples = dict.fromkeys(one for one in (*self.examples, *other.examples) if one.is_yes)
        return replace(merged, examples=tuple(examples))
