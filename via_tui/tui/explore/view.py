"""The panes of the Explore view, and what the keys do to the thing under the cursor."""

from typing import ClassVar

import numpy as np
from textual import events
from textual.app import ComposeResult
from textual.containers import Container, Vertical
from textual.widget import Widget

from via_tui.commands.preferences import shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress
from via_tui.engine.decisions import MAX_DEPTH, MODES
from via_tui.engine.matching.vocabulary import Word
from via_tui.engine.queries.text import coverage
from via_tui.engine.search.constraints import ADDED
from via_tui.engine.search.tree import CategoryNode, Tree, WordNode
from via_tui.tui.dialogs.root_group import RootGroupDialog
from via_tui.tui.explore.lists import Category, KeyList
from via_tui.tui.explore.outline import Node, Outline, identity
from via_tui.tui.explore.tree_pane import TreePane
from via_tui.tui.explore.welcome import Welcome
from via_tui.tui.explore.why import why_it_fits
from via_tui.tui.explore.words_pane import WordsPane
from via_tui.tui.key_handlers.tree import TreeHandlers
from via_tui.tui.shortcuts import handles
from via_tui.tui.view import View, ViewHost
from via_tui.tui.widgets.evidence import EvidencePane
from via_tui.tui.widgets.styled_text import Spans, content

KEYS_IN_SIGHT = 8


