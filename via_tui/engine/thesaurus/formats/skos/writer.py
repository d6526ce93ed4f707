"""Writing a concept for each category, with its name as the preferred label and its words as the others."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from via_tui.engine.thesaurus.formats.categories import Category, Names
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.skos.concepts import HEADING, RDF, SKOS

_SCHEME = "#scheme"


class _Resource(NamedTuple):
    address: str
    kind: str
    links: list[tuple[str, str]]
    texts: list[tuple[str, str]]


def write_turtle(dictionary: Category, _notes: Notes) -> str:
    blocks = [f"@prefix skos: <{SKOS}> .\n"]
    for address, kind, links, texts in _resources(dictionary):
        lines = [f"<{address}> a skos:{kind}", *(f"skos:{name} <{to}>" for name, to in links)]
        lines += [f"skos:{name} {json.dumps(text, ensure_ascii=False)}" for name, text in texts]  # The same escapes.
        blocks.append(" ;\n    ".join(lines) + " .\n")
    return "\n".join(blocks)


def write_xml(dictionary: Category, _notes: Notes) -> str:
    from lxml import etree

    root = etree.Element(f"{{{RDF}}}RDF", nsmap={"rdf": RDF, "skos": SKOS})
    for address, kind, links, texts in _resources(dictionary):
        element = etree.SubElement(root, f"{{{SKOS}}}{kind}", {f"{{{RDF}}}about": address})
        for name, to in links:
            etree.SubElement(element, f"{{{SKOS}}}{name}", {f"{{{RDF}}}resource": to})
        for name, text in texts:
            etree.SubElement(element, f"{{{SKOS}}}{name}").text = text
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="unicode", pretty_print=True)


def _resources(dictionary: Category) -> Iterator[_Resource]:
    addresses: dict[Names, str] = {one.path: f"#c{number}" for number, one in enumerate(dictionary.walk(), 1)}

    def inside(category: Category, link: str) -> list[tuple[str, str]]:
        return [(link, addresses[child.path]) for child in category.children.values()]

    yield _Resource(_SCHEME, "ConceptScheme", inside(dictionary, "hasTopConcept"), [])
    for one in dictionary.walk():
        up = ("broader", addresses[one.path[:-1]]) if one.path[:-1] else ("topConceptOf", _SCHEME)
        # SKOS forbids one label to be both preferred and alternative.
        texts = [("prefLabel", one.name), *(("altLabel", word) for word in one.words if word != one.name)]
        texts += [("editorialNote", HEADING)] * (one.name not in one.words)
        yield _Resource(addresses[one.path], "Concept", [("inScheme", _SCHEME), up, *inside(one, "narrower")], texts)
