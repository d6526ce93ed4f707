"""Each of a text's files to a Document, with one set of notes for them all."""

import re
from collections import defaultdict
from pathlib import Path

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import some_of
from via_tui.engine.base.progress import Progress
from via_tui.engine.io.files import read_bytes
from via_tui.engine.refi import CODEBOOK, PROJECT
from via_tui.engine.text.document import Document, ReadingOptions, clean_title
from via_tui.engine.text.formats.dispatch import read_document
from via_tui.engine.text.remembering import Sources

_NAMED = 5
_LETTER = re.compile(r"[^\W\d_]")


def read_files(
    sources: Sources, options: ReadingOptions, progress: Progress, contents: dict[Path, bytes]
) -> tuple[dict[Path, Document], list[str]]:
    """The documents and the notes. A folder's bad files are skipped.

    `contents` keeps each file's bytes for another reading, since a pipe gives them only once.
    """
    documents, notes = {}, []
    for done, (file, folder) in enumerate(sources.items()):
        progress(f"Reading {clean_title(file.name)}", done / len(sources))
        try:
            if file not in contents:
                contents[file] = read_bytes(file, TextError)
            document = _read(contents[file], file, options)
            if not _LETTER.search(document.body):
                raise TextError(f"{file}: there are no words in this file.")
            documents[file] = document
        except TextError as error:
            if folder is None:
                raise
            notes.append(clean_title(f"Skipped {error}"))
    return documents, notes + _folded_notes(documents)


def _read(data: bytes, file: Path, options: ReadingOptions) -> Document:
    suffix = file.suffix.lower()
    if suffix == CODEBOOK:
        raise TextError(f"{file}: this is a codebook, which holds no text. Give it with --themes-from.")
    if suffix == ".qde":
        raise TextError(f"{file}: this is one part of a project. Open the {PROJECT} file that it came in.")
    if suffix == PROJECT or (data.startswith(b"PK") and b"roject.qde" in data):
        from via_tui.engine.text.projects.reading import read_sources

        return read_sources(data, file, options)
    return read_document(data, file, options)


def _folded_notes(documents: dict[Path, Document]) -> list[str]:
    """One note for all the files of which the same is said."""
    alike: dict[str, dict[Path, str]] = defaultdict(dict)
    for file, document in documents.items():
        for note in document.notes:
            wording = note.removeprefix(f"{file}: ").removeprefix(f"{document.title}: ")
            alike[wording][file] = f"{file}: {wording}" if len(documents) > 1 else note
    notes = []
    for said in alike.values():
        first, *others = said
        names = some_of([file.name for file in others], _NAMED)
        notes.append(clean_title(said[first] + (f" The same holds for {len(others)} more: {names}" if others else "")))
    return notes
