"""The trees as one graph in the DOT language. What several trees share stands once, so one sees where they meet."""

from collections.abc import Sequence

from via_tui.engine.base.messages import printable
from via_tui.engine.export.markup import shortened
from via_tui.engine.export.trees import mark_sign, match_label
from via_tui.engine.search.nodes import CategoryNode, Tree, WordNode

LONGEST_LABEL = 200
STYLE = (
    'graph [rankdir=LR, ranksep=0.9, nodesep=0.08, overlap=false, labelloc=t, fontname="Helvetica"]',
    'node [shape=box, style=rounded, color="#b4bcc4", height=0.3, fontname="Helvetica", fontsize=11]',
    'edge [color="#8a949e", arrowsize=0.5, fontname="Helvetica", fontsize=9]',
)


def as_dot(trees: Sequence[Tree], title: str) -> str:
    nodes = {_id(tree.root): _word(tree.root) for tree in trees}
    edges: dict[str, str] = {}
    for tree in trees:
        for node in tree.whole():
            if node.parent is None:
                continue
            edge = f"{_id(node.parent)} -> {_id(node)}"
            if isinstance(node, WordNode):
                nodes.setdefault(_id(node), _word(node))
                edges[edge] = " [style=dashed]" if node.added else ""
            else:
                nodes.setdefault(_id(node), f'label={_quoted(node.label)}, style=filled, fillcolor="#f0f2f4"')
                edges[edge] = " [style=dashed]" if node.category == "added" else f' [label="{node.fit:.2f}"]'
    lines = [*STYLE, f"label={_quoted(title)}", *(f"{id_} [{look}]" for id_, look in nodes.items())]
    lines += [edge + look for edge, look in edges.items()]
    return "digraph microthesaurus {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def _id(node: WordNode | CategoryNode) -> str:
    return node.id if node.id.isascii() and node.id.isidentifier() else _quoted(node.id)


def _word(node: WordNode) -> str:
    label = "label=" + _quoted(mark_sign(node) + (f"{node.word} {node.count:,}" if node.in_text else f"({node.word})"))
    notes = []
    if match := match_label(node):
        notes.append(f"{match} match")
    if node.first_section is not None:
        notes.append(f"first in section {node.first_section}")
    if notes:
        label += f", tooltip={_quoted(', '.join(notes))}"
    if node.parent is None:
        if node.tree.theme_name:
            label += f", xlabel={_quoted(node.tree.theme_name)}"
        return f'{label}, style="rounded,filled", fillcolor="#1f6fa8", fontcolor=white, fontsize=14'
    return label if node.in_text else f'{label}, fontcolor="#616b75"'


def _quoted(words: str) -> str:
    """Graphviz reads both backslash escapes and HTML entities in a plain label."""
    plain = shortened(printable(words), LONGEST_LABEL)
    return '"' + plain.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"'
