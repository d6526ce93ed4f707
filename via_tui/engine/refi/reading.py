"""A .qdpx or .qdc file to a Project."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import plural, single_spaced, some_of
from via_tui.engine.io.xml import parse_xml
from via_tui.engine.refi.package import Package, guid_in, kind_of, targets
from via_tui.engine.refi.positions import Counting, Marked, Ruler, counting_of, cuts_a_word
from via_tui.engine.refi.project import VIA, Code, Coded, Project, Selection, Source
from via_tui.engine.refi.variables import Variables

if TYPE_CHECKING:
    from lxml.etree import _Element as Element

MEDIA = {"PictureSource": "picture", "AudioSource": "audio", "VideoSource": "video"}
MOST_CUT = 0.3
"""If a larger share of the selections cut a word in two, they have probably shifted."""


def read_codebook(data: bytes, name: str) -> Project:
    root = parse_xml(data, name, TextError)
    if kind_of(root) != "CodeBook":
        raise TextError(f"{name}: this is no REFI-QDA codebook: it begins with <{kind_of(root)}>.")
    return Project(name, [code for _, code in _codes(root.find("{*}Codes"))])


def read_project(data: bytes, name: str) -> Project:
    return _Reader(Package(data, name), name).project()


def _codes(above: "Element | None", parent: str = "") -> Iterator[tuple["Element", Code]]:
    for one in above.iterfind("{*}Code") if above is not None else ():
        name, is_codable = one.get("name", ""), one.get("isCodable", "").lower() not in ("false", "0")
        guid = guid_in(one) or f"{parent}/{name}"
        yield one, Code(guid, name, single_spaced(one.findtext("{*}Description") or ""), parent, is_codable)
        yield from _codes(one, guid)


class _Found(NamedTuple):
    """A text among the sources. That of a PDF or a recording is an element inside its source's."""

    source: "Element"
    holder: "Element"
    text: str
    selections: list[tuple["Element", int, int]]
    """With their positions as the program counted them."""


