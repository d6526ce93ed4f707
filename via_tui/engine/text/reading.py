"""Files and folders to a Text."""

import os
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.io.cache import digest
from via_tui.engine.io.files import cause
from via_tui.engine.language import language_of
from via_tui.engine.language.detection import detect
from via_tui.engine.language.notes import language_notes
from via_tui.engine.text.attributes import AttributesOfFiles
from via_tui.engine.text.decoding import plain_line_ends
from via_tui.engine.text.document import GUESS, ReadingOptions, clean_title
from via_tui.engine.text.file_attributes import file_names, from_names, from_subfolders, from_table
from via_tui.engine.text.joining import joined
from via_tui.engine.text.model import Text
from via_tui.engine.text.remembering import Reading, Sources, recalled, remembered
from via_tui.engine.text.words import find_words

_OWN_SUFFIXES = (".via", ".roget")


def text_files(paths: Sequence[Path]) -> list[Path]:
    """The files that make up a text: those named, in their order, and each folder's in natural order."""
    return list(_sources(paths))


def read_text(
    paths: Sequence[Path],
    progress: Progress = quietly,
    options: ReadingOptions = GUESS,
    tables: Sequence[Path] = (),
    signs: frozenset[str] = frozenset(),
) -> Text:
    """One file with its own sections, or several with a section for each file, article or row.

    `tables` give the files attributes. `signs`, such as 9/11, count as words.
    """
    if not paths:
        raise TextError("No text was given. Name a file or a folder.")
    apart = set(map(os.path.realpath, tables))  # A table may well lie in the folder that it describes.
    sources = {
        file: folder
        for file, folder in _sources(paths).items()
        if not (folder and apart and os.path.realpath(file) in apart)
    }
    reading = recalled(paths, sources, options, signs) or _read_anew(paths, sources, options, signs, progress)
    options = replace(options, language=reading.language)
    text = Text(reading.document, tuple(dict.fromkeys(reading.files)), options, signs, reading.words, reading.slot)
    text.notes = (*reading.notes, *text.notes[len(reading.document.notes) :])
    text.inputs = paths
    text.section_files = list(text.files) * len(text.sections) if len(text.files) == 1 else reading.files
    _add_file_attributes(text, sources, tables)
    return text


def _add_file_attributes(text: Text, sources: Sources, tables: Sequence[Path]) -> None:
    files, options = text.section_files, text.options
    if text.columns and len(text.files) > 1 and not options.whole_tables:
        names = file_names(text.files)
        text.add_attributes({"file": [names[file] for file in files]})
    text.add_attributes(from_subfolders(files, sources))
    if options.name_parts:
        of_sources = zip(text.document.names or [""] * len(files), files, strict=True)
        cells, notes = from_names(options.name_parts, [Path(name) if name else file for name, file in of_sources])
        text.notes += tuple(notes)
        text.add_attributes(cells)
    for table in tables:
        cells, notes, was_read_otherwise = from_table(table, files)
        text.notes += tuple(notes)
        text.add_attributes(cells)
        if was_read_otherwise:
            text.document = replace(text.document, was_read_otherwise=True)
    text.attributes = AttributesOfFiles(text.attributes, text.files)


def _read_anew(
    paths: Sequence[Path], sources: Sources, options: ReadingOptions, signs: frozenset[str], progress: Progress
) -> Reading:
    """Files in no given language are read as English, and again if their words prove to be in another."""
    contents: dict[Path, bytes] = {}
    reading = _read(paths, sources, options, signs, progress, contents)
    words, language = reading.words, language_of(options.language)
    paragraph_starts = words.starts.searchsorted(reading.document.paragraphs)
    detected = detect(words.forms, words.form_ids, words.capitalised, paragraph_starts)
    if not options.language and not detected.language.is_english:
        language = detected.language
        reading = _read(paths, sources, replace(options, language=language.code), signs, progress, contents)
    notes = language_notes(reading.document.title, language, detected, is_given=bool(options.language))
    digests = {file: digest(data) for file, data in contents.items()}
    return remembered(reading._replace(notes=reading.notes + notes), paths, sources, options, signs, digests)


def _read(
    paths: Sequence[Path],
    sources: Sources,
    options: ReadingOptions,
    signs: frozenset[str],
    progress: Progress,
    contents: dict[Path, bytes],
) -> Reading:
    from via_tui.engine.text.files import read_files  # A text that is in the cache needs none of the readers.

    documents, notes = read_files(sources, options, progress, contents)
    for path in paths:
        if _is_folder(path) and not any(file.is_relative_to(path) for file in documents):
            raise TextError(" ".join([f"{path}: there is no text in this folder.", *notes[:3]]))
    if list(sources.values()) == [None]:
        [document] = documents.values()
    else:
        document = joined(_common_title(paths), list(documents.values()), options.whole_tables)
    files = [file for file, one in documents.items() for _ in range(one.own_sections(options.whole_tables) or 1)]
    language = language_of(options.language)
    return Reading(document, find_words(document, progress, signs, language), files, notes, language.code)


def text_from_string(content: str, title: str = "Text") -> Text:
    from via_tui.engine.text.plain import read_plain

    return Text(read_plain(plain_line_ends(content), title))


def _sources(paths: Sequence[Path]) -> Sources:
    sources: Sources = {}
    for path in paths:
        if _is_folder(path):
            sources |= {file: path for file in _files_in(path) if file not in sources}
        else:
            sources[path] = None
    return sources


def _is_folder(path: Path) -> bool:
    try:
        return path.is_dir()
    except OSError:
        return False  # Reading it as a file will name the cause.


def _files_in(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:
        raise TextError(f"{error.filename}: cannot be read: {cause(error)}.")

    files = []
    for parent, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".")]
        files += [Path(parent, name) for name in names if not name.startswith((".", "~$"))]
    wanted = [file for file in files if file.suffix.lower() not in _OWN_SUFFIXES and not _is_pipe(file)]
    return sorted(wanted, key=lambda file: ([*map(_natural, file.with_suffix("").parts)], file))


def _is_pipe(file: Path) -> bool:
    """A pipe or a device would keep the reader waiting."""
    try:
        return file.exists() and not file.is_file()
    except OSError:
        return False


def _natural(name: str) -> list[str | int]:
    """A key under which 2 comes before 10, whatever the letter case."""
    return [int(piece) if index % 2 else piece for index, piece in enumerate(re.split(r"(\d+)", name.casefold()))]


def _common_title(paths: Sequence[Path]) -> str:
    """The name of the folder that was given, or that holds the first of several inputs."""
    first = Path(os.path.realpath(paths[0]))
    return clean_title(first.name if len(paths) == 1 else first.parent.name) or "Text"
