"""The rows under a tree or a theme that offer words which it does not count."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from via_tui.commands import drafting
from via_tui.commands.actions import Action, DecideWords, Prune
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Origin, Pruned
from via_tui.engine.queries.browsing.themes import LEFT_OUT, CountedTheme, Missed, Offer, hits_of_offers, offers_of
from via_tui.tui.explore.row import Folds, Row, Shape
from via_tui.tui.explore.showing import Subject
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans, joined, spaced

MISSED = ("missed",)
"""The identity of the row that unfolds the missed words."""


def left_out_rows(theme: CountedTheme, folds: Folds) -> Iterator[Row]:
    for origin in LEFT_OUT:
        if offers := offers_of(theme, origin):
            identity = ("left out", origin)
            yield LeftOutRow(theme, origin, offers, identity=identity, is_unfolded=folds.get(identity, False))
            if folds.get(identity):
                yield from (OfferRow(theme, one, identity=(origin, one.word), guide=" ") for one in offers)


def missed_rows(shape: Shape) -> Iterator[Row]:
    """Folded at first, since the list needs the model."""
    yield MissedHeading(shape.missed, identity=MISSED, is_unfolded=shape.missed is not None)
    yield from (MissedRow(one, identity=("missed", one.word.name), guide=" ") for one in shape.missed or ())


def _sentence(words: str) -> Spans:
    return [(f"{words[:1].upper()}{words[1:]}. It is not counted.", "muted")]


@dataclass(eq=False)
class LeftOutRow(Row):
    theme: CountedTheme
    origin: Origin
    offers: Sequence[Offer]
    is_heading = True

    def subject(self, analysis: Analysis) -> Subject:
        return None

    def draw(self, width: int) -> Spans:
        names = "" if self.is_unfolded else f"  {', '.join(one.word for one in self.offers)}"
        return spaced([(LEFT_OUT[self.origin], "strong"), (names, "faint")], [(" left out", "muted")], width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        words = joined(([(one.word, ""), (f" {one.count:,}", "figure")] for one in self.offers), "  ")
        about = [[(f"These are not counted in {self.theme.name}.", "muted")], words]
        evidence.show(analysis.text, LEFT_OUT[self.origin], about, hits_of_offers(self.theme.scope, self.offers))

    def hints(self) -> dict[str, str]:
        drafts = {"key": "opposite theme"} if self.origin == "opposite" else {}
        return drafts | {"add": "add them all", "choose": "fold" if self.is_unfolded else "unfold"}

    def drafting(self) -> list[Action]:
        return [drafting.opposite] if self.origin == "opposite" else []

    def adding(self, is_alone: bool) -> list[Action]:
        return [DecideWords("added", tuple(one.word for one in self.offers))]

    def refusing(self, is_alone: bool) -> list[Action]:
        raise ViaError("Those words are left out already.")


@dataclass(eq=False)
class OfferRow(Row):
    theme: CountedTheme
    offer: Offer

    def subject(self, analysis: Analysis) -> Subject:
        return analysis.vocabulary.find(next(iter(self.offer.forms)))

    @property
    def bullet(self) -> str:
        return "+"

    def draw(self, width: int) -> Spans:
        return spaced([(self.offer.word, "")], [(f" {self.offer.count:,}", "figure")], width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        forms = joined(([(form, ""), (f" {count:,}", "figure")] for form, count in self.offer.forms.items()), "  ")
        hits = hits_of_offers(self.theme.scope, [self.offer])
        evidence.show(analysis.text, self.offer.word, [_sentence(self.offer.why), forms], hits)

    def hints(self) -> dict[str, str]:
        return {"add": "add", "key": "draft from it"}

    def adding(self, is_alone: bool) -> list[Action]:
        return [DecideWords("added", (self.offer.word,))]

    def refusing(self, is_alone: bool) -> list[Action]:
        raise ViaError(f'"{self.offer.word}" is left out already.')


@dataclass(eq=False)
class MissedHeading(Row):
    missed: Sequence[Missed] | None
    is_heading = True

    def subject(self, analysis: Analysis) -> Subject:
        return None

    def draw(self, width: int) -> Spans:
        return spaced([("What have I missed?", "strong")], [(" nothing" if self.missed == [] else "", "muted")], width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        evidence.clear("The best words that are not counted here, by the thesaurus, the model and their company.")

    def hints(self) -> dict[str, str]:
        return {"choose": "fold" if self.is_unfolded else "list them"}

    def refusing(self, is_alone: bool) -> list[Action]:
        raise ViaError("Unfold this row with Enter, and move to a word to turn it down.")


@dataclass(eq=False)
class MissedRow(Row):
    missed: Missed

    def subject(self, analysis: Analysis) -> Subject:
        return self.missed.word

    @property
    def bullet(self) -> str:
        return "+"

    def draw(self, width: int) -> Spans:
        missed = self.missed
        return spaced([(missed.word.name, ""), (f"  {missed.why}", "faint")], [(f" {missed.count:,}", "figure")], width)

    def show_evidence(self, evidence: EvidencePane, analysis: Analysis) -> None:
        evidence.show_word(analysis.counts, self.missed.word, [_sentence(self.missed.why)])

    def hints(self) -> dict[str, str]:
        return {"add": "add", "prune": "turn down"}

    def adding(self, is_alone: bool) -> list[Action]:
        return [DecideWords("added", (self.missed.handle,))]

    def refusing(self, is_alone: bool) -> list[Action]:
        return [Prune(Pruned(self.missed.handle))]
