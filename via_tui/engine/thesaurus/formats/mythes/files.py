"""Knowing a MyThes file by its first lines, alone or inside an extension of LibreOffice."""

import codecs
import re
from zipfile import ZipFile

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.base.messages import some_of
from via_tui.engine.thesaurus.installed import usual_first

_ENCODING = r"\s*+(?:microsoft-)?(?P<encoding>(?:utf|iso|koi|cp|windows|latin|tis|iscii)[\w-]*+)[ \t]*+[\r\n]\s*+"
_ENTRY = r"[^|\r\n]*+\|[ \t]*+\d++[ \t]*+(?:[\r\n]|$)"
DATA = re.compile(rf"{_ENCODING}(?={_ENTRY})", re.IGNORECASE)
"""Matches the first line of a `.dat` file."""
INDEX = re.compile(rf"{_ENCODING}\d++[ \t]*+[\r\n]++{_ENTRY}", re.IGNORECASE)
_OPENING_BYTES = 1000
_NAMED = 3


def _opening(data: bytes) -> str:
    return data[:_OPENING_BYTES].removeprefix(codecs.BOM_UTF8).decode("latin-1")


def stated_encoding(data: bytes) -> str | None:
    """The encoding that a MyThes file names, unless it is Unicode. An editor may have made it so, and left the name."""
    if not (found := DATA.match(_opening(data))):
        return None
    try:
        data.decode()
    except UnicodeDecodeError:
        return _unless_unicode(found["encoding"])
    return None


def _unless_unicode(encoding: str) -> str | None:
    try:
        return None if codecs.lookup(encoding).name.startswith("utf") else encoding
    except LookupError:
        return None


def from_extension(archive: ZipFile, name: str) -> tuple[bytes, list[str]] | None:
    """The thesaurus in an `.oxt` file, and a note if it has several. None for an archive of another kind."""
    members = archive.namelist()
    thesauri = [one for one in members if one.lower().endswith(".dat") and DATA.match(_opening(archive.read(one)))]
    if not thesauri:
        if "description.xml" in members or "dictionaries.xcu" in members:
            raise ThesaurusError(f"{name}: this extension of LibreOffice has no thesaurus in it.")
        return None
    first, *others = sorted(thesauri, key=usual_first)
    note = f"{name}: {first} was read, and not {some_of(others, _NAMED)}. To use another, unzip the file and name that."
    return archive.read(first), [note] if others else []
