"""The evidence for whatever the cursor rests on."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Vertical

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Count
from via_tui.engine.queries.browsing.passages import (
    FEW_USES,
    NO_HITS,
    ORDERS,
    Company,
    Counts,
    Hits,
    Text,
    Usage,
    Word,
    reading_order,
    word_facts,
)
from via_tui.engine.queries.browsing.themes import CountedTheme, MarkedUses, counted_among
from via_tui.engine.queries.browsing.thesaurus import Categories, Fit, wording
from via_tui.tui.shortcuts import HasHandlers, handles
from via_tui.tui.widgets.passages import UseList
from via_tui.tui.widgets.reader import Reader
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans, frame_title, joined, wrapped

FRAMES_SHOWN = 2


class EvidencePane(HasHandlers, Vertical):
    def __init__(self) -> None:
        super().__init__()
        self.about = ScrollText(id="about")
        self.about.can_focus = False
        self.passages = UseList(id="passages")
        self.passages.chosen = lambda _: self.press_read()
        self.order = ORDERS[0]
        self.subject = self._uses = ""
        self._about: Sequence[Spans] | None = None

    def compose(self) -> ComposeResult:
        yield self.about
        yield self.passages

    def clear(self, advice: str) -> None:
        self.subject, self.border_title, self.border_subtitle, self.passages.empty = "", "Evidence", "", advice
        self._about = None
        self.about.lay_out(lambda _: (), from_top=True)
        self.about.display = False
        self.passages.hits = NO_HITS
        self.passages.show([])

    def show(
        self,
        text: Text,
        title: str,
        about: Sequence[Spans],
        hits: Hits,
        own: Flags | None = None,
        counted: Flags | None = None,
        count: Count = "uses",
    ) -> None:
        """The cursor stays on its passage for as long as the subject is the same. `count` says what the hits are."""
        passages = self.passages
        is_same = (title, about, count) == (self.subject, self._about, passages.count)
        if is_same and passages.already_has(text, hits, own, counted):
            return
        passages.count = count
        self._about, uses = about, plural(len(hits.starts), count.removesuffix("s"))
        uses = uses if counted is None else f"{counted.sum():,} of {uses} counted"
        self._uses = f" · {uses}"
        self.about.lay_out(lambda width: (line for spans in about for line in wrapped(spans, width)), from_top=True)
        self.about.display = any(about)
        self.about.set_class(len(about) > 2, "-long")
        passages.text, passages.hits, passages.own, passages.counted = text, hits, own, counted
        passages.empty = "It does not occur here."
        if title != self.subject:
            passages.unmark()
        self._arrange(passages.cursor if title == self.subject else 0)
        self.subject = title
        self.on_resize()

    def on_resize(self) -> None:
        if self.subject:
            self.border_title = frame_title([(self.subject, "strong")], self._uses, self.outer_size.width)

    def show_uses(self, theme: CountedTheme, title: str, about: Sequence[Spans], uses: MarkedUses) -> None:
        self.show(theme.scope.text, title, about, uses.hits, counted=uses.is_counted)

    def _arrange(self, cursor: int) -> None:
        passages, own, notes = self.passages, self.passages.own, []
        passages.is_aligned = self.order != ORDERS[0]
        passages.show_hits(reading_order(passages.text, passages.hits, self.order, own).tolist(), cursor)
        if own is not None and not own.all():
            notes = [f"{own.sum():,} in this sense come first" if own.any() else "none seems to be in this sense"]
        if passages.counted is not None:
            notes = ["✓ counted  ✗ not counted"]
        if self.order != ORDERS[0]:
            notes.append(f"by the {self.order}")
        self.border_subtitle = " · ".join(notes)

    def show_word(
        self, counts: Counts, word: Word, more: Sequence[Spans] = (), theme: CountedTheme | None = None
    ) -> None:
        """If it is a word of `theme`, each use is marked as counted or not."""
        facts = word_facts(counts, word)
        forms = joined(([(form, ""), (f" {count:,}", "figure")] for form, count in facts.forms.items()), "  ")
        if facts.first_section is not None and len(counts.text.sections) > 1:
            forms.append((f"{'  ' if forms else ''}first in section {facts.first_section}", "muted"))
        if not facts.is_in_thesaurus:
            nearest = f" The nearest stem there is “{facts.nearest_stem}”." if facts.nearest_stem else ""
            more = [[(f"Not in the thesaurus.{nearest}", "muted")], *more]
        counted = counted_among(theme, facts.hits) if theme else None
        self.show(counts.text, word.name, [forms, *more, *company_lines(facts.company)], facts.hits, counted=counted)

    def show_category(
        self, fit: Fit, categories: Categories, number: int, parent: int = -1, terms: Ints | None = None
    ) -> None:
        """The thesaurus's wording, and the passages of `terms`: by default, of all the category's words."""
        counts = fit.counts
        hits = counts.entry_hits(categories.entries(number)) if terms is None else counts.hits(terms)
        title = counts.vocabulary.thesaurus.label(categories, number)
        self.show(
            counts.text,
            title,
            wording_lines(counts, categories, number, parent),
            hits,
            fit.own(categories, number, hits),
        )

    @handles("read")
    async def press_read(self) -> None:
        if self.passages.row is not None:
            await self.app.push_screen(Reader(self.passages.text, self.passages.hits, self.passages.row))

    @handles("sort")
    async def press_sort(self) -> None:
        self.order = after(self.order, ORDERS)
        if self.passages.rows:
            self._arrange(0)


def company_lines(company: Company) -> list[Spans]:
    near = [[(word, ""), (f" {together}", "figure")] for word, together in company.near]
    runs = [[(frame, ""), (f" {share:.0%}", "figure")] for frame, share in company.frames]
    lines = [[(name, "muted"), *joined(parts, ", ")] for name, parts in (("Near: ", near), ("Frames: ", runs)) if parts]
    return [_usage_line(company.usage), *lines] if company.usage else lines


def _usage_line(usage: Usage) -> Spans:
    shown = [[(one.text, ""), (f" {one.uses / usage.uses:.0%}", "figure")] for one in usage.frames[:FRAMES_SHOWN]]
    caution = " (few uses)" if usage.uses < FEW_USES else ""
    return [
        ("Rigidity ", "muted"),
        (f"{usage.rigidity:.2f}", "figure"),
        (f"{caution}: ", "muted"),
        *joined(shown, ", "),
    ]


def wording_lines(counts: Counts, categories: Categories, number: int, parent: int) -> list[Spans]:
    """A category's paragraphs, with the text's words lit."""
    lines = []
    for part, entries in wording(counts, categories, number, parent):
        line = [(f"{part}. ", "category")] if part else []
        for at, entry in enumerate(entries):
            if at:
                line.append(("; " if entry.begins_group else ", ", "muted"))
            style = "figure" if entry.in_text else "absent"
            line.append((entry.spelling, "lit" if entry.is_parent else style))
        lines.append(line)
    return lines
