"""The rows of the Check tab, and how each is drawn."""

from dataclasses import dataclass

from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.queries.browsing.coding import Passages
from via_tui.engine.queries.browsing.themes import CountedTheme
from via_tui.engine.queries.browsing.validation import (
    PROJECT_NOTE,
    USUAL_SIZE,
    Coders,
    Validation,
    figures,
    validations_of,
)
from via_tui.tui.passages.drawing import WIDEST_TEXT, answer_mark, card, question
from via_tui.tui.widgets.styled_text import Spans, joined, wrapped

MEANINGS = {
    "precision": "of its passages are right",
    "recall": "of the true ones are found",
    "F1": "both in one figure",
    "kappa": "agreement beyond chance",
    "share": "as VIA codes it",
    "corrected share": "allowing for VIA's errors",
}
ROOM_FOR_MEANINGS = 66


class Row:
    @property
    def passage(self) -> int | None:
        return None

    @property
    def is_disputed(self) -> bool:
        return False

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        raise NotImplementedError


@dataclass(frozen=True)
class Start(Row):
    name: str

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        paragraphs = [
            f"How much does {self.name} miss, and how much does it code wrongly?",
            f"Press Enter to draw a random sample, usually of {USUAL_SIZE} passages, and answer yes or no on each. VIA"
            " does not show its own opinion, and does not learn from these answers.",
            f"For a spreadsheet, or a column of codes that you have already, {how_to('check')}.",
        ]
        return [line for one in paragraphs for line in ([], *wrapped([(one, "")], min(width, WIDEST_TEXT)))]


@dataclass(frozen=True)
class Question(Row):
    number: int
    place: int
    size: int

    @property
    def passage(self) -> int:
        return self.number

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        return question(passages, self.number, width, height, [])


@dataclass(frozen=True, eq=False)
class Findings(Row):
    """The figures of a validation, or those of the coders, or both."""

    found: Validation | None
    coders: Coders | None

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        lines: list[Spans] = []
        width, notes = min(width, WIDEST_TEXT), []
        if found := self.found:
            lines += wrapped([(f"From {_source(found)}", "strong"), (", with 95% intervals", "muted")], width)
            lines += (_figure(name, text, width) for name, text in figures(found).items())
            notes += [*found.remarks, PROJECT_NOTE] if found.is_by_project else found.remarks
        if self.coders:
            lines += [*([Spans()] if lines else []), *wrapped([(f"{self.coders.summary()}.", "")], width)]
            notes += self.coders.notes()
        return [*lines, *(line for note in notes for line in ([], *wrapped([(note, "muted")], width)))]


def _source(found: Validation) -> str:
    if found.column:
        return f"{plural(found.checked, 'row')} of {found.column}"
    return (
        f"{plural(found.checked, 'passage')} that people coded"
        if found.is_by_project
        else plural(found.checked, "answer")
    )


def _figure(name: str, text: str, width: int) -> Spans:
    value, bracket, interval = text.partition(" (")
    meaning = MEANINGS[name] if width >= ROOM_FOR_MEANINGS else ""
    return [
        (f"{name[0].upper() + name[1:]:16}", ""),
        (f"{value:>5}", "figure"),
        (f"{bracket + interval:18}", ""),
        (meaning, "muted"),
    ]


@dataclass(frozen=True)
class Error(Row):
    number: int
    kind: str

    @property
    def passage(self) -> int:
        return self.number

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        return card(passages, self.number, [(f" {self.kind}", "warning")], width, is_current)


@dataclass(frozen=True)
class Disagreement(Row):
    number: int
    coders: Coders

    @property
    def passage(self) -> int:
        return self.number

    @property
    def is_disputed(self) -> bool:
        return True

    def lines(self, passages: Passages, width: int, height: int, is_current: bool) -> list[Spans]:
        settled, said = self.coders.settled.get(self.number), self.coders.disagreements[self.number]
        mark = [(" to settle", "warning")] if settled is None else [(" settled ", "muted"), *answer_mark(settled)]
        answers = joined(([(f"{name} ", "muted"), *answer_mark(is_yes)] for name, is_yes in said.items()), "   ")
        return [*card(passages, self.number, mark, width, is_current), *wrapped(answers, width)]


def findings_of(analysis: Analysis, theme: CountedTheme) -> list[Row]:
    """The figures first, then what the coders disagree on, and then VIA's errors."""
    found, coders = [one for one in validations_of(analysis, theme) if one.checked], Coders(analysis, theme)
    rows: list[Row] = [Findings(one, None) for one in found[1:]]
    if found or coders.names:
        rows.insert(0, Findings(found[0] if found else None, coders if coders.names else None))
    rows += (Disagreement(number, coders) for number in coders.disagreements)
    for one in found:
        against = f", by {one.column or 'the project'}" if not one.is_check and len(found) > 1 else ""
        rows += (Error(number, f"missed{against}") for number in one.missed.tolist())
        rows += (Error(number, f"wrongly coded{against}") for number in one.wrongly_coded.tolist())
    return rows
