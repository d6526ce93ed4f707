"""Trees as JSON, as rows, as an indented outline and as a thesaurus."""

from collections.abc import Iterator, Sequence
from typing import Any

from via_tui.engine.search.tree import CategoryNode, Tree, WordNode
from via_tui.engine.themes.tree import ThemeTree
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

COLUMNS = ("key", "level", "category", "head", "title", "word", "parent", "count", "forms")


def as_json(trees: Sequence[Tree]) -> list[dict[str, Any]]:
    for tree in trees:
        tree.whole()
    return [({"theme": one.name} if isinstance(one, ThemeTree) else {}) | _node_json(one.root) for one in trees]


def _node_json(node: WordNode) -> dict[str, Any]:
    return {
        "word": node.word,
        "in_text": node.in_text,
        "count": node.count,
        "forms": node.forms,
        "mark": node.mark,
        "added": node.added,
        "first_section": node.first_section,
        "match": node.match,
        "categories": [
            {
                "category": category.category,
                "head": category.head,
                "title": category.title,
                "fit": category.fit,
                "words": list(map(_node_json, category.words)),
            }
            for category in node.categories
        ],
    }


def as_rows(trees: Sequence[Tree]) -> Iterator[tuple[object, ...]]:
    """A row of COLUMNS for each word, the key's own included. A key's counts add up to its total on the map."""
    for tree in trees:
        for node in tree.whole():
            if isinstance(node, WordNode):
                home = node.parent
                category = (home.category, home.head, home.title) if home else ("", "", "")
                parent = home.parent.word if home else ""
                forms = node.counted_forms
                yield tree.name, node.level, *category, node.word, parent, sum(forms.values()), forms_text(forms)


def forms_text(forms: dict[str, int]) -> str:
    return ", ".join(f"{form} {count}" for form, count in forms.items())


def mark_sign(node: WordNode) -> str:
    return f"{node.mark} " if node.mark else ""


def match_sign(node: WordNode) -> str:
    return "~" if node.match == "root" else ""


def heading(tree: Tree) -> str:
    if isinstance(tree, ThemeTree):
        return f"the theme {tree.name}: {tree.summary}"
    return f"mode {tree.mode}, depth {tree.depth}, {tree.grain} grain: {tree.summary}"


def outline_line(node: WordNode | CategoryNode) -> str:
    if isinstance(node, CategoryNode):
        return "    " * node.parent.level + f"  {node.label}  (fit {node.fit:.2f})"
    if not node.in_text:
        return "    " * node.level + f"{mark_sign(node)}({node.word})"
    forms = "" if list(node.forms) == [node.word] else f"  [{forms_text(node.forms)}]"
    first = "" if node.tree.counts.scope.is_whole else f"  first in {node.first_section}"
    return "    " * node.level + f"{mark_sign(node)}{node.word} {match_sign(node)}{node.count}{forms}{first}"


def as_outline(trees: Sequence[Tree]) -> str:
    return "\n".join("\n".join([f"# {heading(tree)}", *map(outline_line, tree.whole()), ""]) for tree in trees)


def as_thesaurus(trees: Sequence[Tree], name: str) -> Thesaurus:
    """A head for each key, and in it a paragraph for each category."""
    heads = []
    for number, tree in enumerate(trees, 1):
        seen = {tree.root.word}
        groups = [[tree.root.word]]
        for node in tree.whole():
            if isinstance(node, CategoryNode):
                groups.append([word.word for word in node.words if word.word not in seen])
                seen.update(groups[-1])
        heads.append(Head(str(number), tree.name, [Paragraph("N", [group]) for group in groups if group]))
    return Thesaurus(name, heads)
