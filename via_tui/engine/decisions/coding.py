"""How a theme codes passages: the analyst's answers, and the passages that VIA coded from them."""

from collections.abc import Mapping
from typing import Annotated, Literal

from msgspec import Meta
from msgspec.structs import replace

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
ASKED = "asked"
"""The reason of answers to VIA's questions, or of those that the analyst has volunteered."""


class Round(Value, frozen=True):
    """Answers that one coder gave in a row, for one reason."""

    written: Annotated[str, Meta(pattern=f"^[+-]{ID}(?: [+-]{ID})*$")]
    """Ids of passages, each after + for yes or - for no. A column of codes may bring many thousands."""
    coder: str = ""
    reason: str = ASKED

    @property
    def answers(self) -> dict[str, bool]:
        return {one[1:]: one[0] == "+" for one in self.written.split()}


def as_written(answers: Mapping[str, bool]) -> str:
    return " ".join(f"{'+' if is_yes else '-'}{id_}" for id_, is_yes in answers.items())


class Example(Value, frozen=True):
    """An answered passage of another text, which came here with its theme."""

    sentences: Annotated[tuple[str, ...], Meta(min_length=1)]
    is_yes: bool
    source: str
    """The title of that text."""


class Record(Value, frozen=True):
    """The passages that a theme codes by meaning, so that counting needs no model."""

    passages: Annotated[str, Meta(pattern=f"^(?:{ID}(?: {ID})*)?$")]
    """Their ids."""
    stamp: str
    """A digest of all that they were coded from."""
    model: str = ""
    new_documents: frozenset[str] = frozenset()
    """The ids of the documents that were added or changed since."""


class Coding(Value, frozen=True):
    theme: Key
    by: CodedBy | None = None
    """None leaves it to the theme's source."""
    rounds: tuple[Round, ...] = ()
    examples: tuple[Example, ...] = ()
    record: Record | None = None

    @property
    def answers(self) -> dict[str, bool]:
        """The latest answer on each passage, whoever gave it, in the order in which they were given."""
        latest: dict[str, bool] = {}
        for one in self.rounds:
            for id_, is_yes in one.answers.items():
                latest.pop(id_, None)
                latest[id_] = is_yes
        return latest

    @property
    def is_taught(self) -> bool:
        return bool(self.rounds or self.examples)

    def with_answers(self, given: Mapping[str, bool], coder: str = "", reason: str = ASKED) -> "Coding":
        """These replace the same coder's earlier answers on their passages. One that changes nothing is left out."""
        own = {id_: is_yes for one in self.rounds if one.coder == coder for id_, is_yes in one.answers.items()}
        latest = self.answers
        if not (new := {id_: is_yes for id_, is_yes in given.items() if not own.get(id_) == latest.get(id_) == is_yes}):
            return self
        rounds = []
        for one in self.rounds:
            if one.coder != coder:
                rounds.append(one)
            elif staying := {id_: is_yes for id_, is_yes in one.answers.items() if id_ not in new}:
                rounds.append(replace(one, written=as_written(staying)))
        if rounds and (rounds[-1].coder, rounds[-1].reason) == (coder, reason):
            new = rounds.pop().answers | new
        return replace(self, rounds=(*rounds, Round(as_written(new), coder, reason)), record=None)

    def with_teaching_of(self, other: "Coding") -> "Coding":
        """What a theme knows once another is merged into it. A yes to either is a yes, and a no must be to both."""
        own, others = self.answers, other.answers

        def stands(id_: str, is_yes: bool) -> bool:
            return is_yes or own.get(id_) is others.get(id_) is False

        merged = replace(self, rounds=(), record=None)
        for one in (*self.rounds, *other.rounds):
            standing = {id_: is_yes for id_, is_yes in one.answers.items() if stands(id_, is_yes)}
            merged = merged.with_answers(standing, one.coder, one.reason)
        examples = dict.fromkeys(one for one in (*self.examples, *other.examples) if one.is_yes)
        return replace(merged, examples=tuple(examples))
