"""An analyst's changes to a thesaurus, and the thesaurus with them laid over it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Literal, cast

from msgspec import Struct

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import NO_THESAURUS, Head, Paragraph, Thesaurus

Action = Literal["add", "remove", "new", "suffix"]
Place = tuple[list[str], str]
"""A group, and a word as it is spelled there."""


class Edit(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """Add a word to a category, remove one from it, make a new category, or give the method `stems` a suffix."""

    action: Action
    category: str = ""
    title: str = ""
    """That of the category's head. It names a category that the thesaurus lacks."""
    word: str = ""

    def __post_init__(self) -> None:
        if self.action != "suffix" and not self.category.strip():
            raise ValueError("it names no category")
        if self.action != "new" and not as_form(self.word).strip():
            raise ValueError("it names no word")
        if self.action == "suffix" and not self.word.replace("'", "").isalpha():
            raise ValueError(f"“{self.word}” is no suffix: write letters only")


class Edited(Thesaurus):
    def __init__(self, base: Thesaurus, editor: "ThesaurusEditor", notes: Iterable[str]) -> None:
        name = "your own thesaurus" if base.name == NO_THESAURUS and editor.heads else base.name
        super().__init__(name, editor.heads.values(), [*base.notes, *notes])
        self.suffixes = tuple(editor.suffixes)


def suffixes_of(thesaurus: Thesaurus) -> tuple[str, ...]:
    return thesaurus.suffixes if isinstance(thesaurus, Edited) else ()


def edited(base: Thesaurus, edits: Iterable[Edit], source: str = "Your edits") -> Thesaurus:
    """The base with the edits made in their order. One that does not suit it is left out, and noted."""
    editor = ThesaurusEditor(base)
    for edit in edits:
        try:
            editor.make(edit)
        except ThesaurusError:
            editor.notes.add("edits to a category that the thesaurus lacks are left out", edit.category)
    return Edited(base, editor, editor.notes.messages(f"{source}: "))


class ThesaurusEditor:
    """A thesaurus being edited. Words are added at the end and an emptied group stays, so that no id shifts."""

    def __init__(self, base: Thesaurus) -> None:
        self.heads = {head.id: head for head in base.heads}
        self.suffixes = dict.fromkeys(suffixes_of(base))
        self.notes = Notes()
        self.made: list[Edit] = []
        """The edits that changed something, with an edit of its own for each category that had to be made."""
        self._places: dict[str, defaultdict[str, list[Place]]] = {}
        """For each head that has been copied, where each form stands."""

    def make(self, edit: Edit) -> None:
        if edit.action == "suffix":
            if edit.word not in self.suffixes:
                self.suffixes[edit.word] = None
                self.made.append(edit)
            return
        if edit.action != "remove" and self._head_id(edit.category) not in self.heads:
            self.heads[edit.category] = Head(edit.category, edit.title or edit.category, [])
            self.made.append(Edit("new", edit.category, edit.title or edit.category))
        head, groups = self._open(edit.category)
        if edit.title and as_form(edit.title) != as_form(head.title):
            self.notes.add("a category has another title in the thesaurus", f"{edit.category} {edit.title}")
        if edit.action == "new":
            return
        if self._add(edit, head, groups) if edit.action == "add" else self._remove(edit, head, groups):
            self.made.append(Edit(edit.action, edit.category, head.title, edit.word))

    def _add(self, edit: Edit, head: Head, groups: list[list[str]]) -> bool:
        places = self._places[head.id][as_form(edit.word)]
        if any(_among(group, groups) for group, _ in places):
            return False
        if edit.category == head.id and (not head.paragraphs or head.paragraphs[-1].part):
            groups = [[]]  # Its part of speech is unknown, so it opens a paragraph without one.
            self.heads[head.id] = head._replace(paragraphs=[*head.paragraphs, Paragraph("", groups)])
        groups[-1].append(edit.word)
        places.append((groups[-1], edit.word))
        return True

    def _remove(self, edit: Edit, head: Head, groups: list[list[str]]) -> bool:
        places = self._places[head.id][as_form(edit.word)]
        leaving = [(group, word) for group, word in places if _among(group, groups)]
        places[:] = [(group, word) for group, word in places if not _among(group, groups)]
        for group, word in leaving:
            group.remove(word)
        if not leaving:
            self.notes.add("a word to remove is not in its category", edit.word)
        return bool(leaving)

    def _head_id(self, id_: str) -> str:
        """`977` for `977.N.1` and `977.N.1.2`. Any other id is its own head's."""
        for levels in () if id_ in self.heads else (2, 3):
            head = self.heads.get(id_.rsplit(".", levels)[0])
            if head and head.has_levels:
                return head.id
        return id_

    def _open(self, id_: str) -> tuple[Head, list[list[str]]]:
        """A category's head and groups, copied so that the base is never changed."""
        head = self.heads.get(self._head_id(id_))
        if head is None:
            raise ThesaurusError(f"there is no category {id_}.")
        if head.id not in self._places:
            copies = [Paragraph(part, list(map(list, groups))) for part, groups in head.paragraphs]
            head = self.heads[head.id] = head._replace(paragraphs=copies)
            places = self._places[head.id] = defaultdict(list)
            for group in (group for paragraph in copies for group in paragraph.groups):
                for word in group:
                    places[as_form(word)].append((cast(list[str], group), word))
        seen: Counter[str] = Counter()
        found = []
        for part, groups in head.paragraphs:
            seen[part] += 1
            paragraph = f"{head.id}.{part or 'X'}.{seen[part]}"
            found += [group for at, group in enumerate(groups, 1) if id_ in (head.id, paragraph, f"{paragraph}.{at}")]
        if not found and id_ != head.id:
            raise ThesaurusError(f"{head.label} has no paragraph or group {id_}.")
        return head, cast(list[list[str]], found)


def _among(group: list[str], groups: list[list[str]]) -> bool:
    """By identity, since two groups can hold the same words."""
    return any(group is one for one in groups)
