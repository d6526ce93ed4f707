"""The panes of the Explore view, and what the keys do to the thing under the cursor."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.widget import Widget

from via_tui.commands.parser import Call
from via_tui.commands.preferences import shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import MAX_DEPTH
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.queries.text import coverage
from via_tui.engine.search.constraints import ADDED
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.search.tree import CategoryNode, WordNode
from via_tui.engine.themes.counted import CountedTheme
from via_tui.tui.explore import showing, verdicts
from via_tui.tui.explore.lists import Category, KeyList
from via_tui.tui.explore.outline import Outline, identity
from via_tui.tui.explore.root_group import RootGroupDialog
from via_tui.tui.explore.theme_pane import ThemePane
from via_tui.tui.explore.theme_rows import ORDERS, BranchRow, FormRow, OfferRow, OffersRow, WordRow
from via_tui.tui.explore.tree_pane import TreePane
from via_tui.tui.explore.why import why_it_fits
from via_tui.tui.explore.words_pane import WordsPane
from via_tui.tui.found_list import FoundList
from via_tui.tui.key_handlers.themes import ThemeHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost, theme_call
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.rows import after

KEYS_IN_SIGHT = 8
ON_A_THEME = {"sort": "sort", "wider": "width", "type words": "add words", "check": "check", "edit theme": "name"}
AT_THE_END = {"undo": "undo", "view themes": "more themes", "export": "export"}


class Explore(View):
    """The middle pane shows a drafted theme, a plain key's tree, or with neither the found themes."""

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.words, self.evidence = WordsPane(), EvidencePane()
        self.found, self.theme_pane, self.tree_pane = FoundList(id="found"), ThemePane(), TreePane(host.refresh_view)
        self.theme_list = self.theme_pane.words
        self.keys = KeyList(id="keys", empty=f"None yet: press {shortcut_for('key')}.")
        self._made = 0
        self._pointing: Widget = self.words.items
        """The pane whose cursor the evidence follows."""
        self.words.items.moved = self.tree_pane.moved = self.theme_list.moved = self.found.moved = self._follow
        self.words.items.chosen = self.found.chosen = self._draft
        self.tree_pane.chosen = lambda row: self._shared.press_add() if row.suggestion else self.evidence.press_read()
        self.theme_list.chosen = lambda _: self.evidence.press_read()
        self.keys.moved = lambda row: host.perform_all(row.key, [])
        self.keys.chosen = self._to_middle

    @property
    def _shared(self) -> ThemeHandlers:
        return ThemeHandlers(self.app, self.host)

    def compose(self) -> ComposeResult:
        with Vertical(id="left"):
            yield self.words
            yield self.keys
        with Container(id="right"):
            yield from (self.found.add_class("middle"), self.theme_pane, self.tree_pane.add_class("middle"))
            yield self.evidence

    def on_mount(self) -> None:
        self.enter()

    @property
    def middle(self) -> Widget:
        return self.tree_pane if self.analysis.current else self.theme_list if self.analysis.shown else self.found

    @property
    def shows_found_themes(self) -> bool:
        return self.middle is self.found

    def enter(self) -> None:
        self._show_middle()
        self.focus_on(self.middle if self.analysis.shown else self.words.items)

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        self.words.listing(analysis)
        prepare_trees(analysis, progress)
        if analysis.current:
            self.tree_pane.prepare(analysis.tree_of(analysis.current))
        if self.words.lists_categories:
            analysis.fit.of_entries(analysis.thesaurus.categories())

    def show(self) -> None:
        analysis, focused = self.analysis, self.screen.focused
        self.words.show(analysis)
        self.keys.show_keys(analysis, KEYS_IN_SIGHT)
        self._show_middle()
        made = len(analysis.decisions.keys) + len(analysis.decisions.themes)
        was_in_middle = focused in (self.found, self.theme_list, self.tree_pane, *[self.keys] * (not analysis.shown))
        if was_in_middle or (made > self._made and focused is not self.keys):
            self.screen.set_focus(self.middle)
        self._made = made
        self._show_evidence()

    def _show_middle(self) -> None:
        analysis, middle = self.analysis, self.middle
        for pane, shown in ((self.found,) * 2, (self.tree_pane,) * 2, (self.theme_pane, self.theme_list)):
            pane.display = shown is middle
            if self._pointing is shown:
                self._pointing = middle
        self.tree_pane.show_key(analysis)
        if analysis.current_theme:
            self.theme_pane.show(analysis, analysis.current_theme)
        self._show_background()

    def show_progress(self) -> None:
        self._show_background()
        if self._pointing is self.found:
            self._show_evidence()

    def _show_background(self) -> None:
        background, theme = self.host.background, self.analysis.current_theme
        if self.shows_found_themes:
            self.found.show_found(self.analysis, background)
        elif theme:
            self.theme_pane.show_size(" · judging uses…" * (background.is_judging and theme.theme.is_unjudged))

    def focus_on(self, widget: Widget) -> None:
        super().focus_on(widget)
        self._show_evidence()

    def on_descendant_focus(self, _event: events.DescendantFocus) -> None:
        self._show_evidence()

    async def _follow(self, _row: object) -> None:
        self._show_evidence()

    async def _draft(self, _row: object) -> None:
        await self._shared.press_key()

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
        if self.pointing is self.tree_pane:
            row = self.tree_pane.row
            return row.suggestion.word if row and row.suggestion else self.tree_pane.node
        if self.pointing is self.theme_list:
            match self.theme_list.row:
                case WordRow(word) | FormRow(word):
                    return self.analysis.vocabulary.find(word.word)
                case BranchRow(branch) | OffersRow(branch):
                    return branch.category
                case OfferRow(node):
                    return node
        if self.pointing is self.keys and isinstance(self.keys.row, ResolvedKey):
            return self.keys.row.word
        in_list = self.pointing in (self.words.items, self.words.filter)
        return self.words.items.row.subject if in_list and self.words.items.row else None

    def _show_evidence(self) -> None:
        if self.pointing is self.found:
            self.found.show_evidence(self.evidence)
        elif self.pointing is self.theme_list and self.theme_list.theme:
            showing.show_theme_row(self.evidence, self.analysis, self.theme_list)
        elif self.pointing is self.keys and isinstance(self.keys.row, CountedTheme):
            showing.show_theme(self.evidence, self.keys.row)
        else:
            showing.show_subject(self.evidence, self.analysis, self.subject)
        self.host.show_hints()

    def hints(self) -> dict[str, str]:
        focused, is_drafted = self.screen.focused, bool(self.analysis.current_theme)
        if focused is self.evidence.passages:
            on_uses = {"prune": "refuse this use", "add": "count it", "mark": "mark"} if is_drafted else {}
            return on_uses | {"read": "read on", "sort": "sort", "undo": "undo"}
        if focused is self.theme_list:
            return verdicts.theme_hints(self.theme_list) | ON_A_THEME | {"flip": "whole tree"} | AT_THE_END
        if focused is self.tree_pane:
            shaping = {"prune": "prune", "grow": "grow", "mode": "mode", "deeper": "depth", "prune weak": "weak senses"}
            return {"flip": "draft a theme"} | shaping | AT_THE_END
        if focused is self.keys:
            return {"ask key": "new theme", "edit theme": "name", "drop": "drop", "check": "check"} | AT_THE_END
        adding = {"add": "add to the theme"} if self.analysis.shown and focused is not self.found else {}
        finding = {"mark": "mark"} if focused is self.found else {"filter": "filter", "sort": "sort"}
        return {"key": "new theme", "ask key": "type keys"} | adding | finding | {"pane": "next pane", "quit": "quit"}

    def named(self) -> tuple[str, bool]:
        """How a command names what the cursor rests on, and whether that is a word."""
        return self._named(self.subject)

    def _named(self, subject: showing.Subject) -> tuple[str, bool]:
        match subject:
            case WordNode(group=word) | (Word() as word):
                return self.analysis.vocabulary.handle(word), True
            case CategoryNode(category=id_) | Category(id=id_):
                return id_, False
        raise ViaError("Put the cursor on a word or a category first.")

    def word_at_cursor(self) -> str:
        return self.named()[0] if isinstance(self.subject, Word | WordNode) else ""

    def _selected(self) -> list[tuple[str, bool]]:
        """The same as `named`, for each marked row of the list on the left."""
        is_in_list = self.pointing is self.words.items and self.words.items.marked
        return [self._named(item.subject) for item in self.words.items.selection] if is_in_list else [self.named()]

    def drafts(self) -> list[Call]:
        if self.pointing is self.found:
            return self.found.drafts(self.analysis)
        named = self._selected()
        words = [name for name, is_word in named if is_word]
        return [theme_call(self.analysis, words)] if words else [Call("draft category", name) for name, _ in named]

    def verdicts(self, is_wanted: bool) -> list[Call]:
        if self.pointing is self.theme_list:
            return verdicts.on_theme(self.theme_list, is_wanted)
        if self.pointing is self.tree_pane:
            return verdicts.on_tree(self.tree_pane.selection, is_wanted)
        if self.pointing is self.keys or not self.subject:
            return []
        if is_wanted:
            return [Call("add", name) for name, is_word in self._selected() if is_word]
        return [Call("prune word" if is_word else "prune", name) for name, is_word in self._selected()]

    @handles("prune everywhere")
    async def press_prune_everywhere(self) -> None:
        is_pruned = isinstance(self.subject, WordNode | CategoryNode) and self.subject.pruned
        await self.host.perform_on_shown_key("restore" if is_pruned else "prune everywhere", self.named()[0])

    @handles("prune head")
    async def press_prune_head(self) -> None:
        category = self.subject.parent if isinstance(self.subject, WordNode) else self.subject
        if not isinstance(category, CategoryNode):
            raise ViaError("Move to a category of the tree to prune its head. Tab moves between the panes.")
        await self.host.perform_on_shown_key("restore" if category.pruned else "prune", category.head)

    @handles("grow")
    async def press_grow(self) -> None:
        node = self.subject
        if self.pointing is self.theme_list and isinstance(node, Word):
            is_grown = node.term in self.analysis.vocabulary.terms(self.analysis.choices.grown)
            await self.host.perform_on_shown_key("ungrow" if is_grown else "grow", self.named()[0])
            return
        if not isinstance(node, WordNode) or not node.parent or node.pruned:
            raise ViaError("Move to a word of the tree that is not pruned, to grow it. Tab moves between the panes.")
        if node.level == MAX_DEPTH:
            raise ViaError(f"The search goes no deeper than level {MAX_DEPTH}.")
        self.tree_pane.outline.limits.pop(identity(node), None)
        await self.host.perform_on_shown_key("ungrow" if node.grown else "grow", self.named()[0])
        if self.tree_pane.cursor - self.tree_pane.scroll_y > (middle := self.tree_pane.size.height // 2):
            self.tree_pane.scroll_top(self.tree_pane.cursor - middle)  # So that the new branch is in sight.

    @handles("fold all")
    async def press_fold_all(self) -> None:
        (self.theme_list if self.middle is self.theme_list else self.tree_pane).fold_all()
        self._show_evidence()

    @handles("filter")
    async def press_filter(self, letters: str = "") -> None:
        self.focus_on(self.words.filter)
        if letters:
            self.words.filter.value = letters

    @handles("sort")
    async def press_sort(self) -> None:
        if self.evidence.has_focus_within:
            await self.evidence.press_sort()
        elif self.theme_list.has_focus:
            self.theme_list.order = after(self.theme_list.order, ORDERS)
            self.theme_list.lay_out_again(from_top=True)
            self.show()
            self.host.say(f"Listed {self.theme_list.order}.")
        elif not self.words.has_focus_within:
            raise ViaError(
                "This pane keeps its order. A drafted theme, the root groups and the passages can be sorted."
            )
        else:
            self.words.sort()
            await self.host.refresh_view()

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
        self.host.say(f"{coverage(self.analysis)} {shortcut_for('file')} files a word in it.")

    @handles("why")
    async def press_why(self) -> None:
        (name, is_word), node = self.named(), self.subject
        if is_word:
            await self.app.push_screen(RootGroupDialog(self.host, self.analysis.vocabulary.require(name)))
        elif isinstance(node, CategoryNode) and node.number != ADDED:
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
        Outline().rows(analysis.tree_of(analysis.current), height=20)
    elif analysis.current_theme:
        analysis.branches(analysis.current_theme)
    for theme in analysis.drafted_themes:
        _ = theme.words
