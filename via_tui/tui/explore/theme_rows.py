"""The rows of a theme: how each looks, and what refusing and adding mean for it."""

from collections.abc import Sequence
from dataclasses import dataclass

from via_tui.commands.actions import Action, DecideForm, DecideWords, Prune, Restore
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Pruned
from via_tui.engine.queries.browsing.themes import (
    Branch,
    CountedTheme,
    CountedWord,
    MarkedUses,
    forms_of,
    is_entry,
    uses_of_form,
    uses_of_words,
    verdict_on,
)
from via_tui.tui.explore.row import Row
from via_tui.tui.explore.showing import Subject
from via_tui.tui.widgets.evidence import EvidencePane, wording_lines
from via_tui.tui.widgets.styled_text import Spans, joined, spaced

NO_FIT = " " * 5
"""As wide as the column of fits."""


def _no_fit(theme: CountedTheme) -> str:
    """A theme without keys has no column of fits."""
    return NO_FIT if theme.theme.keys else ""


def _line(name: Spans, is_refused: bool, count: int, uses: int, fit: str, width: int) -> Spans:
    sign = ("✗ ", "warning") if is_refused else ("✓ ", "counted")
    of = f" of {uses:,}" if count < uses else ""
    return spaced([sign, *name], [(f" {count:,}", "figure" if count else "muted"), (of + fit, "muted")], width)


@dataclass(eq=False)
class WordRow(Row):
    theme: CountedTheme
    word: CountedWord

    def subject(self, analysis: Analysis) -> Subject:
        return analysis.vocabulary.find(self.word.word) or analysis.vocabulary.find(next(iter(self.forms), ""))

    @property
    def forms(self) -> Sequence[str]:
        return forms_of(self.theme, self.word)

    @property
    def is_kept(self) -> bool:
        """Whether the analyst has said that the word belongs."""
        return any(verdict_on(self.theme, form) in ("added", "taken") for form in self.forms)

    @property
    def can_unfold(self) -> bool:
        return len(self.forms) > 1 or (
            is_entry(self.theme, self.word) and list(self.forms) not in ([], [self.word.word])
        )

    def draw(self, width: int) -> Spans:
        word = self.word
        state = "  kept" if self.is_kept else ""
        if word.word in self.theme.theme.keys:
            state = "  key"
        style = "" if word.uses else "absent"
        name = [(word.word, "pruned" if word.is_refused else style), (state, "faint")]
        fit = _no_fit(self.theme) if is_entry(self.theme, word) else f"{word.fit:5.2f}"
        return _line(name, word.is_refused, word.count, word.uses, fit, width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        word = self.word
        forms = joined(([(form, ""), (f" {count:,}", "figure")] for form, count in word.forms.items()), "  ")
        reason = word.why[:1].upper() + word.why[1:]
        evidence.show_uses(self.theme, word.word, [[(reason, "muted")], forms], uses_of_words(self.theme, [word]))

    def hints(self) -> dict[str, str]:
        add = "count all uses" if self.is_kept and self.word.count < self.word.uses else "keep"
        refusing = {"prune": "restore" if self.word.is_refused else "refuse"}
        return refusing | {"add": "add words" if is_entry(self.theme, self.word) else add}

    def adding(self, is_alone: bool) -> list[Action]:
        if is_entry(self.theme, self.word) and not self.word.is_refused:
            return []  # It is kept, and all its uses count.
        return [DecideWords("taken" if self.is_kept and is_alone else "added", (self.word.word,))]

    def refusing(self, is_alone: bool) -> list[Action]:
        if self.word.is_refused and is_alone:
            return [Restore(Pruned(self.word.word))]
        return [DecideWords("refused", (self.word.word,))]


@dataclass(eq=False)
class FormRow(Row):
    parent: WordRow
    form: str

    def subject(self, analysis: Analysis) -> Subject:
        return self.parent.subject(analysis)

    @property
    def uses(self) -> MarkedUses:
        return uses_of_form(self.parent.theme, self.parent.word, self.form)

    @property
    def is_refused(self) -> bool:
        return verdict_on(self.parent.theme, self.form) == "refused"

    def draw(self, width: int) -> Spans:
        name, count = (self.form, "pruned" if self.is_refused else "muted"), self.parent.word.forms.get(self.form, 0)
        return _line([name], self.is_refused, count, len(self.uses.is_counted), _no_fit(self.parent.theme), width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        evidence.show_uses(self.parent.theme, self.form, [[(f"A form of {self.parent.word.word}", "muted")]], self.uses)

    def hints(self) -> dict[str, str]:
        return {"prune": "restore form" if self.is_refused else "refuse form", "add": "count all uses"}

    def adding(self, is_alone: bool) -> list[Action]:
        return [DecideForm("taken", self.form)]

    def refusing(self, is_alone: bool) -> list[Action]:
        return [DecideForm("taken" if self.is_refused and is_alone else "refused", self.form)]


@dataclass(eq=False)
class BranchRow(Row):
    theme: CountedTheme
    branch: Branch
    is_heading = is_category = True

    def subject(self, analysis: Analysis) -> Subject:
        return self.branch.category

    @property
    def is_pruned(self) -> bool:
        return bool(self.branch.category and self.branch.category.pruned)

    @property
    def can_unfold(self) -> bool:
        return bool(self.branch.words)

    def draw(self, width: int) -> Spans:
        branch = self.branch
        if self.is_pruned:
            return spaced([(branch.label, "pruned")], [(" pruned", "muted")], width)
        size = "" if self.is_unfolded else f" {plural(len(branch.words), 'word')}"
        return spaced([(branch.label, "category")], [(size, "muted")], width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        branch, node = self.branch, self.branch.category
        if node and not branch.words:
            categories = node.tree.constraints.categories
            evidence.show_category(analysis.fit, categories, node.number, node.parent.term, node.terms)
            return
        about = [[("No category of the search has these", "muted")]]
        if node:
            about = wording_lines(node.tree.counts, node.tree.constraints.categories, node.number, node.parent.term)
        evidence.show_uses(self.theme, branch.label, about, uses_of_words(self.theme, branch.words))

    def hints(self) -> dict[str, str]:
        return {"prune": "restore" if self.is_pruned else "refuse all", "add": "keep all", "mode": "mode"}

    def adding(self, is_alone: bool) -> list[Action]:
        if self.branch.category and self.is_pruned:
            return [Restore(Pruned(self.branch.category.category, is_category=True))]
        return [DecideWords("added", tuple(word.word for word in self.branch.words))]

    def refusing(self, is_alone: bool) -> list[Action]:
        if self.branch.category:
            named = Pruned(self.branch.category.category, is_category=True)
            return [Restore(named) if self.is_pruned else Prune(named)]
        return [DecideWords("refused", (word.word,)) for word in self.branch.words if word.fit < 1]