class _Reader:
    def __init__(self, package: Package, name: str) -> None:
        self._package, self._name, self._root = package, name, package.root
        if kind_of(self._root) != "Project":
            raise TextError(f"{name}: this is no REFI-QDA project: it begins with <{kind_of(self._root)}>.")
        self._users = {guid_in(one): one.get("name", "") for one in self._root.iterfind("{*}Users/{*}User")}
        self._variables = Variables(self._root)
        self._memos = {guid_in(one): one for one in self._root.iterfind("{*}Notes/{*}Note")}
        self._read_memos: set[str] = set()
        self._linked: defaultdict[str, list[str]] = defaultdict(list)
        for link in self._root.iterfind("{*}Links/{*}Link"):  # NVivo ties its annotations on in this way.
            self._linked[guid_in(link, "targetGUID")].append(guid_in(link, "originGUID"))
        self._left_out: list[str] = []
        self._shared: list[str] = []

    def project(self) -> Project:
        codes = [
            code._replace(description=self._note(element))
            for element, code in _codes(self._root.find("{*}CodeBook/{*}Codes"))
            if code.guid not in self._variables.cases
        ]
        texts = self._texts()
        marked = (
            Marked(one.text, [(start, stop, element.get("name", "")) for element, start, stop in one.selections])
            for one in texts
        )
        origin = self._root.get("origin", "")
        counting = Counting() if origin.startswith(VIA) else counting_of(marked, origin)
        sources, memo = [self._source(one, counting) for one in texts], self._own_memo()
        variables = self._variables.in_order(name for source in sources for name in source.values)
        notes = [f"{self._name}: {note}" for note in self._notes(sources)]
        return Project(self._root.get("name", ""), codes, sources, variables, memo, notes)

    def _texts(self) -> list[_Found]:
        sources, found = list(self._root.iterfind("{*}Sources/*")), []
        paths = {one.get("plainTextPath") for one in sources} - {None}
        for source in sources:
            holders = [*source.iterfind("{*}Transcript"), *source.iterfind("{*}Representation")]
            if kind_of(source) in MEDIA:
                self._left_out.append(f"{_name_of(source, source)} ({MEDIA[kind_of(source)]})")
                # ATLAS.ti lists a transcript a second time, as a source of its own.
                holders = [one for one in holders if one.get("plainTextPath") not in paths]
            for holder in holders if holders or kind_of(source) in MEDIA else [source]:
                text = self._package.text(holder)
                if text.strip("\ufeff \t\r\n") or self._file(source):
                    found.append(_Found(source, holder, text, list(self._selections(holder))))
                else:
                    self._left_out.append(f"{_name_of(source, holder)} (no text)")
        return found

    def _file(self, source: "Element") -> bytes:
        return b"" if kind_of(source) in MEDIA else self._package.file(source.get("richTextPath") or source.get("path"))

    def _selections(self, holder: "Element") -> Iterator[tuple["Element", int, int]]:
        for one in holder.iterfind("{*}PlainTextSelection"):
            yield one, self._position(one, "startPosition"), self._position(one, "endPosition")
        points = {guid_in(one): one for one in holder.iterfind("{*}SyncPoint") if one.get("position")}
        for one in holder.iterfind("{*}TranscriptSelection"):
            first, last = points.get(guid_in(one, "fromSyncPoint")), points.get(guid_in(one, "toSyncPoint"))
            if first is not None and last is not None:
                yield one, self._position(first, "position"), self._position(last, "position")

    def _position(self, element: "Element", attribute: str) -> int:
        try:
            return int(element.get(attribute, ""))
        except ValueError:
            raise TextError(
                f"{self._name}: the project is damaged: line {element.sourceline} has no number as its {attribute}."
            ) from None

    def _source(self, found: _Found, counting: Counting) -> Source:
        source, holder, ruler = found.source, found.holder, Ruler(found.text, counting)
        selections, parts = [], []
        for element, first, last in found.selections:
            start, stop = ruler.offset(first), min(ruler.offset(last), len(ruler.text))
            selection = self._selection(element, (start, stop) if start < stop else None)
            cases = self._variables.cases_of(element)
            parts += [(start, stop, guid) for guid in cases]
            if selection.codings or selection.note or not cases:
                selections.append(selection)
        selections += (self._selection(one, None) for one in source.iterfind("{*}PDFSelection"))
        if whole := [one for element in dict.fromkeys([source, holder]) for one in self._codings(element)]:
            selections.append(Selection(None, whole, is_whole=True))
        name, cases = _name_of(source, holder), self._variables.cases_of(source)
        if len({guid for _, _, guid in parts}) > 1:
            self._shared.append(name)
        else:
            cases, parts = [*cases, *(guid for _, _, guid in parts)], []
        return Source(
            name,
            ruler.text,
            selections,
            self._variables.values(source, cases),
            [(start, stop, self._variables.cases[guid].name) for start, stop, guid in sorted(parts)],
            is_rich=bool(holder.get("richTextPath")),
            file=b"" if ruler.text.strip() else self._file(source),
        )

    def _selection(self, element: "Element", span: tuple[int, int] | None) -> Selection:
        words = "".join(self._package.text(one) for one in element.iterfind("{*}Representation"))
        codings = self._codings(element)
        author = self._user(element) or next((one.coder for one in codings), "")
        return Selection(span, codings, element.get("name", ""), self._note(element), author, words)

    def _codings(self, element: "Element") -> list[Coded]:
        return [
            Coded(guid, self._user(coding) or self._user(element))
            for coding in element.iterfind("{*}Coding")
            for guid in targets(coding, "CodeRef")
            if guid not in self._variables.cases
        ]

    def _user(self, element: "Element") -> str:
        return single_spaced(self._users.get(guid_in(element, "creatingUser"), ""))

    def _note(self, element: "Element") -> str:
        """Its description, and its memos."""
        guids = [one for one in (*targets(element, "NoteRef"), *self._linked[guid_in(element)]) if one in self._memos]
        self._read_memos.update(guids)
        texts = [element.findtext("{*}Description") or "", *(self._package.text(self._memos[one]) for one in guids)]
        return single_spaced(" ".join(dict.fromkeys(texts)).replace("\ufeff", ""))

    def _own_memo(self) -> bytes:
        for guid, element in self._memos.items():
            if element.get("name") == VIA:
                self._read_memos.add(guid)
                text = self._package.text(element)
                return text[max(text.find("{"), 0) :].encode()
        return b""

    def _notes(self, sources: list[Source]) -> Iterator[str]:
        if left_out := self._left_out:
            yield f"{plural(len(left_out), 'source was', 'sources were')} left out: {some_of(left_out)}."
        if memos := len(self._memos) - len(self._read_memos):
            yield f"{plural(memos, 'memo was', 'memos were')} left out, being on no code and no selection of text."
        if self._shared:
            yield f"Several cases share {some_of(self._shared)}. They are speakers there, without their variables."
        cuts = [
            any(cuts_a_word(source.text, offset) for offset in one.span)
            for source in sources
            for one in source.selections
            if one.span
        ]
        if sum(cuts) > MOST_CUT * len(cuts):
            yield (
                f"{sum(cuts):,} of its {plural(len(cuts), 'selection')} begin or end inside a word, and may have"
                " shifted. Compare a few with the program that wrote it."
            )


def _name_of(source: "Element", holder: "Element") -> str:
    names = (source.get("name"), holder.get("name"), holder.get("plainTextPath", "").rpartition("/")[2])
    return single_spaced(next(filter(None, names), "Source"))
