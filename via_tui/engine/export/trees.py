"""Trees as JSON, as rows, as an indented outline and as a thesaurus."""

from collections.abc import Iterator, Sequence
from typing import Any

from via_tui.engine.matching.match_kinds import MATCH_LABELS
from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

EARLIER = "linked in an earlier section, and not in the total"
COLUMNS = (
    "key",
    "level",
    "category",
    "head",
    "title",
    "word",
    "parent",
    "count",
    "forms",
    "mark",
    "first_section",
    "match_kind",
)


def as_json(trees: Sequence[Tree]) -> list[dict[str, Any]]:
    for tree in (one for one in trees if one.paths == "all"):
        tree.whole()  # Refuses one that is too large.
    return [({"theme": one.theme_name} if one.theme_name else {}) | _node_json(one.root) for one in trees]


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
        "match_kind": node.match_kind,
        "earlier": node.earlier,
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


def columns_of(trees: Sequence[Tree]) -> tuple[str, ...]:
    """`earlier` is there only if it is needed, to tell which counts are no part of a total."""
    narrowed = (node for tree in trees if not tree.counts.scope.is_whole for node in tree.whole())
    is_needed = any(isinstance(node, WordNode) and node.earlier and node.in_text for node in narrowed)
    return (*COLUMNS, "earlier") if is_needed else COLUMNS


def as_rows(trees: Sequence[Tree], columns: Sequence[str]) -> Iterator[tuple[object, ...]]:
    """A row for each word, the key's own included. Those not `earlier` add up to its total on the map."""
    for tree in trees:
        for node in tree.whole():
            if isinstance(node, WordNode):
                home = node.parent
                category = (home.category, home.head, home.title) if home else ("", "", "")
                parent = home.parent.word if home else ""
                forms = node.counted_forms
                counted = sum(forms.values()), forms_text(forms)
                about = tree.mark, "" if node.first_section is None else node.first_section, node.match_kind or ""
                earlier = [node.earlier] if "earlier" in columns else []
                yield tree.name, node.level, *category, node.word, parent, *counted, *about, *earlier


def forms_text(forms: dict[str, int]) -> str:
    return ", ".join(f"{form} {count}" for form, count in forms.items())


def mark_sign(node: WordNode) -> str:
    return f"{node.mark} " if node.mark else ""


def match_label(node: WordNode) -> str:
    return MATCH_LABELS[kind] if (kind := node.match_kind) else ""


def heading(tree: Tree) -> str:
    return f"{tree.about}: {tree.summary}"


def outline_line(node: WordNode | CategoryNode) -> str:
    if isinstance(node, CategoryNode):
        return "    " * node.parent.level + f"  {node.label}  (fit {node.fit:.2f})"
    lead = "    " * node.level + mark_sign(node)
    if not node.in_text:
        return f"{lead}({node.word})" + (f" 0  first in {node.first_section}" if node.earlier else "")
    match = match_label(node)
    forms = "" if list(node.forms) == [node.word] else f"[{forms_text(node.forms)}]"
    first = "" if node.tree.counts.scope.is_whole else f"first in {node.first_section}"
    count = f"~{node.count}" if node.match_kind == "root" else str(node.count)
    aside = EARLIER if node.earlier else ""
    return "  ".join(filter(None, [f"{lead}{node.word} {count}", forms, first, match, aside]))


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
