"""Reads Rich Text (RTF), as if all tracked changes were accepted."""

from copy import copy
from dataclasses import dataclass, field
from itertools import groupby

from via_tui.engine.base.errors import TextError
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.text.formats import rtf_words as words
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.raised import raised, without_note_marks
from via_tui.engine.text.formats.rtf_tokens import tokens
from via_tui.engine.text.formats.word_styles import CONTENTS, TITLE, named_level


def rtf_blocks(data: bytes, name: str, language: Language = ENGLISH) -> list[Block]:
    reader = _Reader(name, language)
    # One letter may take two bytes, each written in its own way.
    for are_bytes, run in groupby(tokens(data, name), lambda token: isinstance(token, bytes)):
        if are_bytes:
            reader.write_bytes(b"".join(token for token in run if isinstance(token, bytes)))
            continue
        for token in run:
            if isinstance(token, str):
                reader.write(token)
            elif isinstance(token, tuple):
                reader.obey(*token)
    return reader.finished()


@dataclass
class _Group:
    """What holds between a pair of braces. An inner group starts as a copy, and so shares the lists."""

    destination: str = "text"
    """Where its text goes: "text", "nowhere", or one of `words.TABLES`."""
    pieces: list[str] = field(default_factory=list)
    """The paragraph so far."""
    instruction: list[str] = field(default_factory=list)
    """That of the field that it stands in."""
    in_box: bool = False
    character: dict[str, int] = field(default_factory=dict)
    paragraph: dict[str, int] = field(default_factory=dict)
    """These two hold the control words in force, with their numbers. They are replaced, never changed."""


class _Reader:
    def __init__(self, name: str, language: Language) -> None:
        self._blocks: list[Block] = []
        self._name, self._language = name, language
        self._groups = [_Group()]
        self._boxes: list[Block] = []
        """The paragraphs of text boxes, which wait for the end of the paragraph that they stand in."""
        self._code_page, self._default_font = 1252, 0
        self._font_pages: dict[int, int] = {}
        self._levels: dict[int, int] = {}
        self._is_optional = False

    def finished(self) -> list[Block]:
        """The paragraphs, with any text that a stray brace has left outside the document."""
        if "".join(self._groups[0].pieces).strip():
            self._end_paragraph(self._groups[0])
        return self._blocks

    def write_bytes(self, data: bytes) -> None:
        group = self._groups[-1]
        if group.destination in ("nowhere", "fonttbl"):
            return
        page = self._font_pages.get(group.character.get("f", self._default_font), self._code_page)
        try:
            self.write(words.decoded(data, page))
        except LookupError:
            raise TextError(f"{self._name}: VIA does not know its code page, {page}. Save it as .docx.") from None

    def write(self, text: str) -> None:
        group = self._groups[-1]
        if group.destination == "fldinst":
            group.instruction.append(text)
        elif group.destination == "stylesheet":
            self._define_style(group, text)
        elif group.destination == "text" and not any(map(group.character.get, ("v", "deleted", "mvf"))):
            group.pieces.append(raised(text) if group.character.get("up", 0) >= words.LIFT else text)

    def obey(self, word: str, number: int | None) -> None:
        group, is_optional = self._groups[-1], self._is_optional
        self._is_optional = word == "*"
        if word == "{":
            self._groups.append(copy(group))
        elif word == "}":
            self._groups.pop()
            is_last = len(self._groups) == 1 or group.pieces is not self._groups[-1].pieces
            if is_last and (group.pieces or (self._boxes and not group.in_box)):
                self._end_paragraph(group)
        elif group.destination == "nowhere":
            return
        elif word in words.UNREAD or (is_optional and word not in words.OPTIONAL):
            group.destination = "nowhere"
        elif word in words.CHARACTERS:
            self.write(words.CHARACTERS[word])
        elif word in words.PARAGRAPH_ENDS or word in words.CELL_ENDS:
            runs_on = group.character.get("deleted") or group.character.get("mvf") or group.paragraph.get("dropcapli")
            if group.destination == "text" and (word in words.CELL_ENDS or not runs_on):
                self._end_paragraph(group, word in words.CELL_ENDS)
        else:
            self._direct(group, word)
            self._format(group, word, 1 if number is None else number)

    def _direct(self, group: _Group, word: str) -> None:
        """Follows the words that send a group's text elsewhere."""
        if word in words.TABLES:
            group.destination = word
        elif word == "ud" and group.destination == "upr":  # The same text as before it, in Unicode.
            group.destination = "text"
        elif word in words.TEXT_BOXES:
            group.pieces, group.in_box, group.paragraph = [], True, {}
        elif word == "field":
            group.instruction = []
        elif word == "fldrslt" and "".join(group.instruction).split()[:1] == ["TOC"]:
            group.destination = "nowhere"

    def _format(self, group: _Group, word: str, number: int) -> None:
        if word in ("f", "v", "deleted", "mvf", "up"):
            group.character = group.character | {word: number}
        elif word in ("super", "sub", "nosupersub"):
            group.character = group.character | {"up": words.LIFT if word == "super" and number else 0}
        elif word in ("s", "outlinelevel", "intbl", "ls", "dropcapli", "sbasedon"):
            group.paragraph = group.paragraph | {word: number}
        elif word == "plain":
            group.character = {}
        elif word == "pard":
            group.paragraph = {}
        elif word == "deff":
            self._default_font = number
        elif word == "ansicpg" or word in words.CODE_PAGES:
            self._code_page = words.CODE_PAGES.get(word, number) or self._code_page
        elif word in ("fcharset", "cpg") and (page := number if word == "cpg" else words.CHARSETS.get(number)):
            self._font_pages[group.character.get("f", 0)] = page

    def _define_style(self, group: _Group, name: str) -> None:
        if "s" in group.paragraph:
            inherited = self._levels.get(group.paragraph.get("sbasedon", -1), 0)
            level = named_level(name.split(",")[0].strip("; ")) or _outline_level(group)
            self._levels.setdefault(group.paragraph["s"], level or (0 if inherited == TITLE else inherited))

    def _end_paragraph(self, group: _Group, is_cell: bool = False) -> None:
        # A character outside the first 65,536 is written as two halves.
        text = "".join(group.pieces).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
        group.pieces.clear()
        level = self._levels.get(group.paragraph.get("s", 0), 0)
        if level != CONTENTS:
            listed = is_cell or group.in_box or "intbl" in group.paragraph or "ls" in group.paragraph
            text = without_note_marks(text.replace("\u2028", "\n"), self._language)
            block = Block(text, level or _outline_level(group), listed)
            (self._boxes if group.in_box else self._blocks).append(block)
        if not group.in_box:
            self._blocks += self._boxes
            self._boxes = []


def _outline_level(group: _Group) -> int:
    level = group.paragraph.get("outlinelevel", -1)
    return TITLE + 1 + level if 0 <= level <= 8 else 0
