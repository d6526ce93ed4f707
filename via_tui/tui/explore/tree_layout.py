"""Which rows of a tree are on screen, given what is folded."""

from collections.abc import Iterator

from via_tui.engine.queries.browsing.trees import ADDED, WEAK, SearchCategory, SearchTree, SearchWord
from via_tui.tui.explore.offer_rows import missed_rows
from via_tui.tui.explore.row import Row, Shape
from via_tui.tui.explore.tree_rows import CategoryRow, EntryRow, HeadingRow, MoreRow, WordRow, identity

ALL = 10**9
BEST = 3
"""How many of a key's categories may come unfolded."""
FEWEST = 4
"""It is not worth unfolding a category to show fewer rows."""


def tree_rows(tree: SearchTree, shape: Shape) -> list[Row]:
    """The key's own categories should fit in the pane."""
    room = max(shape.height - 2, len(tree.root.branches) + FEWEST)
    return [*_word(tree.root, "", "", room, shape), *missed_rows(shape)]


def _guides(above: str, is_last: bool) -> tuple[str, str]:
    """The lines that lead to a row, and those that pass its children."""
    return (f"{above}╰", f"{above}  ") if is_last else (f"{above}├", f"{above}│ ")


def _word(word: SearchWord, guide: str, below: str, room: int, shape: Shape) -> Iterator[Row]:
    is_unfolded = shape.folds.get(identity(word), word.level == 0 or word.grown) and bool(word.branches)
    yield WordRow(word, identity=identity(word), guide=guide, is_unfolded=is_unfolded)
    categories = word.branches if is_unfolded else []
    room = FEWEST if word.level else room - len(categories)
    for rank, category in enumerate(categories):
        is_last = category is categories[-1]
        share = room if is_last else max(room * 3 // 5, FEWEST)
        limit = share if rank < BEST and room >= FEWEST and (category.fit >= WEAK or not rank) else 0
        room -= min(limit, len(category.members) or limit)
        if identity(category) in shape.folds:
            limit = ALL if shape.folds[identity(category)] else 0
        yield from _category(category, *_guides(below, is_last), limit, shape)


def _category(category: SearchCategory, guide: str, below: str, limit: int, shape: Shape) -> Iterator[Row]:
    is_unfolded = limit > 0 and not category.pruned
    yield CategoryRow(category, identity=identity(category), guide=guide, is_unfolded=is_unfolded)
    children = _children(category, limit, shape) if is_unfolded else []
    for child in children:
        guides = _guides(below, child is children[-1])
        if isinstance(child, Row):
            child.guide = guides[0]
            yield child
        else:
            yield from _word(child, *guides, 0, shape)


def _children(category: SearchCategory, limit: int, shape: Shape) -> list[SearchWord | Row]:
    """About `limit` words, always with the one at the cursor, and rows that stand for the rest."""
    # What earlier sections have left comes last, so that it does not crowd out this section's words.
    words = sorted((word for word in category.branches if not _is_offer(word)), key=lambda word: word.earlier)
    limit = limit - 1 if len(words) > limit else limit
    at_cursor = shape.at_cursor.identity if shape.at_cursor else None
    children: list[SearchWord | Row] = [
        word for at, word in enumerate(words) if at < limit or word.grown or identity(word) == at_cursor
    ]
    hidden = len(words) - len(children)
    if category.number == ADDED:
        children += (EntryRow(category, one.word, identity=("entry", one.word)) for one in category.added_entries)
    if hidden:
        children.append(MoreRow(category, [(f"{hidden} more", "muted")], identity=identity(category, "more")))
    if offers := [word for word in category.branches if _is_offer(word)]:
        heading, label = identity(category, "offers"), [(f"{len(offers)} not in the text, to grow from", "absent")]
        is_unfolded = shape.folds.get(heading, False)
        children.append(HeadingRow(category, label, identity=heading, is_unfolded=is_unfolded))
        if is_unfolded:
            children += offers
    return children


def _is_offer(word: SearchWord) -> bool:
    return not (word.kept or word.pruned or word.grown)
