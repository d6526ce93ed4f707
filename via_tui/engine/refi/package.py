"""The files of a project: its XML, and the sources that are packed with it."""

from pathlib import PurePosixPath
from typing import TYPE_CHECKING
from urllib.parse import unquote

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.archives import open_zip
from via_tui.engine.io.limits import MEGABYTE, UNPACKED_SIZE
from via_tui.engine.io.xml import parse_xml

if TYPE_CHECKING:
    from lxml.etree import _Element as Element


class Package:
    """Programs differ in the letter case of the folder and its files, so a file is found by its bare name."""

    def __init__(self, data: bytes, name: str) -> None:
        self._archive, self._name, self._size = open_zip(data, name, TextError), name, 0
        self._members = {_bare(member): member for member in self._archive.namelist()}
        described = [one for one in self._members if one.endswith(".qde") and not one.startswith("._")]
        if not described:
            raise TextError(f"{name}: this is no REFI-QDA project, since it has no project.qde. Export it again.")
        self.root = parse_xml(self._archive.read(self._members[described[0]]), name, TextError)

    def file(self, path: str | None) -> bytes:
        """Empty if it is not packed here. No file outside the project is ever opened."""
        if not path:
            return b""
        member = self._members.get(_bare(path)) or self._members.get(_bare(unquote(path)))
        if not member:
            return b""
        self._size += self._archive.getinfo(member).file_size
        if self._size > UNPACKED_SIZE:  # Many sources may name the same file.
            raise TextError(
                f"{self._name}: its texts come to more than {UNPACKED_SIZE // MEGABYTE} MB, which is VIA's limit."
            )
        return self._archive.read(member)

    def text(self, element: "Element") -> str:
        """The plain text of a source or a memo, with its line ends and any byte-order mark."""
        if not (data := self.file(element.get("plainTextPath"))):
            return element.findtext("{*}PlainTextContent") or ""
        try:
            text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8")
        except UnicodeDecodeError:
            text = data.decode("cp1252", "replace")
        return text.replace("\x1b", " ")  # Cleaning a terminal's code away would move the selections after it.


def _bare(path: str) -> str:
    return PurePosixPath(path.replace("\\", "/")).name.lower()


def guid_in(element: "Element", attribute: str = "guid") -> str:
    return element.get(attribute, "").strip("{} ").lower()


def targets(element: "Element", tag: str) -> list[str]:
    """The GUIDs to which its children of this kind refer."""
    return [guid_in(child, "targetGUID") for child in element.iterfind(f"{{*}}{tag}")]


def kind_of(element: "Element") -> str:
    return str(element.tag).rpartition("}")[2]
