"""Which rows of a tree are on screen, given what is folded."""

from collections.abc import Hashable, Iterator
from typing import Literal, NamedTuple

from via_tui.engine.base.results import keep
from via_tui.engine.search.fit import WEAK
from via_tui.engine.search.suggestions import Suggestion, suggestions
from via_tui.engine.search.tree import SearchCategory, SearchTree, SearchWord

Node = SearchWord | SearchCategory
ALL = 10**9
BEST = 3
"""How many of a key's categories may come unfolded."""
FEWEST = 4
"""It is not worth unfolding a category to show fewer rows."""


class Row(NamedTuple):
    node: Node
    guide: str
    """The lines that lead to it."""
    unfolded: bool = False
    kind: Literal["node", "more", "offers", "suggestions", "suggestion"] = "node"
    """`more` and `offers` stand for words of the category `node` that are not shown."""
    hidden: int = 0
    suggestion: Suggestion | None = None

    @property
    def identity(self) -> Hashable:
        return self.suggestion.word if self.suggestion else identity(self.node, self.kind)


def identity(node: Node, kind: str = "node") -> Hashable:
    """What stays the same about a row from one version of a tree to the next."""
    name = node.word if isinstance(node, SearchWord) else node.category
    return kind, isinstance(node, SearchWord), name, node.trail if node.tree.paths == "all" else None


def is_offer(word: SearchWord) -> bool:
    return not (word.kept or word.pruned or word.grown)


def _has_little(tree: SearchTree) -> bool:
    return tree.root.in_text and sum(branch.number >= 0 for branch in tree.root.branches) <= 1


class Outline:
    """One key's folds. For each row that the analyst has folded or unfolded: how many children to show."""

    def __init__(self) -> None:
        self.limits: dict[Hashable, int] = {}

    def rows(self, tree: SearchTree, height: int, pinned: Node | None = None) -> list[Row]:
        """The rows, of which the key's own categories should fit in `height`. A word `pinned` is never cut off."""
        suggesting = self.suggests(tree)
        room = (
            height // 3 - 1 if suggesting and _has_little(tree) else max(height - 2, len(tree.root.branches) + FEWEST)
        )
        rows = [
            *self._word(tree.root, "", "", room, pinned and identity(pinned)),
            Row(tree.root, "", suggesting, "suggestions"),
        ]
        found = keep(tree, suggestions, tree) if suggesting else []
        return rows + [
            Row(tree.root, "╰" if one is found[-1] else "├", kind="suggestion", suggestion=one) for one in found
        ]

    def suggests(self, tree: SearchTree) -> bool:
        """Whether the suggestions are unfolded. They are at first where the thesaurus has little to say."""
        return bool(self.limits.setdefault(identity(tree.root, "suggestions"), _has_little(tree)))

    def _word(self, word: SearchWord, guide: str, below: str, room: int, pinned: Hashable) -> Iterator[Row]:
        unfolded = bool(self.limits.get(identity(word), word.level == 0 or word.grown)) and bool(word.branches)
        yield Row(word, guide, unfolded)
        categories = word.branches if unfolded else []
        room = FEWEST if word.level else room - len(categories)
        for rank, category in enumerate(categories):
            share = room if rank == len(categories) - 1 else max(room * 3 // 5, FEWEST)
            limit = share if rank < BEST and room >= FEWEST and (category.fit >= WEAK or not rank) else 0
            if limit:
                room -= min(limit, len(category.members) or limit)
            last = category is categories[-1]
            guides = below + ("╰" if last else "├"), below + ("  " if last else "│ ")
            yield from self._category(category, *guides, self.limits.get(identity(category), limit), pinned)

    def _category(
        self, category: SearchCategory, guide: str, below: str, limit: int, pinned: Hashable
    ) -> Iterator[Row]:
        unfolded = limit > 0 and not category.pruned
        yield Row(category, guide, unfolded)
        if not unfolded:
            return
        # What earlier sections have left comes last, so that it does not crowd out this section's words.
        words = sorted((word for word in category.branches if not is_offer(word)), key=lambda word: word.earlier)
        offers = [word for word in category.branches if is_offer(word)]
        limit = limit - 1 if len(words) > limit else limit
        shown = [word for at, word in enumerate(words) if at < limit or word.grown or identity(word) == pinned]
        children: list[SearchWord | Row] = list(shown)
        if len(shown) < len(words):
            children.append(Row(category, "", kind="more", hidden=len(words) - len(shown)))
        if offers:
            offering = bool(self.limits.get(identity(category, "offers")))
            children += [Row(category, "", offering, "offers", len(offers)), *(offers if offering else [])]
        for child in children:
            last = child is children[-1]
            guides = below + ("╰" if last else "├"), below + ("  " if last else "│ ")
            if isinstance(child, Row):
                yield child._replace(guide=guides[0])
            else:
                yield from self._word(child, *guides, 0, pinned)
