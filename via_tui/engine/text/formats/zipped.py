"""The parts of a zipped document."""

from zipfile import ZipFile

from lxml.etree import _Element as Element

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.xml import parse_xml


def part(archive: ZipFile, member: str, name: str) -> bytes:
    try:
        return archive.read(member)
    except KeyError:
        raise TextError(f"{name}: the file is damaged: its part {member} is missing. Get a new copy.") from None


def xml_part(archive: ZipFile, member: str, name: str) -> Element:
    return parse_xml(part(archive, member, name), f"{name}, in its part {member}", TextError)


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def attribute(element: Element | None, name: str) -> str | None:
    """In whatever namespace, since a format's versions differ in that."""
    pairs = element.items() if element is not None else []
    return next((value for key, value in pairs if key.rpartition("}")[2] == name), None)