class Explore(View):
    HINTS: ClassVar[dict[str, str]] = {
        "key": "key",
        "prune": "prune",
        "prune weak": "weak",
        "grow": "grow",
        "mode": "mode",
        "deeper": "depth",
        "undo": "undo",
        "export": "export",
        "console": "command",
        "filter": "filter",
        "grain": "grain",
        "read": "read",
        "why": "why",
        "add": "add",
        "find": "find",
        "list categories": "categories",
        "sort": "sort",
        "quit": "quit",
    }

    def __init__(self, host: ViewHost) -> None:
        super().__init__(host)
        self.words, self.tree_pane, self.evidence = WordsPane(), TreePane(host.refresh_view), EvidencePane()
        self.keys = KeyList(id="keys", empty=f"None yet: press {shortcut_for('key')}.")
        self._keys_chosen = 0
        self.welcome = Welcome(self, self._welcome_again)
        self._pointing: Widget = self.words.items
        """The pane whose cursor the evidence follows."""
        self.words.items.moved = self.tree_pane.moved = self._follow
        self.words.items.chosen = lambda _: self.press_key()
        self.tree_pane.chosen = lambda row: self.press_add() if row.suggestion else self.evidence.press_read()
        self.keys.moved = lambda resolved: host.perform("select", resolved.key.value)
        self.keys.chosen = self._to_tree

    def compose(self) -> ComposeResult:
        with Vertical(id="left"):
            yield self.words
            yield self.keys
        with Container(id="right"):
            yield self.tree_pane
            yield self.evidence

    def on_mount(self) -> None:
        self.enter()

    def enter(self) -> None:
        self.focus_on(self.tree_pane if self.analysis.current else self.words.items)

    def prepare(self, analysis: Analysis, progress: Progress) -> None:
        self.words.listing(analysis)
        prepare_trees(analysis, progress)
        if analysis.current:
            self.tree_pane.prepare(analysis.tree_of(analysis.current))
        if self.words.lists_categories:
            analysis.fit.of_entries(analysis.thesaurus.categories())

    def show(self) -> None:
        analysis, resolved = self.analysis, self.analysis.current
        self.words.show(analysis)
        self.keys.analysis = analysis
        self.keys.border_title = f"Keys · {len(analysis.keys):,}" if resolved else "Keys"
        self.keys.styles.height = min(max(len(analysis.keys), 1), KEYS_IN_SIGHT) + 2
        self.keys.show(analysis.keys, analysis.keys.index(resolved) if resolved else 0)

        pane, tree = self.tree_pane, analysis.tree_of(resolved) if resolved else None
        pane.show_tree(tree if resolved and not resolved.ruled_out else None)
        pane.empty = (
            f"\n{analysis.ruled_out_note([resolved.word.name])} Press {shortcut_for('mode')} to change the mode."
            if resolved
            else self.welcome.text(analysis)
        )
        pane.border_title = content(_heading(tree)) if tree else "Tree"
        pane.border_subtitle = content(_size(pane.shown)) if pane.shown else ""
        if len(analysis.decisions.keys) > self._keys_chosen and self.keys is not self.screen.focused:
            self.screen.set_focus(pane)
        self._keys_chosen = len(analysis.decisions.keys)
        self._show_evidence()

    def _welcome_again(self) -> None:
        if not self.analysis.current:
            self.tree_pane.empty = self.welcome.text(self.analysis)
            self.tree_pane.refresh()

    def focus_on(self, widget: Widget) -> None:
        super().focus_on(widget)
        self._show_evidence()

    def on_descendant_focus(self, _event: events.DescendantFocus) -> None:
        self._show_evidence()

    async def _follow(self, _row: object) -> None:
        self._show_evidence()

    async def _to_tree(self, _row: object) -> None:
        self.focus_on(self.tree_pane)

    @property
    def subject(self) -> Node | Word | Category | None:
        """What the cursor rests on."""
        if (focused := self.screen.focused) and self.evidence not in focused.ancestors:
            self._pointing = focused
        if self._pointing is self.tree_pane:
            row = self.tree_pane.row
            return row.suggestion.word if row and row.suggestion else self.tree_pane.node
        if self._pointing is self.keys:
            return self.keys.row.word if self.keys.row else None
        return self.words.items.row.subject if self.words.items.row else None

    def _show_evidence(self) -> None:
        counts, evidence = self.analysis.counts, self.evidence
        match self.subject:
            case WordNode() as node:
                links = ", ".join(node.tree.other_links(node)) if node.level else ""
                evidence.show_word(counts, node.group, [[(f"Also under {links}", "muted")]] if links else [])
            case CategoryNode() as node if node.number == ADDED:
                evidence.show(counts.text, "Added", [], counts.hits(node.tree.constraints.added))
            case CategoryNode() as node:
                terms = np.array([term for term, kept in node.members.items() if kept], dtype=np.int32)
                categories = node.tree.constraints.categories
                evidence.show_category(
                    self.analysis.fit, categories, node.number, node.parent.term, terms if node.kept else None
                )
            case Word() as word:
                evidence.show_word(counts, word)
            case Category(categories, number):
                evidence.show_category(self.analysis.fit, categories, number)
            case None:
                evidence.clear("The passages of the word under the cursor appear here.")

    def named(self) -> tuple[str, bool]:
        """How a command names what the cursor rests on, and whether that is a word."""
        match self.subject:
            case WordNode(group=word) | (Word() as word):
                return self.analysis.vocabulary.handle(word), True
            case CategoryNode(category=id_) | Category(id=id_):
                return id_, False
        raise ViaError("Put the cursor on a word or a category first.")

    def word_at_cursor(self) -> str:
        return self.named()[0] if isinstance(self.subject, Word | WordNode) else ""

    def _tree_node(self, purpose: str) -> Node:
        node = self.subject
        if not isinstance(node, WordNode | CategoryNode) or not node.parent:
            raise ViaError(f"Move to a branch of the tree to {purpose}. Tab moves between the panes.")
        return node

    @handles("key")
    async def press_key(self) -> None:
        name, is_word = self.named()
        await self.host.perform("key" if is_word else "key category", name)
        self.focus_on(self.tree_pane)

    @handles("prune")
    async def press_prune(self) -> None:
        if isinstance(self.subject, Word) and self._pointing is self.tree_pane:  # A suggestion, turned down.
            return await self.host.perform_on_shown_key("prune word", self.named()[0])
        node, (name, is_word) = self._tree_node("prune it"), self.named()
        if isinstance(node, WordNode) and node.added and not node.pruned:
            return await self.host.perform_on_shown_key("unadd", name)
        return await self.host.perform_on_shown_key(
            "restore" if node.pruned else "prune word" if is_word else "prune", name
        )

    @handles("prune everywhere")
    async def press_prune_everywhere(self) -> None:
        is_pruned = isinstance(self.subject, WordNode | CategoryNode) and self.subject.pruned
        await self.host.perform_on_shown_key("restore" if is_pruned else "prune everywhere", self.named()[0])

    @handles("prune head")
    async def press_prune_head(self) -> None:
        node = self._tree_node("prune its head")
        category = node if isinstance(node, CategoryNode) else node.parent
        assert category
        await self.host.perform_on_shown_key("restore" if category.pruned else "prune", category.head)

    @handles("grow")
    async def press_grow(self) -> None:
        node = self._tree_node("grow it")
        if not isinstance(node, WordNode) or node.pruned:
            raise ViaError("Only a word that is not pruned can be grown.")
        if node.level == MAX_DEPTH:
            raise ViaError(f"The search goes no deeper than level {MAX_DEPTH}.")
        self.tree_pane.outline.limits.pop(identity(node), None)
        await self.host.perform_on_shown_key("ungrow" if node.grown else "grow", self.named()[0])
        now = self.tree_pane.node
        if isinstance(now, WordNode) and now.grown and not now.branches:
            self.host.say(f'Grew "{now.word}", but it leads to no new word.')
        elif self.tree_pane.cursor - self.tree_pane.scroll_y > (middle := self.tree_pane.size.height // 2):
            self.tree_pane.scroll_top(self.tree_pane.cursor - middle)  # So that the new branch is in sight.

    @handles("fold all")
    async def press_fold_all(self) -> None:
        self.tree_pane.fold_all()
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
        else:
            self.words.sort()
            await self.host.refresh_view()

    @handles("add")
    async def press_add(self) -> None:
        if isinstance(self.subject, Word) and self._pointing is not self.keys:
            await self.host.perform_on_shown_key("add", self.named()[0])
        else:
            await TreeHandlers(self.app, self.host).press_add()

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
    """Search from the keys that will be in sight, and lay out the current one's tree."""
    if analysis.current:
        at = analysis.keys.index(analysis.current)
        for resolved in analysis.keys[max(at - KEYS_IN_SIGHT, 0) : at + KEYS_IN_SIGHT]:
            progress(f"Searching from {resolved.word.name}", 0)
            analysis.tree_of(resolved)
        Outline().rows(analysis.tree_of(analysis.current), height=20)


def _heading(tree: Tree) -> Spans:
    unusual = [f"{tree.grain}s"] * (tree.grain != "head") + ["all paths"] * (tree.paths == "all")
    settings = [f"{tree.mode} {MODES[tree.mode].name}", f"depth {tree.depth}", *unusual]
    return [(tree.root.word, "strong"), (" · " + " · ".join(settings), "")]


def _size(tree: Tree) -> Spans:
    size = f"{plural(tree.size, 'word')} · {tree.coverage:.1%}"
    return [(f"{size}: too wide for a theme", "warning")] if tree.too_wide else [(f"{size} of content words", "")]
