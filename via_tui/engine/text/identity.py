"""What a section is known by, wherever it stands: its id column, else its file's name, else its content."""

import hashlib
import re
import string
from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple
from urllib.parse import quote

from via_tui.engine.base.results import kept
from via_tui.engine.text.attributes import MISSING
from via_tui.engine.text.file_attributes import file_names
from via_tui.engine.text.model import Text

_ID_COLUMNS = ("id", "docid", "documentid", "responseid", "respondentid", "commentid", "postid", "caseid", "uuid")
"""Their names without spaces or signs, the likeliest first."""
_NOT_LETTERS = (string.whitespace + string.digits + string.punctuation).encode()
_SEPARATORS = re.compile(r"[\s\x00-\x1f\x7f-\x9f\ud800-\udfff:|%~]")
_WRITTEN = re.compile(r"([0-9]{1,9})~([0-9a-f]+)(?:~([0-9a-f]*)(?:~([0-9a-f]*)(?:~([^~]+))?)?)?")


class Fingerprint(NamedTuple):
    """Enough of a section to know it again in a text that has changed."""

    number: int
    words: str
    """A digest of its letters, so that other line ends or spaces change nothing."""
    attributes: str
    """A digest of its row's cells but for the id, or of a chapter's title."""
    mark: str
    """A digest of its cell in the column that tells the rows apart best. It outlasts changes to the other columns."""
    key: str
    """Its cell in the id column, if there is one."""
    file: str


@kept()
def fingerprints(text: Text) -> list[Fingerprint]:
    size, cells = len(text.sections), text.document.attributes
    names = {file: _escaped(name) for file, name in file_names(text.files).items()}
    files = [names[file] for file in text.section_files] or [""] * size
    if text.document.names:
        files = [_escaped(name) or file for name, file in zip(text.document.names, files, strict=True)]
    id_column, columns = _columns(text)
    keys = [_key(cell) for cell in cells[id_column]] if id_column else [""] * size
    marks = _marks(text, max(columns, key=lambda name: len(set(cells[name])))) if columns else [""] * size
    others = [cells[name] for name in sorted(columns)]
    if not text.has_documents:
        others = [[section.title for section in text.sections]]
    attributes = [_digest("\0".join(filter(None, row)), 3) for row in zip(*others, strict=True)] or [""] * size
    words = (text.body[text.starts[one.start] : text.ends[one.stop - 1]] if one.words else "" for one in text.sections)
    numbers = (section.number for section in text.sections)
    return list(map(Fingerprint, numbers, map(_letters_digest, words), attributes, marks, keys, files))


def marks_like(text: Text, earlier: set[str]) -> list[str]:
    """Each section's mark, from the column that gave these earlier ones. They are empty if that has gone."""
    candidates = (_marks(text, name) for name in _columns(text)[1])
    marks = max(candidates, key=lambda marks: len(earlier.intersection(marks)), default=[])
    return marks if earlier.intersection(marks) else [""] * len(text.sections)


def _columns(text: Text) -> tuple[str, list[str]]:
    """The name of the id column, if there is one, and those of the others."""
    names = list(text.document.attributes)
    plain_names = {re.sub(r"[\W_]", "", name.casefold()): name for name in reversed(names)}
    id_column = next((plain_names[name] for name in _ID_COLUMNS if name in plain_names), "")
    # A first column with no name holds the row numbers that R and pandas write.
    return id_column, [name for name in names if name not in (id_column, "column 1")]


def _marks(text: Text, column: str) -> list[str]:
    cells = text.document.attributes[column]
    digests = {cell: _digest(f"{column}\0{cell}", 3) for cell in set(cells)}
    return [digests[cell] for cell in cells]


@kept()
def document_ids(text: Text) -> dict[int, str]:
    """The id of each section, by its number."""
    ids = text.slot.under("ids").keep(lambda: ids_of(fingerprints(text)))
    return dict(zip((section.number for section in text.sections), ids, strict=True))


def ids_of(prints: Sequence[Fingerprint]) -> list[str]:
    """A distinct id for each. Only one that rests on content has a `~`, and equal rows are numbered in their order."""
    keys, files = Counter(one.key for one in prints), Counter(one.file for one in prints)
    ids, seen = [], Counter[str]()
    for one in prints:
        if one.key and keys[one.key] == 1:
            id_ = one.key
        elif not one.key and one.file and files[one.file] == 1:
            id_ = one.file
        else:
            id_ = f"{one.key}~{one.attributes[:4]}{one.words}"
        seen[id_] += 1
        ids.append(id_ if seen[id_] == 1 else f"{id_}~{seen[id_]}")
    return ids


@kept()
def written_fingerprints(text: Text) -> str:
    """The fingerprints as one line: each file's name with a colon, and after it those of its sections."""
    return text.slot.under("fingerprints").keep(lambda: as_line(fingerprints(text)))


def as_line(prints: Sequence[Fingerprint]) -> str:
    parts = []
    for file, of_file in groupby(prints, key=lambda one: one.file):
        parts.append(f"{file}:")
        parts += (f"{one.number}~{one.words}~{one.attributes}~{one.mark}~{one.key}".rstrip("~") for one in of_file)
    return " ".join(parts)


def read_fingerprints(written: str) -> list[Fingerprint]:
    """Raises ValueError for what `written_fingerprints` cannot have given."""
    prints, file = [], ""
    for part in written.split():
        if part.endswith(":"):
            file = part.removesuffix(":")
        elif found := _WRITTEN.fullmatch(part):
            number, words, attributes, mark, key = found.groups("")
            prints.append(Fingerprint(int(number), words, attributes, mark, key, file))
        else:
            raise ValueError(f"{part[:40]!r} describes no document")
    return prints


def _key(cell: str) -> str:
    return "" if cell.strip().casefold() in MISSING else _escaped(cell.strip())


def _escaped(name: str) -> str:
    """The name without the characters that part it from its neighbours in a label or a script."""
    return _SEPARATORS.sub(lambda found: quote(found[0], errors="surrogatepass").replace("~", "%7E"), name)


def _digest(content: str, size: int) -> str:
    return hashlib.blake2b(content.encode(errors="surrogatepass"), digest_size=size).hexdigest()


def _letters_digest(words: str) -> str:
    letters = words.encode(errors="surrogatepass").translate(None, _NOT_LETTERS)
    return hashlib.blake2b(letters, digest_size=4).hexdigest()
