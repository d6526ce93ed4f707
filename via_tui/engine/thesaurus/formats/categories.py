"""A dictionary as other tools have it: named lists of words, which may nest."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import printable
from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import Grain, Head, Paragraph, Thesaurus

Names = tuple[str, ...]
TOO_DEEP = f"its categories are nested more than {NESTING_DEPTH} deep, which is VIA's limit."
UNNAMED = "Unnamed"
_NOT_CHARACTERS = dict.fromkeys([0xFEFF, 0xFFFE, 0xFFFF], " ")


@dataclass
class Category:
    """Its own words, and the categories inside it. A whole dictionary is one with no name."""

    path: Names = ()
    words: list[str] = field(default_factory=list)
    children: dict[str, "Category"] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.path[-1]

    def child(self, name: str) -> "Category":
        name = clean(name) or UNNAMED
        if len(self.path) >= NESTING_DEPTH:
            raise ThesaurusError(TOO_DEEP)
        return self.children.setdefault(name, Category((*self.path, name)))

    def add(self, words: Iterable[str]) -> None:
        self.words += filter(None, map(clean, words))

    def walk(self) -> Iterator["Category"]:
        """All the categories inside it, depth first."""
        for child in self.children.values():
            yield child
            yield from child.walk()

    def heads(self) -> list[Head]:
        filled = [category for category in self.walk() if category.words]
        paths = {category.path[: depth + 1] for category in filled for depth in range(len(category.path))}
        named = Counter(path[-1] for path in paths)
        return [
            Head(
                one.name if named[one.name] == 1 else ".".join(one.path),
                one.name,
                [Paragraph("", [list(dict.fromkeys(one.words))])],
                one.path[:-1],
            )
            for one in filled
        ]

    def flattened(self, notes: Notes) -> "Category":
        flat = Category()
        for head in self.heads():
            flat.child(head.id).words += head.words
            if head.above:
                notes.add("This format has no nesting, so all categories stand side by side")
        return flat


class Indentation:
    """Categories whose nesting is shown by how far their lines are indented."""

    def __init__(self) -> None:
        self.root = Category()
        self._open: list[tuple[int, Category]] = []

    def parent(self, indent: int) -> Category:
        while self._open and self._open[-1][0] >= indent:
            self._open.pop()
        return self._open[-1][1] if self._open else self.root

    def open(self, indent: int, name: str) -> Category:
        category = self.parent(indent).child(name)
        self._open.append((indent, category))
        return category


def indent_of(line: str) -> int:
    """In steps of two spaces, so that one stray space makes no level."""
    return len(line[: len(line) - len(line.lstrip())].expandtabs(4)) // 2


def numbered_lines(text: str) -> list[tuple[int, str]]:
    return [(number, line.rstrip()) for number, line in enumerate(text.split("\n"), 1) if line.strip()]


def clean(text: str) -> str:
    """One line with single spaces, and only characters that every format can hold."""
    return " ".join((text if text.isprintable() else printable(text).translate(_NOT_CHARACTERS)).split())


def cleaned(text: str, notes: Notes) -> str:
    plain = clean(text)
    if plain != text and plain != " ".join(text.split()):
        notes.add("Control characters cannot be held, and became spaces", plain)
    return plain


def as_dictionary(thesaurus: Thesaurus, grain: Grain, notes: Notes) -> Category:
    """A category for each one at this grain. Where an id says more than the title, the name has both."""
    root, categories = Category(), thesaurus.categories(grain)
    for number, id_ in enumerate(categories.ids):
        head, category = thesaurus.head_of(categories, number), root
        is_named = id_ in (head.title, ".".join([*head.above, head.title]))
        for name in (*head.above, head.title if is_named else thesaurus.label(categories, number)):
            category = category.child(cleaned(name, notes))
        words = (cleaned(word, notes) for word in thesaurus.spellings[categories.entries(number)])
        category.words = list(dict.fromkeys([*category.words, *filter(None, words)]))
    return root
