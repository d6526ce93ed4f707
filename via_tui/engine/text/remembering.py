"""A long text is kept in the cache as it was read, under the digests of its files, so that it opens at once."""

import os
import sysconfig
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import fields
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.cache import Slot, code_digest, digest, is_kept, load, store
from via_tui.engine.io.files import is_file, read_bytes
from via_tui.engine.io.limits import CACHE_SIZE
from via_tui.engine.text.document import Document, Heading, Numbered, ReadingOptions, Turn
from via_tui.engine.text.words import Words

FEWEST_WORDS, MOST_WORDS = 20_000, CACHE_SIZE // 100
"""A shorter text is read in no time, and a longer one would crowd all else out of the cache."""

PREFIX = "text-"
"""How the names of a text's files in the cache begin."""

Sources = dict[Path, Path | None]
"""Each file once, with the folder in which it was found unless it was named itself."""


class Reading(NamedTuple):
    document: Document
    words: Words
    files: list[Path]
    """The file of each section, where there are several."""
    notes: list[str]
    language: str
    """The code of the language that was given or detected."""
    slot: Slot = Slot()


def recalled(paths: Sequence[Path], sources: Sources, options: ReadingOptions, signs: frozenset[str]) -> Reading | None:
    """The reading of these very bytes with these options, if the cache has it."""
    # A pipe can be read only once.
    if not is_kept(cache_name(paths)) or not all(folder or is_file(file) for file, folder in sources.items()):
        return None
    digests = {}
    for file in sources:
        with suppress(TextError):
            digests[file] = digest(read_bytes(file, TextError))
    slot = _slot(paths, sources, options, signs, digests)
    if not (found := load(*slot)):
        return None
    record_inputs(paths)
    parts, words, files, notes, language = found
    parts["headings"] = [Heading(**one) for one in parts["headings"]]
    parts["turns"], parts["numbers"] = (
        list(map(Turn._make, parts["turns"])),
        list(map(Numbered._make, parts["numbers"])),
    )
    return Reading(Document(**parts), Words(**words), list(map(Path, files)), notes, language, slot)


def remembered(
    reading: Reading,
    paths: Sequence[Path],
    sources: Sources,
    options: ReadingOptions,
    signs: frozenset[str],
    digests: Mapping[Path, str],
) -> Reading:
    """The reading with its slot, once it is in the cache."""
    if not FEWEST_WORDS <= len(reading.words.form_ids) <= MOST_WORDS:
        return reading
    slot = _slot(paths, sources, options, signs, digests)
    parts = {field.name: getattr(reading.document, field.name) for field in fields(Document)}
    slot.put([parts, vars(reading.words), list(map(str, reading.files)), reading.notes, reading.language])
    record_inputs(paths)
    return reading._replace(slot=slot)


def inputs_of(name: str) -> list[Path]:
    """The files and folders of the text that the cache holds under this name, if it still knows them."""
    return [Path(os.fsdecode(path)) for path in load(f"{name}-inputs", "") or ()]


def record_inputs(paths: Sequence[Path]) -> None:
    if not inputs_of(cache_name(paths)):
        store(f"{cache_name(paths)}-inputs", "", [os.fsencode(os.path.realpath(path)) for path in paths])


def cache_name(paths: Sequence[Path]) -> str:
    """One name for each input, so that editing a text leaves no old copies behind."""
    return f"{PREFIX}{digest(ascii([*map(os.path.realpath, paths)]).encode())[:16]}"


def _slot(
    paths: Sequence[Path], sources: Sources, options: ReadingOptions, signs: frozenset[str], digests: Mapping[Path, str]
) -> Slot:
    files = [(str(file), str(folder), digests.get(file)) for file, folder in sources.items()]
    code = [*map(code_digest, ("base", "io", "language", "refi", "text")), _last_install()]
    return Slot(cache_name(paths), digest(ascii([files, options, sorted(signs), code]).encode()))


def _last_install() -> int:
    """It changes whenever one of the libraries that read the files does."""
    with suppress(OSError):
        return Path(sysconfig.get_path("purelib")).stat().st_mtime_ns
    return 0
