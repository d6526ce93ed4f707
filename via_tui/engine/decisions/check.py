"""A theme's check: a random sample of passages, and what each coder said of them."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Annotated

from msgspec import Meta
from msgspec.structs import replace

from via_tui.engine.decisions.rounds import SETTLED, Ids, Round, as_written, by_coder, without
from via_tui.engine.decisions.value import Value


class Stratum(Value, frozen=True):
    """Passages that had the same chance of being drawn: `drawn` over their number."""

    passages: Ids
    """In a random order. The first ones are in the sample, so that it can grow."""
    drawn: Annotated[int, Meta(ge=0)]
    density: Annotated[float, Meta(gt=0, le=1e9)]
    """How likely each should be to be drawn, relative to the passages of the other strata."""

    @property
    def sample(self) -> list[str]:
        return self.passages.split(maxsplit=self.drawn)[: self.drawn]


class Check(Value, frozen=True):
    strata: tuple[Stratum, ...] = ()
    rounds: tuple[Round, ...] = ()
    """One for each coder, in the order in which they began."""

    @property
    def sample(self) -> set[str]:
        return {id_ for one in self.strata for id_ in one.sample}

    def answers_of(self, coder: str) -> dict[str, bool]:
        return by_coder(self.rounds).get(coder, {})

    @property
    def answers(self) -> dict[str, bool]:
        """What holds for each passage: the settled answer, or else that of most coders, or else the first coder's."""
        said = defaultdict(list)
        for one in self.rounds:
            for id_, is_yes in one.answers.items():
                said[id_].append(is_yes)
        return {id_: max(given, key=given.count) for id_, given in said.items()} | self.answers_of(SETTLED)

    def with_answers(self, given: Mapping[str, bool], coder: str) -> "Check":
        if not given:
            return self
        rounds = {one.coder: one for one in self.rounds}
        rounds[coder] = Round(as_written(self.answers_of(coder) | dict(given)), coder)
        return replace(self, rounds=tuple(rounds.values()))

    def without_answer(self, id_: str, coder: str) -> "Check":
        return replace(self, rounds=without(self.rounds, [id_], coder))
