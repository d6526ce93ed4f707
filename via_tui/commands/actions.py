"""Actions as typed values, for a caller that knows what it means. Only what a person types is parsed."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from via_tui.commands import adding, correcting, pruning
from via_tui.commands.judging import judge_added_text
from via_tui.engine.decisions import Pruned, Verdict
from via_tui.engine.session.transaction import Transaction

Action = Callable[[Transaction], str]
"""Does some work, and says what it did."""


def act(work: Transaction, actions: Iterable[Action]) -> str:
    """Do these in turn, and return what the last says. Any text that one brings in is judged before it is counted."""
    said = ""
    for action in actions:
        said = action(work)
        judge_added_text(work)
    return said


@dataclass(frozen=True)
class DecideWords:
    """A plain key's tree can only have words added."""

    verdict: Verdict
    words: tuple[str, ...]

    def __call__(self, work: Transaction) -> str:
        if self.verdict == "added":
            return adding.add_words(work, self.words)
        return correcting.give_verdict(work, self.verdict, self.words)


@dataclass(frozen=True)
class DecideForm:
    verdict: Verdict
    form: str

    def __call__(self, work: Transaction) -> str:
        return correcting.give_form_verdict(work, self.verdict, self.form)


@dataclass(frozen=True)
class DecideUse:
    is_taken: bool
    form: str
    start: int

    def __call__(self, work: Transaction) -> str:
        return correcting.decide_use_at(work, self.is_taken, self.form, self.start)


@dataclass(frozen=True)
class Prune:
    named: Pruned
    everywhere: bool = False

    def __call__(self, work: Transaction) -> str:
        return pruning.prune_named(work, self.named, None if self.everywhere else work.decisions.current)


@dataclass(frozen=True)
class Restore:
    named: Pruned

    def __call__(self, work: Transaction) -> str:
        return pruning.restore_named(work, self.named)


@dataclass(frozen=True)
class Unadd:
    word: str

    def __call__(self, work: Transaction) -> str:
        return adding.unadd(work, self.word)


def gathered(actions: Iterable[Action]) -> list[Action]:
    """The same, with one action for all the words that get one verdict, so that they are judged and told of once."""
    others: list[Action] = []
    words: dict[Verdict, tuple[str, ...]] = {}
    for action in actions:
        if isinstance(action, DecideWords):
            words[action.verdict] = words.get(action.verdict, ()) + action.words
        else:
            others.append(action)
    return [*others, *(DecideWords(verdict, some) for verdict, some in words.items())]
