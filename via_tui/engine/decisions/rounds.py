"""People's answers on passages, with who gave them."""

from collections.abc import Container, Iterable, Mapping
from typing import Annotated

from msgspec import Meta
from msgspec.structs import replace

from via_tui.engine.decisions.value import Value
from via_tui.engine.text.passage_ids import ID

Ids = Annotated[str, Meta(pattern=f"^(?:{ID}(?: {ID})*)?$")]
"""Ids of passages, with spaces between. There may be many thousands."""
ASKED = "asked"
"""The reason of answers to VIA's questions, or of those that the analyst has volunteered."""
IMPORTED = "imported"
"""The reason of answers that stand for the codings in a REFI-QDA project."""
SETTLED = "(settled)"
"""Stands as the coder of the answers that end a disagreement."""


class Round(Value, frozen=True):
    """Answers that one coder gave in a row, for one reason."""

    written: Annotated[str, Meta(pattern=f"^[+-]{ID}(?: [+-]{ID})*$")]
    """Ids of passages, each after + for yes or - for no. A column of codes may bring many thousands."""
    coder: str = ""
    reason: str = ASKED
    """ASKED, IMPORTED, or `column NAME` for those that come from a column of codes."""

    @property
    def answers(self) -> dict[str, bool]:
        return {one[1:]: one[0] == "+" for one in self.written.split()}


def as_written(answers: Mapping[str, bool]) -> str:
    return " ".join(f"{'+' if is_yes else '-'}{id_}" for id_, is_yes in answers.items())


def by_coder(rounds: Iterable[Round]) -> dict[str, dict[str, bool]]:
    found: dict[str, dict[str, bool]] = {}
    for one in rounds:
        found.setdefault(one.coder, {}).update(one.answers)
    return found


def without(rounds: Iterable[Round], ids: Container[str], coder: str) -> tuple[Round, ...]:
    """The rounds without this coder's answers on these passages."""
    found = []
    for one in rounds:
        if one.coder != coder:
            found.append(one)
        elif staying := {id_: is_yes for id_, is_yes in one.answers.items() if id_ not in ids}:
            found.append(replace(one, written=as_written(staying)))
    return tuple(found)
