"""The panes of the Explore view, and what the keys do to the thing under the cursor."""

from functools import partial

from textual import events
from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.widget import Widget

from via_tui.commands import flipping, growing, keys
from via_tui.commands.actions import Action, DecideWords, Prune, Restore
from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import MAX_DEPTH, Pruned
from via_tui.engine.queries.browsing.passages import Word
from via_tui.engine.queries.browsing.roots import Category, Item
from via_tui.engine.queries.browsing.themes import CountedTheme, missed
from via_tui.engine.queries.browsing.trees import ADDED, ResolvedKey, SearchCategory, SearchWord
from via_tui.engine.queries.text import coverage
from via_tui.tui.background.job import Needs
from via_tui.tui.explore import hints, showing
from via_tui.tui.explore.contents import contents_of
from via_tui.tui.explore.found_list import FoundList
from via_tui.tui.explore.lists import KeyList
from via_tui.tui.explore.pane import USUAL_HEIGHT, ThemePane
from via_tui.tui.explore.root_group import RootGroupDialog
from via_tui.tui.explore.row import Shape
from via_tui.tui.explore.theme_layout import BY_CATEGORY, ORDERS
from via_tui.tui.explore.tree_rows import identity
from via_tui.tui.explore.why import why_it_fits
from via_tui.tui.explore.words_pane import WordsPane
from via_tui.tui.key_handlers.themes import ThemeHandlers
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost, category_theme, word_theme
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import after

KEYS_IN_SIGHT = 8


