"""The text of one head, to its paragraphs."""

import re
from collections.abc import Container, Iterator

from via_tui.engine.thesaurus.formats.roget.words import LABEL_MARK, SHORT_TITLE, read_groups
from via_tui.engine.thesaurus.model import Paragraph

PART = re.compile(rf"(N|V|Adj|Adv|Phr|Int|Pron|Pref|phr)[{LABEL_MARK}]*+\.(?![,;]|\w\.)")
LABEL = re.compile(r"\[((?>(?:[^\[\]]|\[[^\[\]]*\])*))\]|\{[^{}]*+\}")

_NEAREST_PART = {"Pron": "N", "Pref": "Adj", "phr": "Phr"}
_PART_WITHIN_LINE = re.compile(rf"(?<=[.;!?{LABEL_MARK}])(?<!&c\.)(?<!\b[A-Z]\.) ++(?={PART.pattern})")
_QUOTED_SIGNS = re.compile(r'(?<=, )"(?:[^\w\s"]|[ _]){0,4}"(?=[,;.])')
_FOOTNOTE = re.compile(r"\n\n(?:\d[A-Z][a-z]+ (?:.+\n?)+| *\[\d\] [^;:]{0,2000}+:-)")
_UNFINISHED = re.compile(r"(?:[,-]|&c\.?)$")
_PARTED_NAME = re.compile(rf"(?:{SHORT_TITLE}|(?<!\S)[A-Z]\.)\n(?:[A-Z\d])")
_PARAGRAPH_INDENT = 5


def read_entries(text: str, indent: int, ids: Container[str]) -> tuple[list[Paragraph], list[tuple[str, str]]]:
    """The paragraphs, and the pairs of an entry and the head that it refers to.

    The text starts after the title, on a line with this indentation. `ids` are the file's heads.
    """
    text = LABEL.sub(LABEL_MARK, _QUOTED_SIGNS.sub("", _FOOTNOTE.sub("\n", text)))
    references: list[tuple[str, str]] = []
    paragraphs = [
        Paragraph(part, groups)
        for part, wording in _paragraphs(" " * indent + text.lstrip(" "))
        if (groups := read_groups(wording, ids, references))
    ]
    return paragraphs, list(dict.fromkeys(references))


def _paragraphs(text: str) -> Iterator[tuple[str, str]]:
    """Each paragraph's part of speech and its wording, on one line."""
    lines = [(len(line) - len(line.lstrip(" ")), line.strip()) for line in text.split("\n")]
    margin = min(indent for at, (indent, line) in enumerate(lines) if line or not at)
    part, pieces, last = "N", list[str](), ""
    for indent, whole_line in lines:
        for line in filter(None, _PART_WITHIN_LINE.sub("\n", whole_line).split("\n")):
            # After “&c”, “Adj.” belongs to the cross-reference.
            marker = None if last.endswith(("&c", "&c.")) else PART.match(line.lstrip(LABEL_MARK + " "))
            if marker or _starts_paragraph(last[-12:], line, indent, margin):
                yield part, "".join(pieces)
                pieces = []
            if marker:
                part, line = _NEAREST_PART.get(marker[1], marker[1]), marker.string[marker.end() :]
            pieces.append(line if line.endswith("-") and line[-2:-1].isalnum() else line + " ")
            last = line
    yield part, "".join(pieces)


def _starts_paragraph(before: str, line: str, indent: int, margin: int) -> bool:
    """After a full stop any indentation starts a paragraph; elsewhere it takes a full one."""
    least = min(margin + 1, _PARAGRAPH_INDENT) if before.endswith(".") else margin + _PARAGRAPH_INDENT
    if indent < least:
        return False
    # One edition indents after every full stop, that of “St.” too.
    return not _UNFINISHED.search(before) and not _PARTED_NAME.search(f"{before}\n{line[0]}")
