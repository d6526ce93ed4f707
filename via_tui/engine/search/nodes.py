"""The shape of every tree that is printed or exported, whether a search made it or a list of words."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from functools import cached_property

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Mark, Match, Mode, Paths, Settings
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.match_kinds import MatchKind
from via_tui.engine.thesaurus import Grain

NODE_LIMIT = 100_000
"""How many nodes of a tree with all paths are printed."""
TOO_WIDE = 0.2
"""A tree that covers more than this share of the content words is no longer one theme."""
MIN_WIDE_SIZE = 20
"""A tree with no more words than this is never called too wide, since a short text has few others."""


class Tree(ABC):
    """The words of one theme, under their categories. `root` is its key's node, or else that of its first word."""

    root: "WordNode"
    about: str
    """What the heading says that it is."""
    theme_name = ""
    """Empty where the tree is known by its root alone."""

    def __init__(self, name: str, counts: Counts, settings: Settings, paths: Paths = "first", mark: Mark = "") -> None:
        self.name, self.counts = name, counts
        self.mode: Mode = settings.mode
        self.depth: int = settings.depth
        self.grain: Grain = settings.grain
        self.paths: Paths = paths
        self.mark: Mark = mark

    @property
    @abstractmethod
    def terms(self) -> Ints:
        """The tree's root groups that are in the text, without the root's."""

    @property
    @abstractmethod
    def pruned_terms(self) -> list[int]: ...

    @property
    @abstractmethod
    def coverage(self) -> float:
        """The share of the scope's content words that the tree covers."""

    @property
    def size(self) -> int:
        """How many root groups of the text the tree holds, the root's included."""
        return len(self.terms) + self.root.in_text

    @property
    def too_wide(self) -> bool:
        return self.size > MIN_WIDE_SIZE and self.coverage > TOO_WIDE

    @property
    def summary(self) -> str:
        words = f"{plural(self.size, 'word')} of the text"
        verdict = ": too wide to be a theme" if self.too_wide else ""
        return f"{words}, covering {self.coverage:.1%} of its content words{verdict}"

    def walk(self) -> Iterator["WordNode | CategoryNode"]:
        """Every node of the result, depth first. With all paths there may be no end in sight."""
        stack: list[WordNode | CategoryNode] = [self.root]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.categories if isinstance(node, WordNode) else node.words))

    def whole(self) -> list["WordNode | CategoryNode"]:
        """The same nodes, or an error where there are too many, so that no cut result passes for whole."""
        nodes = []
        for node in self.walk():
            nodes.append(node)
            if self.paths == "all" and len(nodes) > NODE_LIMIT:
                raise ViaError(
                    f'With all paths, the tree of "{self.root.word}" has more than {NODE_LIMIT:,} nodes. '
                    "Use first paths, which reach the same words, or a lower depth or a finer grain."
                )
        return nodes


class WordNode:
    """A word in a tree. Unless more is said of it, the text lacks it and it leads nowhere."""

    mark: Mark = ""
    added = False
    earlier = False
    """Only an earlier section links it to the key, so its own `count` is no part of the tree's total."""

    def __init__(self, tree: Tree, parent: "CategoryNode | None", word: str, count: int = 0, term: int = -1) -> None:
        self.tree, self.parent, self.word, self.count, self.term = tree, parent, word, count, term
        self.level: int = parent.parent.level + 1 if parent else 0
        self.in_text: bool = count > 0

    @cached_property
    def categories(self) -> Sequence["CategoryNode"]:
        return ()

    @property
    def forms(self) -> dict[str, int]:
        return {}

    @property
    def first_section(self) -> int | None:
        """Where it first appears in the whole text, whatever the scope."""
        return None

    @property
    def match(self) -> Match | None:
        """Whether the text has the very spelling that the thesaurus has here, or only another form."""
        return "exact" if self.in_text else None

    @property
    def match_kind(self) -> MatchKind | None:
        """Whether the text has only that spelling, only other forms, or both. None if either side lacks the word."""
        return None

    @property
    def counted_forms(self) -> dict[str, int]:
        """Its forms, without the uses that stand inside a phrase which the tree counts."""
        return self.forms

    @property
    def id(self) -> str:
        """Nodes of several trees have one id if they always have the same count."""
        return f"{self.tree.name}: {self.word}"


class CategoryNode:
    """A category in a tree."""

    def __init__(self, parent: WordNode, category: str, head: str, title: str, label: str, fit: float) -> None:
        self.parent, self.tree = parent, parent.tree
        self.category, self.head, self.title, self.label, self.fit = category, head, title, label, fit

    @cached_property
    def words(self) -> Sequence[WordNode]:
        return ()

    @property
    def id(self) -> str:
        return f"{self.tree.name} / {self.category}"
