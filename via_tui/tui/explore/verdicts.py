"""What refusing or adding means for each kind of row, as commands and as hints."""

from via_tui.commands.parser import Call
from via_tui.engine.base.errors import ViaError
from via_tui.engine.search.tree import SearchCategory, SearchWord
from via_tui.tui.explore.outline import Row
from via_tui.tui.explore.theme_pane import ThemeList
from via_tui.tui.explore.theme_rows import BranchRow, FormRow, OfferRow, OffersRow, ThemeRow, WordRow


def on_theme(pane: ThemeList, is_wanted: bool) -> list[Call]:
    """Refusing one row again restores it. Of several marked rows, all are refused."""
    rows = pane.selection
    if is_wanted:
        return _gathered([call for row in rows for call in _adding(pane, row)])
    return _gathered([call for row in rows for call in _refusing(pane, row, may_restore=len(rows) == 1)])


def _adding(pane: ThemeList, row: ThemeRow) -> list[Call]:
    match row:
        case WordRow(word):
            return [Call("take" if pane.is_kept(row) and not pane.marked else "add", word.word)]
        case FormRow(_, form):
            return [Call("take form", form)]
        case OfferRow(node):
            return [Call("add", _handle(node))]
    category = row.branch.category
    if category and category.pruned:
        return [Call("restore", category.category)]
    if offers := [node for node in row.branch.offers if node.in_text and not node.pruned]:
        return [Call("add", _handle(node)) for node in offers]
    raise ViaError("It has no more words to offer.")


def _refusing(pane: ThemeList, row: ThemeRow, may_restore: bool) -> list[Call]:
    restores = may_restore and pane.is_refused(row)
    match row:
        case WordRow(word):
            return [Call("restore" if restores else "refuse", word.word)]
        case FormRow(_, form):
            return [Call("take form" if restores else "refuse form", form)]
        case OfferRow(node):
            return [Call("restore" if node.pruned and may_restore else "prune word", _handle(node))]
        case OffersRow():
            raise ViaError("Those words are only on offer, and are not counted.")
    if category := row.branch.category:
        return [Call("restore" if restores else "prune", category.category)]
    return [Call("refuse", word.word) for word in row.branch.words if word.fit < 1]


def _gathered(calls: list[Call]) -> list[Call]:
    """The same commands, with one for all the words that are added and one for all that are refused."""
    lists = {name: [call.argument for call in calls if call.name == name] for name in ("add", "refuse")}
    others = [call for call in calls if call.name not in lists]
    return others + [Call(name, ", ".join(words)) for name, words in lists.items() if words]


def theme_hints(pane: ThemeList) -> dict[str, str]:
    if pane.marked:
        return {"prune": "refuse marked", "add": "keep marked", "mark": "mark"}
    row, refuse = pane.row, "restore" if pane.row and pane.is_refused(pane.row) else "refuse"
    match row:
        case WordRow(word):
            counts_all = pane.is_kept(row) and word.count < word.uses
            return {"prune": refuse, "add": "count all uses" if counts_all else "keep", "mark": "mark"}
        case FormRow():
            return {"prune": f"{refuse} form", "add": "count all uses"}
        case OfferRow():
            return {"add": "add", "mark": "mark", "grow": "grow"}
        case OffersRow():
            return {"add": "add them all", "mode": "mode", "deeper": "depth"}
        case BranchRow():
            return {"prune": f"{refuse} category", "add": "add its offers", "mode": "mode", "deeper": "depth"}
    return {}


def on_tree(rows: list[Row], is_wanted: bool) -> list[Call]:
    return [call for row in rows if (call := _on_tree_row(row, is_wanted, may_restore=len(rows) == 1))]


def _on_tree_row(row: Row, is_wanted: bool, may_restore: bool) -> Call | None:
    node = row.node
    if row.suggestion:
        return Call("add" if is_wanted else "prune word", node.tree.counts.vocabulary.handle(row.suggestion.word))
    if not node.parent:
        if is_wanted:
            return None
        raise ViaError("Move to a branch of the tree to prune it. Tab moves between the panes.")
    name = node.category if isinstance(node, SearchCategory) else _handle(node)
    if is_wanted or node.pruned:
        return Call("restore", name) if node.pruned and (is_wanted or may_restore) else None
    return Call("prune" if isinstance(node, SearchCategory) else "unadd" if node.added else "prune word", name)


def _handle(node: SearchWord) -> str:
    return node.tree.counts.vocabulary.handle(node.group)
