"""Yoshikoder's .ykd and Lexicoder's older .lcd: XML with a cnode for a category and a pnode for a word."""

from typing import TYPE_CHECKING

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.thesaurus.formats.categories import Category
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Head

if TYPE_CHECKING:
    from lxml.etree import _Element as Element


def read(root: "Element", notes: Notes) -> list[Head] | None:
    top = next(root.iter("{*}dictionary"), None)  # A Yoshikoder project has one inside it.
    if top is None:
        return None
    if top.get("patternengine", "").lower().startswith("reg"):
        notes.add("VIA cannot honour regular expressions, so only * and ? are wildcards", line=top.sourceline)
    outermost = top.findall("{*}cnode")
    if len(outermost) == 1 and top.find("{*}pnode") is None and outermost[0].find("{*}pnode") is None:
        top = outermost[0]  # It only names the dictionary.
    dictionary = Category()
    _gather(top, dictionary, notes)
    return dictionary.heads()


def _gather(element: "Element", category: Category, notes: Notes) -> None:
    for node in element.iterchildren("{*}cnode", "{*}pnode"):
        name, is_word = node.get("name"), str(node.tag).endswith("pnode")
        if name is None or (is_word and not category.path):
            raise ThesaurusError(f"line {node.sourceline} has a node with no name, or a word outside any category.")
        if node.get("score"):
            notes.add("VIA has no scores, so they are left out", name, node.sourceline)
        if is_word:
            category.add([name])
        else:
            _gather(node, category.child(name), notes)


def write(dictionary: Category, _notes: Notes) -> str:
    return _document(Category(children={"Dictionary": dictionary}))


def write_flat(dictionary: Category, notes: Notes) -> str:
    return _document(dictionary.flattened(notes))


def _document(dictionary: Category) -> str:
    from lxml import etree

    def fill(element: "Element", category: Category) -> "Element":
        for word in category.words:
            etree.SubElement(element, "pnode", name=word)
        for name, child in category.children.items():
            fill(etree.SubElement(element, "cnode", name=name, desc=""), child)
        return element

    root = fill(etree.Element("dictionary", style="050805", patternengine="substring"), dictionary)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode", pretty_print=True)
