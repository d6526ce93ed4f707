"""The evidence for whatever the cursor rests on."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.widgets import Static

from via_tui.engine.arrays import Ints
from via_tui.engine.search.concordance import passage
from via_tui.engine.search.counts import NO_HITS, Counts, Hits
from via_tui.engine.search.unmatched import nearest_stem
from via_tui.engine.search.vocabulary import Word
from via_tui.engine.text import Text
from via_tui.engine.thesaurus import Categories
from via_tui.tui.dialogs.reader import Reader
from via_tui.tui.widgets.ink import Ink, content, joined
from via_tui.tui.widgets.page import Page
from via_tui.tui.widgets.rows import RowList

MOST_WORDING = 600
"""Entries of one category that are shown. Only a generated thesaurus has more."""


class Passages(RowList[int]):
    """The rows are numbers of hits."""

    text: Text
    hits = NO_HITS

    def draw(self, row: int, width: int) -> Ink:
        found = passage(self.text, int(self.hits.starts[row]), int(self.hits.stops[row]), width)
        place = found.location.ljust(8 if self.text.kind != "prose" else 10) + " "
        room = max((width - len(place) - 8) // 2, 1)
        left = found.left if len(found.left) <= room else found.left[-room - 1 :].partition(" ")[2]
        return [
            (place, "muted"),
            (left.rjust(room), ""),
            (found.match, "lit"),
            (found.right, ""),
        ]


class Evidence(Vertical):
    def __init__(self) -> None:
        super().__init__()
        self.about = Static()
        self.passages = Passages(id="passages")
        self.passages.moved, self.passages.chosen = self._show_context, lambda _: self.read()
        self.context = Page(reach=200, id="context")
        self.context.can_focus = False
        self._subject: object = None

    def compose(self) -> ComposeResult:
        with VerticalScroll(id="about", can_focus=False):
            yield self.about
        yield self.passages
        yield self.context

    def clear(self, advice: str) -> None:
        self._subject, self.border_title, self.passages.empty = None, "Evidence", advice
        self.about.update()
        self.passages.show([])
        self.context.show([])

    def show(self, text: Text, title: str, about: Sequence[Ink], hits: Hits) -> None:
        """The cursor stays on its passage for as long as the subject is the same."""
        self.border_title = content([(title, "strong"), (f" · {len(hits.starts):,}", "")])
        self.about.update(content(*about))
        self.query_one("#about").scroll_home(animate=False, immediate=True)
        self.passages.text, self.passages.hits, self.passages.empty = text, hits, "It does not occur here."
        self.passages.show(range(len(hits.starts)), self.passages.cursor if title == self._subject else 0)
        self._subject = title
        self.context.open(text, hits, self.passages.cursor)

    def show_word(self, counts: Counts, word: Word, more: Sequence[Ink] = ()) -> None:
        forms = ([(form, ""), (f" {count:,}", "figure")] for form, count in counts.forms(word).items())
        if not counts.vocabulary.term_entries.sizes[word.term]:
            stem = nearest_stem(counts.vocabulary, word.name)
            more = [[("Not in the thesaurus." + f" The nearest stem there is “{stem}”." * bool(stem), "muted")], *more]
        self.show(counts.text, word.name, [*filter(None, [joined(forms, "  ")]), *more], counts.word_hits(word))

    def show_category(
        self, counts: Counts, categories: Categories, number: int, parent: int = -1, terms: Ints | None = None
    ) -> None:
        """The thesaurus's wording, and the passages of `terms`: by default, of all the category's words."""
        listed = counts.vocabulary.listed(categories.entries(number)) if terms is None else terms
        title = counts.vocabulary.thesaurus.label(categories, number)
        self.show(counts.text, title, wording(counts, categories, number, parent), counts.hits(listed))

    async def _show_context(self, row: int) -> None:
        self.context.open(self.passages.text, self.passages.hits, row)

    async def read(self) -> None:
        if self.passages.row is not None:
            await self.app.push_screen(Reader(self.passages.text, self.passages.hits, self.passages.row))


def wording(counts: Counts, categories: Categories, number: int, parent: int) -> list[Ink]:
    """A category's paragraphs with the text's words lit. Those that hold the parent word come first."""
    vocabulary, thesaurus = counts.vocabulary, counts.vocabulary.thesaurus
    paragraphs, groups = thesaurus.categories("paragraph"), thesaurus.categories("group")
    span, head = categories.entries(number), thesaurus.head_of(categories, number)
    lines: dict[int, Ink] = {}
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
