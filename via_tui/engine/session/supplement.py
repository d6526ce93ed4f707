"""A session's edits to the thesaurus, kept beside it as a table that the analyst may change."""

from contextlib import suppress
from pathlib import Path

from via_tui.engine.base.errors import SessionError, ThesaurusError, ViaError
from via_tui.engine.io.files import is_file, read_bytes, write_atomically
from via_tui.engine.thesaurus import Thesaurus
from via_tui.engine.thesaurus.edits import Edit, ThesaurusEditor
from via_tui.engine.thesaurus.formats import supplement

Edits = tuple[Edit, ...]


class SupplementFile:
    """It remembers what the file held, so as not to overwrite another's work."""

    def __init__(self, session: Path) -> None:
        self.path = session.with_name(f"{session.stem}.supplement.csv") if session.name else session
        self._kept: Edits | None = None

    def read(self, in_session: Edits) -> Edits:
        """The file's edits, or the session's own copy if the file is gone."""
        there = self._there()
        self._kept = in_session if there is None else there
        return self._kept

    def disown(self) -> None:
        """Treat the file as someone else's."""
        self._kept = None

    def is_due(self, edits: Edits) -> bool:
        """Whether the file needs writing. It is an error if that would lose another's edits."""
        if edits == self._kept or not (edits or is_file(self.path)):
            return False
        there = self._there()
        if there not in (None, self._kept, edits):
            raise SessionError(
                f"{self.path} has edits that were made elsewhere, and was left as it is."
                " Open its session again to take them in, or save under another name."
            )
        return there != edits

    def write(self, edits: Edits) -> None:
        if self.is_due(edits):
            write_atomically(self.path, supplement.write(edits))
        self._kept = edits

    def _there(self) -> Edits | None:
        if not is_file(self.path):
            return None
        try:
            return tuple(edit for _, edit in supplement.read(read_bytes(self.path), str(self.path)))
        except ViaError as error:
            raise SessionError(f"{error} Mend the file, or delete it to use the session's own copy.") from None


def with_new_categories(edits: Edits, base: Thesaurus) -> Edits:
    """A row typed by hand may make a category by adding to it. A script needs that as an edit of its own."""
    editor, complete = ThesaurusEditor(base), list[Edit]()
    for edit in edits:
        editor.made.clear()
        with suppress(ThesaurusError):
            editor.make(edit)
        complete += [*(made for made in editor.made if made.action == "new" != edit.action), edit]
    return tuple(complete)
