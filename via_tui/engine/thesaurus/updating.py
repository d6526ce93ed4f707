"""A file of edits, checked whole against the thesaurus that it is to change."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from via_tui.engine.base.errors import OutputError, ThesaurusError
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.io.files import read_bytes, refuse_to_replace, write_atomically
from via_tui.engine.text import as_form
from via_tui.engine.text.decoding import decode_noting
from via_tui.engine.thesaurus.edits import Edit, ThesaurusEditor
from via_tui.engine.thesaurus.formats import supplement, update_deck
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.loading import DEFAULT, load_thesaurus, supplement_edits, thesaurus_file
from via_tui.engine.thesaurus.model import Thesaurus

_NAMED = 5


class Update(NamedTuple):
    edits: tuple[Edit, ...]
    """Only those that change something."""
    notes: list[str]

    @property
    def summary(self) -> str:
        made = Counter(edit.action for edit in self.edits)
        new = [edit.category for edit in self.edits if edit.action == "new"]
        said = {
            "add": f"{plural(made['add'], 'word')} filed",
            "remove": f"{plural(made['remove'], 'word')} removed",
            "new": f"{plural(len(new), 'new category', 'new categories')} ({some_of(new, _NAMED)})",
            "suffix": f"{plural(made['suffix'], 'suffix', 'suffixes')} for the method stems",
        }
        return ", ".join(part for action, part in said.items() if action in made) or "nothing to change"


def read_update(path: Path, thesaurus: Thesaurus) -> Update:
    """What a supplement, rows of category and word, or an update deck would change."""
    editor = ThesaurusEditor(thesaurus)
    numbered = _read(path, editor.notes)
    ids = _ids_by_name(thesaurus, [edit for _, edit in numbered])
    for line, edit in numbered:
        if edit.action in ("add", "remove") and edit.category not in editor.heads:
            meant = ids.get(as_form(edit.category), [edit.category])
            if len(meant) > 1:
                raise ThesaurusError(
                    f"{path}: line {line}: “{edit.category}” may be {' or '.join(meant)}. Give the id."
                )
            edit = replace(edit, category=meant[0])
        try:
            editor.make(edit)
        except ThesaurusError as error:
            raise ThesaurusError(f"{path}: line {line}: {error}") from None
    return Update(tuple(editor.made), editor.notes.messages(f"{path}: "))


def update_supplement(
    path: Path, sources: Sequence[str | Path], output: Path | None
) -> tuple[Update, list[str | Path]]:
    """Add a file's edits to a supplement. Also gives the sources that load the result, with the supplement last."""
    sources = list(sources) or [DEFAULT]
    if output is None:
        last = sources[-1]
        output = last if isinstance(last, Path) and supplement_edits(last) is not None else Path("supplement.csv")
    if output.suffix.lower() != ".csv":
        raise OutputError(f"{output}: a supplement's name must end in .csv.")
    earlier = supplement_edits(output) if output.is_file() else []
    if earlier is None:
        raise OutputError(f"{output}: this file is no supplement, and is never changed. Choose another name with -o.")
    refuse_to_replace(output, [path])
    base = [source for source in sources if thesaurus_file(source).resolve() != output.resolve()] or [DEFAULT]
    update = read_update(path, load_thesaurus([*base, output] if earlier else base))
    if update.edits:
        write_atomically(output, supplement.write([*earlier, *update.edits]))
    return update, [*base, output]


def _read(path: Path, notes: Notes) -> supplement.Numbered:
    data = read_bytes(path, ThesaurusError)
    text, doubts = ("", []) if supplement.is_workbook(data) else decode_noting(data, str(path), ThesaurusError)
    if doubts:
        notes.add("its encoding had to be guessed. If its letters come out wrong, save it as UTF-8")
    if not update_deck.is_deck(text):
        return supplement.read(data, str(path), notes)
    try:
        return update_deck.read(text, notes)
    except ThesaurusError as error:
        raise ThesaurusError(f"{path}: {error}") from None


def _ids_by_name(thesaurus: Thesaurus, edits: Sequence[Edit]) -> dict[str, list[str]]:
    """People name a head by its id, its title or both, in any letter case. A new one keeps its first spelling."""
    ids = {as_form(edit.category): [edit.category] for edit in reversed(edits) if "." not in edit.category}
    titled: dict[str, list[str]] = {}
    for head in thesaurus.heads:
        titled.setdefault(as_form(head.title), []).append(head.id)
    return ids | titled | {as_form(name): [head.id] for head in thesaurus.heads for name in (head.label, head.id)}
