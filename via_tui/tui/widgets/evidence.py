"""The evidence for whatever the cursor rests on."""

from collections.abc import Sequence

import numpy as np
from textual.app import ComposeResult
from textual.containers import Vertical

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.evidence.collocates import collocates, frames
from via_tui.engine.evidence.concordance import ORDERS, order
from via_tui.engine.matching.counts import NO_HITS, Counts, Hits
from via_tui.engine.matching.unmatched import nearest_stem
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.search.fit import Fit
from via_tui.engine.text import Text
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.thesaurus import Categories
from via_tui.tui.shortcuts import HasHandlers, handles
from via_tui.tui.widgets.passages import Passages
from via_tui.tui.widgets.reader import Reader
from via_tui.tui.widgets.rows import after
from via_tui.tui.widgets.scroll_text import ScrollText
from via_tui.tui.widgets.styled_text import Spans, frame_title, joined, wrapped

MOST_WORDING = 600
"""Entries of one category that are shown. Only a generated thesaurus has more."""


class EvidencePane(HasHandlers, Vertical):
    def __init__(self) -> None:
        super().__init__()
        self.about = ScrollText(id="about")
        self.about.can_focus = False
        self.passages = Passages(id="passages")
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
    ) -> None:
        """The cursor stays on its passage for as long as the subject is the same."""
        passages = self.passages
        if (title, about) == (self.subject, self._about) and passages.already_has(text, hits, own, counted):
            return
        self._about, uses = about, plural(len(hits.starts), "use")
        uses = uses if counted is None else f"{counted.sum():,} of {uses} counted"
        self._uses = f" · {uses}"
        self.about.lay_out(lambda width: (line for spans in about for line in wrapped(spans, width)), from_top=True)
        self.about.display = any(about)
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

    def show_uses(self, theme: CountedTheme, title: str, about: Sequence[Spans], uses: Ints) -> None:
        """Some of a theme's uses, by their numbers, each marked as counted or not."""
        hits = Hits(theme.starts[uses], theme.stops[uses])
        self.show(theme.scope.text, title, about, hits, counted=theme.is_counted[uses])

    def _arrange(self, cursor: int) -> None:
        passages, own = self.passages, self.passages.own
        rows = order(passages.text, passages.hits, self.order)
        # Other senses come last, and by place so do a title page and a table of contents.
        is_front = (passages.text.section_of[passages.hits.starts] == 0) & (self.order == ORDERS[0])
        lateness = is_front + (0 if own is None else 2 * ~own)
        passages.is_aligned = self.order != ORDERS[0]
        passages.show_hits(rows[np.argsort(lateness[rows], kind="stable")].tolist(), cursor)
        notes = (
            [f"{own.sum():,} in this sense come first" if own.any() else "none seems to be in this sense"]
            if own is not None and not own.all()
            else []
        )
        if passages.counted is not None:
            notes = ["✓ counted  ✗ not counted"]
        if self.order != ORDERS[0]:
            notes.append(f"by the {self.order}")
        self.border_subtitle = " · ".join(notes)

    def show_word(
        self, counts: Counts, word: Word, more: Sequence[Spans] = (), theme: CountedTheme | None = None
    ) -> None:
        """If it is a word of `theme`, each use is marked as counted or not."""
        forms = joined(([(form, ""), (f" {count:,}", "figure")] for form, count in counts.forms(word).items()), "  ")
        first = counts.vocabulary.first_section(word)
        if first is not None and len(counts.text.sections) > 1:
            forms.append((f"{'  ' if forms else ''}first in section {first}", "muted"))
        if not counts.vocabulary.term_entries.sizes[word.term]:
            stem = nearest_stem(counts.vocabulary, word.name)
            nearest = f" The nearest stem there is “{stem}”." if stem else ""
            more = [[(f"Not in the thesaurus.{nearest}", "muted")], *more]
        hits, near = _in_company(counts, word)
        counted = (
            np.isin(hits.starts, theme.hits.starts) if theme and np.isin(hits.starts, theme.starts).any() else None
        )
        self.show(counts.text, word.name, [forms, *more, *near], hits, counted=counted)

    def show_category(
        self, fit: Fit, categories: Categories, number: int, parent: int = -1, terms: Ints | None = None
    ) -> None:
        """The thesaurus's wording, and the passages of `terms`: by default, of all the category's words."""
        counts = fit.counts
        hits = counts.entry_hits(categories.entries(number)) if terms is None else counts.hits(terms)
        title = counts.vocabulary.thesaurus.label(categories, number)
        self.show(
            counts.text, title, wording(counts, categories, number, parent), hits, fit.own(categories, number, hits)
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


@kept(4)
def _in_company(counts: Counts, word: Word) -> tuple[Hits, list[Spans]]:
    hits = counts.word_hits(word)
    return hits, company(counts, hits, 6)


def company(counts: Counts, hits: Hits, most: int) -> list[Spans]:
    """The hits' collocates, and their frames with the share of the uses that each takes."""
    near = [[(one.word.name, ""), (f" {one.together}", "figure")] for one in collocates(counts, hits, most + 2)]
    runs = [[(one.text, ""), (f" {one.share:.0%}", "figure")] for one in frames(counts.text, hits, most // 2)]
    return [[(name, "muted"), *joined(parts, ", ")] for name, parts in (("Near: ", near), ("Frames: ", runs)) if parts]


def wording(counts: Counts, categories: Categories, number: int, parent: int) -> list[Spans]:
    """A category's paragraphs with the text's words lit. Those that hold the parent word come first."""
    vocabulary, thesaurus = counts.vocabulary, counts.vocabulary.thesaurus
    paragraphs, groups = thesaurus.categories("paragraph"), thesaurus.categories("group")
    span, head = categories.entries(number), thesaurus.head_of(categories, number)
    lines: dict[int, Spans] = {}
    with_parent = set()
    for entry in range(span.start, min(span.stop, span.start + MOST_WORDING)):
        paragraph, term = int(paragraphs.of_entry[entry]), vocabulary.entry_terms[entry]
        if paragraph in lines:
            lines[paragraph].append((", " if groups.of_entry[entry] == groups.of_entry[entry - 1] else "; ", "muted"))
        else:
            part = paragraphs.ids[paragraph].removeprefix(head.id).split(".")[1:2]
            lines[paragraph] = [(f"{name}. ", "category") for name in part if name != "X"]
        style = "lit" if term == parent else "figure" if counts.in_text[term] else "absent"
        lines[paragraph].append((thesaurus.spellings[entry], style))
        if term == parent:
            with_parent.add(paragraph)
    return [lines[paragraph] for paragraph in sorted(lines, key=lambda paragraph: paragraph not in with_parent)]
