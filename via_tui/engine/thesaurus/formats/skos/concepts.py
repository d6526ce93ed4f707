"""A SKOS graph to categories: a concept holds its labels, and a collection those of its members."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import TYPE_CHECKING

from via_tui.engine.thesaurus.formats.categories import UNNAMED, Category, clean
from via_tui.engine.thesaurus.formats.notes import Notes

if TYPE_CHECKING:
    from rdflib import Graph
    from rdflib.term import Node

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
SKOS = "http://www.w3.org/2004/02/skos/core#"
HEADING = "The preferred label is a heading, not an entry."
"""The editorial note by which a category's name is kept out of its words."""
_XL = "http://www.w3.org/2008/05/skos-xl#"
_RDFS_LABEL = "http://www.w3.org/2000/01/rdf-schema#label"
_LABELS = ("prefLabel", "altLabel", "hiddenLabel")


class Concepts:
    def __init__(self, graph: "Graph", notes: Notes) -> None:
        self._notes = notes
        self._facts: dict[Node, dict[str, list[Node]]] = {}
        for subject, predicate, value in graph:
            self._facts.setdefault(subject, {}).setdefault(str(predicate), []).append(value)
        self._nodes = dict.fromkeys(filter(self._is_category, self._facts))
        languages = Counter(_language(label) for node in self._nodes for label in self._labels(node, *_LABELS))
        del languages[""]
        self._language = "en" if "en" in languages else max(languages, key=languages.__getitem__, default="")
        for other in sorted(languages.keys() - {self._language}):
            notes.add(f"only the labels in the language “{self._language}” are read, and not those in", other)
        if any(SKOS + "related" in facts for facts in self._facts.values()):
            notes.add("VIA links categories by the words that they share, so skos:related is left out")

    def dictionary(self) -> Category:
        root, parents = Category(), self._parents()
        placed: dict[Node | None, Category] = {None: root}
        homonyms: Counter[tuple[str, ...]] = Counter()
        for start in self._nodes:
            chain: dict[Node, None] = {}
            node: Node | None = start
            while node is not None and node not in placed and node not in chain:
                chain[node] = None
                node = parents.get(node)
            if node not in placed:
                self._notes.add("a circle of broader concepts is cut", self._name(start))
            parent = placed.get(node, root)
            for node in reversed(chain):
                name = self._name(node)
                homonyms[(*parent.path, name)] += 1
                number = homonyms[(*parent.path, name)]
                parent = placed[node] = parent.child(name if number == 1 else f"{name} ({number})")
                for one in (node, *(member for member in self._members(node) if not self._is_collection(member))):
                    parent.add(self._words(one))
        return root

    def _parents(self) -> dict["Node", "Node"]:
        parents: dict[Node, Node] = {}
        for node in self._nodes:
            inside = [*self._values(node, SKOS + "narrower"), *filter(self._is_collection, self._members(node))]
            links = [(node, parent) for parent in self._values(node, SKOS + "broader")]
            for child, parent in links + [(child, node) for child in inside]:
                if child in self._nodes and parent in self._nodes and parents.setdefault(child, parent) != parent:
                    self._notes.add("a concept with several broader ones stands under the first", self._name(child))
        return parents

    def _values(self, node: "Node", predicate: str) -> list["Node"]:
        return self._facts.get(node, {}).get(predicate, [])

    def _is_category(self, node: "Node") -> bool:
        kinds = set(map(str, self._values(node, RDF + "type")))
        is_concept = SKOS + "Concept" in kinds or (
            SKOS + "ConceptScheme" not in kinds and any(self._labels(node, *_LABELS))
        )
        return is_concept or self._is_collection(node)

    def _is_collection(self, node: "Node") -> bool:
        return any(self._values(node, SKOS + link) for link in ("member", "memberList"))

    def _members(self, node: "Node") -> Iterator["Node"]:
        yield from self._values(node, SKOS + "member")
        seen, rest = set(), self._values(node, SKOS + "memberList")
        while rest and rest[0] not in seen:
            seen.add(rest[0])
            yield from self._values(rest[0], RDF + "first")
            rest = self._values(rest[0], RDF + "rest")

    def _labels(self, node: "Node", *kinds: str) -> list["Node"]:
        extended = [label for kind in kinds for label in self._values(node, _XL + kind)]
        plain = [label for kind in kinds for label in self._values(node, SKOS + kind)]
        return plain + [form for label in extended for form in self._values(label, _XL + "literalForm")]

    def _readable(self, labels: list["Node"]) -> list[str]:
        return [str(label) for label in labels if _language(label) in ("", self._language)]

    def _words(self, node: "Node") -> list[str]:
        if self._is_collection(node):
            return []
        is_heading = HEADING in map(str, self._values(node, SKOS + "editorialNote"))
        return self._readable(self._labels(node, *_LABELS[is_heading:]))

    def _name(self, node: "Node") -> str:
        labels = [*self._labels(node, "prefLabel"), *self._values(node, _RDFS_LABEL)]
        address = re.split("[/#]", str(node))[-1] if ":" in str(node) else ""  # A blank node's id is random.
        return clean([*self._readable(labels), *map(str, labels), address][0]) or UNNAMED


def _language(label: "Node") -> str:
    return (getattr(label, "language", None) or "").partition("-")[0].lower()
