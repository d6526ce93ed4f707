"""A session's edits to the thesaurus, kept beside it as a table that the analyst may change."""

from pathlib import Path

from via_tui.engine.errors import SessionError, ViaError
from via_tui.engine.files import read_bytes, write_atomically
from via_tui.engine.thesaurus.edits import Edit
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
        return edits != self._kept and (bool(edits) or self.path.is_file())

    def write(self, edits: Edits) -> None:
        there = self._there() if self.is_due(edits) else edits
        if there not in (None, self._kept, edits):
            raise SessionError(
                f"{self.path} has edits that were made elsewhere, and was left as it is."
                " Open its session again to take them in, or save under another name."
            )
        if there != edits:
            write_atomically(self.path, supplement.write(edits))
        self._kept = edits

    def _there(self) -> Edits | None:
        if not self.path.is_file():
            return None
        try:
            return tuple(edit for _, edit in supplement.read(read_bytes(self.path), str(self.path)))
        except ViaError as error:
            raise SessionError(f"{error} Mend the file, or delete it to use the session's own copy.") from None
