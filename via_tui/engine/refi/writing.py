"""A Project to the bytes of a .qdpx or .qdc file. The same project always gives the same bytes.

Lines end in one character, and no file has a byte-order mark, so that programs agree on every position.
"""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import UTC, date, datetime
from importlib.metadata import version
from io import BytesIO
from itertools import count
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from lxml import etree
from lxml.etree import _Element as Element

from via_tui.engine.base.messages import for_xml
from via_tui.engine.refi.project import VIA, Code, Project, Selection, Source, guid_for

ABOUT_THE_MEMO = (
    "VIA keeps here what the exchange format has no place for, such as its themes' words and the answers no."
    " It reads this memo when it opens the project again. Nothing else needs it.\n\n"
)
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,8}")
_DECIMAL = re.compile(r"-?(?:0|[1-9][0-9]{0,8})(?:\.[0-9]+)?")


def codebook_bytes(codes: Sequence[Code]) -> bytes:
    root = _root("urn:QDA-XML:codebook:1.0", "CodeBook")
    _add_codes(root, codes)
    return _xml(root)


def project_bytes(project: Project, made: datetime) -> bytes:
    """All its parts bear this time. The schema asks for none, but QualCoder fails without."""
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, data in _Writer(project, made).files().items():
            member = ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, ZIP_DEFLATED)
    return packed.getvalue()


def _root(namespace: str, tag: str, **attributes: str) -> Element:
    origin = f"{VIA} {version('via-tui')}"
    return etree.Element(f"{{{namespace}}}{tag}", attributes | {"origin": origin}, nsmap={None: namespace})


def _add(parent: Element, tag: str, text: str = "", **attributes: str) -> Element:
    cleaned = {name: for_xml(value) for name, value in attributes.items()}
    child = etree.SubElement(parent, f"{{{parent.nsmap[None]}}}{tag}", cleaned)
    child.text = for_xml(text) or None
    return child


def _xml(root: Element) -> bytes:
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(root, encoding="utf-8", pretty_print=True)


def _add_codes(codebook: Element, codes: Sequence[Code]) -> None:
    elements = {"": _add(codebook, "Codes")}
    for code in codes:
        is_codable = "true" if code.is_codable else "false"
        elements[code.guid] = _add(elements[code.parent], "Code", guid=code.guid, name=code.name, isCodable=is_codable)
        if code.description:
            _add(elements[code.guid], "Description", code.description)


def _type_of(values: Iterable[str]) -> str:
    """A variable is a number or a date only if each value is spelled as that type spells it, so that none changes."""
    values = set(values)
    if values and all(map(_INTEGER.fullmatch, values)):
        return "Integer"
    if values and all(map(_DECIMAL.fullmatch, values)):
        return "Float"
    with suppress(ValueError):
        if values and all(date.fromisoformat(value).isoformat() == value for value in values):
            return "Date"
    return "Text"


class _Writer:
    """The schema fixes the order of the elements, and allows no empty list."""

    def __init__(self, project: Project, made: datetime) -> None:
        self._project, self._files = project, dict[str, bytes]()
        self._time = made.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
        self._guids = (guid_for(project.name, number) for number in count())
        selections = [one for source in project.sources for one in source.selections]
        users = (name for one in selections for name in (one.author, *(coder for _, coder in one.codings)))
        self._users = {name: guid_for("user", name) for name in (VIA, *users)}
        self._types = {
            name: _type_of(source.values[name] for source in project.sources if name in source.values)
            for name in project.variables
        }
        self._variables = {name: guid_for("variable", name) for name in project.variables}

    def files(self) -> dict[str, bytes]:
        project, user = self._project, self._users[VIA]
        root = _root("urn:QDA-XML:project:1.0", "Project", name=for_xml(project.name), creatingUserGUID=user)
        root.set("creationDateTime", self._time)
        users = _add(root, "Users")
        for name, guid in self._users.items():
            _add(users, "User", guid=guid, name=name)
        if project.codes:
            _add_codes(_add(root, "CodeBook"), project.codes)
        if project.variables:
            variables = _add(root, "Variables")
            for name, guid in self._variables.items():
                _add(variables, "Variable", guid=guid, name=name, typeOfVariable=self._types[name])
        sources = _add(root, "Sources")
        for source in project.sources:
            self._add_source(sources, source)
        memo = self._add_text(_add(root, "Notes"), "Note", VIA, ABOUT_THE_MEMO.encode() + project.memo)
        _add(root, "NoteRef", targetGUID=memo.attrib["guid"])
        return {"project.qde": _xml(root)} | self._files

    def _add_made(self, parent: Element, tag: str, user: str, **attributes: str) -> Element:
        made = {"guid": next(self._guids), "creatingUser": self._users[user], "creationDateTime": self._time}
        return _add(parent, tag, **made, **attributes)

    def _add_text(self, parent: Element, tag: str, name: str, text: bytes) -> Element:
        element = self._add_made(parent, tag, VIA, name=name)
        file = f"{element.get('guid')}.txt"
        element.set("plainTextPath", f"internal://{file}")
        self._files[f"sources/{file}"] = text
        return element

    def _add_source(self, sources: Element, source: Source) -> None:
        element = self._add_text(sources, "TextSource", source.name, source.text.encode())
        for selection in source.selections:
            self._add_selection(element, selection)
        for name, value in source.values.items():
            holder = _add(element, "VariableValue")
            _add(holder, "VariableRef", targetGUID=self._variables[name])
            _add(holder, f"{self._types[name]}Value", value)

    def _add_selection(self, source: Element, selection: Selection) -> None:
        assert selection.span
        ends = {"startPosition": str(selection.span[0]), "endPosition": str(selection.span[1])}
        element = self._add_made(source, "PlainTextSelection", selection.author, name=selection.name, **ends)
        if selection.note:
            _add(element, "Description", selection.note)
        for code, coder in selection.codings:
            _add(self._add_made(element, "Coding", coder), "CodeRef", targetGUID=code)