class Explore(View):
    """The middle pane shows the current tree or theme, or with neither the found themes."""

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.words, self.evidence = WordsPane(host.work.analysis), EvidencePane()
        self.found, self.pane = FoundList(id="found"), ThemePane(host.refresh_view)
        self.outline = self.pane.outline
        self.keys = KeyList(id="keys", empty="None yet.")
        self._made = 0
        self._pointing: Widget = self.words.items
        """The pane whose cursor the evidence follows."""
        self.words.items.moved = self.outline.moved = self.found.moved = self._follow
        self.words.items.chosen = self._open
        self.found.chosen = lambda _: self._shared.press_key()
        self.outline.chosen = lambda _: self.evidence.press_read()
        self.keys.moved = lambda row: host.act(on=row.key)
        self.keys.chosen = self._to_middle

    @property
    def _shared(self) -> ThemeHandlers:
        return ThemeHandlers(self.app, self.host)

    def compose(self) -> ComposeResult:
        with Vertical(id="left"):
            yield self.words
            yield self.keys
        with Container(id="right"):
            yield from (self.found.add_class("middle"), self.pane, self.evidence)

    def on_mount(self) -> None:
        self.enter()

    @property
    def middle(self) -> Widget:
        return self.outline if self.analysis.shown else self.found

    @property
    def needs(self) -> Needs:
        return Needs(found_themes=self.middle is self.found)

    def enter(self) -> None:
        """The evidence waits for `show`, since the rows may still be those of another thesaurus."""
        self._show_middle()
        self.screen.set_focus(self.middle if self.analysis.shown else self.words.items)

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        self.words.listing(analysis)
        prepare_trees(analysis, progress)
        if contents := contents_of(analysis):
            if self.outline.wants_missed(contents) and analysis.counts.content_words:
                drafter = analysis.drafter(self.host.work.model.load(progress), progress)
                self.outline.missed = {contents.identity: missed(analysis, drafter)}
            self.outline.rows_of(contents)
        if self.words.lists_categories:
            analysis.fit.of_entries(analysis.thesaurus.categories())

    def show(self) -> None:
        analysis, focused = self.analysis, self.screen.focused
        self.words.show(analysis)
        self.keys.show_keys(analysis, KEYS_IN_SIGHT)
        self._show_middle()
        made = len(analysis.decisions.keys) + len(analysis.decisions.themes)
        was_in_middle = focused in (self.found, self.outline) or (focused is self.keys and not analysis.shown)
        if was_in_middle or (made > self._made and focused is not self.keys):
            self.screen.set_focus(self.middle)
        self._made = made
        self._show_evidence()

    def _show_middle(self) -> None:
        contents = contents_of(self.analysis)
        self.pane.display, self.found.display = bool(contents), not contents
        if self._pointing in (self.found, self.outline):
            self._pointing = self.middle
        if contents:
            self.pane.show(contents)
        self._show_background()

    def show_progress(self) -> None:
        self._show_background()
        if self._pointing is self.found:
            self._show_evidence()

    def _show_background(self) -> None:
        if self.needs.found_themes:
            self.found.show_found(self.analysis, self.host.background)
        else:
            self.pane.show_size(self.host.background.judging.is_due)

    def focus_on(self, widget: Widget) -> None:
        super().focus_on(widget)
        self._show_evidence()

    def on_descendant_focus(self, _event: events.DescendantFocus) -> None:
        self._show_evidence()

    async def _follow(self, _row: object) -> None:
        self._show_evidence()

    async def _open(self, item: Item) -> None:
        """Make a root group, or each that is marked, a plain key, and go to its tree. A category makes a theme."""
        if isinstance(item.subject, Category):
            await self._shared.press_key()
            return

        async def go_there() -> None:
            self.words.items.unmark()
            self.focus_on(self.middle)

        await self.host.act(*(partial(keys.word, argument=one.name) for one in self._selected()), at_once=go_there)

    async def _to_middle(self, _row: object) -> None:
        self.focus_on(self.middle)

    @property
    def pointing(self) -> Widget:
        if (focused := self.screen.focused) and self.evidence not in focused.ancestors and self in focused.ancestors:
            self._pointing = focused
        return self._pointing

    @property
    def subject(self) -> showing.Subject:
        """The word or category that the cursor rests on."""
        if self.pointing is self.outline:
            return self.outline.row.subject(self.analysis) if self.outline.row else None
        if self.pointing is self.keys and isinstance(self.keys.row, ResolvedKey):
            return self.keys.row.word
        in_list = self.pointing in (self.words.items, self.words.filter)
        return self.words.items.row.subject if in_list and self.words.items.row else None

    def _show_evidence(self) -> None:
        if self.pointing is self.found:
            self.found.show_evidence(self.evidence)
        elif self.pointing is self.outline and self.outline.row:
            self.outline.row.show_evidence(self.evidence, self.analysis)
        elif self.pointing is self.keys and isinstance(self.keys.row, CountedTheme):
            showing.show_theme(self.evidence, self.keys.row)
        else:
            showing.show_subject(self.evidence, self.analysis, self.subject)
        self.host.show_hints()

    def hints(self) -> dict[str, str]:
        focused, row = self.screen.focused, self.outline.row
        if focused is self.evidence.passages:
            return hints.ON_A_USE | hints.ON_A_PASSAGE if self.analysis.current_theme else hints.ON_A_PASSAGE
        if focused is self.outline:
            on_row = hints.ON_MARKED_ROWS if self.outline.marked else row.hints() if row else {}
            return on_row | hints.in_the_middle(self.analysis)
        if focused is self.keys:
            return hints.AMONG_THEMES
        if focused is self.found:
            return hints.ON_A_FOUND_THEME
        if focused is self.words.filter:
            return hints.IN_THE_FILTER
        return hints.in_the_list(self.words.lists_categories, has_theme=bool(self.analysis.shown))

    def named(self) -> Pruned:
        """The word or the category that the cursor rests on, by the name that actions know it by."""
        return self._named(self.subject)

    def _named(self, subject: showing.Subject) -> Pruned:
        match subject:
            case SearchWord(group=word) | (Word() as word):
                return Pruned(self.analysis.vocabulary.handle(word))
            case SearchCategory(category=id_) | Category(id=id_):
                return Pruned(id_, is_category=True)
        raise ViaError("Put the cursor on a word or a category first.")

    def word_at_cursor(self) -> str:
        return self.named().name if isinstance(self.subject, Word | SearchWord) else ""

    def _selected(self) -> list[Pruned]:
        """The same as `named`, for each marked row of the list on the left."""
        is_in_list = self.pointing is self.words.items and self.words.items.marked
        return [self._named(item.subject) for item in self.words.items.selection] if is_in_list else [self.named()]

    def drafts(self) -> list[Action]:
        if self.pointing is self.found:
            return self.found.drafts()
        if self.pointing is self.outline and self.outline.row and (actions := self.outline.row.drafting()):
            return actions
        if self.analysis.current and self.pointing in (self.outline, self.keys):
            return [flipping.flip]
        if words := [one.name for one in self._selected() if not one.is_category]:
            return [word_theme(words)]
        return [category_theme(one.name) for one in self._selected()]

    def verdicts(self, is_wanted: bool) -> list[Action]:
        if self.pointing is self.outline:
            return self.outline.verdicts(is_wanted)
        if self.pointing is self.keys or not self.subject:
            return []
        if is_wanted:
            words = tuple(one.name for one in self._selected() if not one.is_category)
            return [DecideWords("added", words)] if words else []
        return [Prune(one) for one in self._selected()]

    @handles("prune everywhere")
    async def press_prune_everywhere(self) -> None:
        is_pruned = isinstance(self.subject, SearchWord | SearchCategory) and self.subject.pruned
        action = Restore(self.named()) if is_pruned else Prune(self.named(), everywhere=True)
        await self.host.act(action, on=self.analysis.shown)

    @handles("prune head")
    async def press_prune_head(self) -> None:
        category = self.subject.parent if isinstance(self.subject, SearchWord) else self.subject
        if not isinstance(category, SearchCategory) or category.number == ADDED:
            raise ViaError("Move to a category of the tree to prune its head. Tab moves between the panes.")
        head = Pruned(category.head, is_category=True)
        await self.host.act(Restore(head) if category.pruned else Prune(head), on=self.analysis.shown)

    @handles("grow")
    async def press_grow(self) -> None:
        node = self.subject
        if self.pointing is self.outline and self.analysis.current_theme and isinstance(node, Word):
            is_grown = node.term in self.analysis.vocabulary.terms(self.analysis.choices.grown)
            await self._grow(is_grown)
            return
        if not isinstance(node, SearchWord) or not node.parent or node.pruned:
            raise ViaError("Move to a word of the tree that is not pruned, to grow it. Tab moves between the panes.")
        if node.level == MAX_DEPTH:
            raise ViaError(f"The search goes no deeper than level {MAX_DEPTH}.")
        self.outline.folds.pop(identity(node), None)
        await self._grow(node.grown)
        if self.outline.cursor - self.outline.scroll_y > (middle := self.outline.size.height // 2):
            self.outline.scroll_top(self.outline.cursor - middle)  # So that the new branch is in sight.

    async def _grow(self, is_grown: bool) -> None:
        change, word = growing.ungrow if is_grown else growing.grow_word, self.named().name
        await self.host.act(lambda work: change(work, word), on=self.analysis.shown)

    @handles("fold all")
    async def press_fold_all(self) -> None:
        await self.outline.fold_all()

    @handles("list missed")
    async def press_list_missed(self) -> None:
        self.analysis.shown_theme()  # It says so if there is none.
        self.focus_on(self.outline)
        await self.outline.go_to_missed()

    @handles("filter")
    async def press_filter(self, letters: str = "") -> None:
        self.focus_on(self.words.filter)
        if letters:
            self.words.filter.value = letters

    @handles("sort")
    async def press_sort(self) -> None:
        focused = self.screen.focused
        if focused is self.evidence.passages:
            await self.evidence.press_sort()
        elif focused is self.outline and self.outline.contents and self.analysis.current_theme:
            self.outline.order = after(self.outline.order, ORDERS)
            self.outline.show_contents(self.outline.contents, from_top=True)
            self.show()
            self.host.say(f"Listed {self.outline.order}.")
        elif focused in (self.words.items, self.words.filter):
            self.words.sort()
            await self.host.refresh_view()
        else:
            raise ViaError("This pane keeps its order. A theme, the root groups and the passages can be sorted.")

    @handles("list categories")
    async def press_list_categories(self) -> None:
        self.words.lists_categories, self.words.order = not self.words.lists_categories, "count"
        await self.words.action_clear()
        self.words.items.show([])
        await self.host.refresh_view()

    @handles("list function words")
    async def press_list_function_words(self) -> None:
        self.words.function_words = not self.words.function_words
        await self.host.refresh_view()
        self.host.say(f"Function words are {'shown' if self.words.function_words else 'hidden'}.")

    @handles("list unmatched")
    async def press_list_unmatched(self) -> None:
        self.words.only_unmatched, self.words.lists_categories = not self.words.only_unmatched, False
        self.focus_on(self.words.items)
        await self.host.refresh_view()
        self.host.say(advice(self.analysis) or f"{coverage(self.analysis)} To file a word in it, {how_to('file')}.")

    @handles("why")
    async def press_why(self) -> None:
        (name, is_category), node = self.named(), self.subject
        if not is_category:
            await self.app.push_screen(RootGroupDialog(self.host, self.analysis.vocabulary.require(name)))
        elif isinstance(node, SearchCategory) and node.number != ADDED:
            await self.app.push_screen(why_it_fits(self.host, node))
        else:
            raise ViaError("Put the cursor on a word, or on a category of the tree.")


def prepare_trees(analysis: Analysis, progress: Progress) -> None:
    """Search from the keys that will be in sight, and lay out the current one's tree or theme."""
    if analysis.current:
        at = analysis.keys.index(analysis.current)
        for resolved in analysis.keys[max(at - KEYS_IN_SIGHT, 0) : at + KEYS_IN_SIGHT]:
            progress(f"Searching from {resolved.word.name}", 0)
            analysis.tree_of(resolved)
    if contents := contents_of(analysis):
        contents.rows(Shape({}, BY_CATEGORY, USUAL_HEIGHT))
    for theme in analysis.listed_themes:
        _ = theme.size
