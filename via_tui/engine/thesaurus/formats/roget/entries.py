"""The text of one head, to its paragraphs, groups, words and cross-references."""

import re
import unicodedata
from collections.abc import Iterator

from via_tui.engine.thesaurus.formats.roget.literals import reveal
from via_tui.engine.thesaurus.model import Paragraph

PART = re.compile(r"(N|V|Adj|Adv|Phr|Int|Pron|Pref)\.(?![,;]|\w\.| [A-Z]\.)")
_NEAREST_PART = {"Pron": "N", "Pref": "Adj"}
_PARAGRAPH_INDENT = 5

# What is cut out leaves a mark, so that the lines keep their indentation and an entry its reference.
_LABEL_MARK, _REFERENCE_MARK = "\x1a", "\x1b"
LABEL = re.compile(r"\[((?:[^\[\]]|\[[^\[\]]*\])*+)\]|\{[^{}]*+\}")
_QUOTED_SIGNS = re.compile(r'(?<=, )"(?:[^\w\s"]|[ _]){0,4}"(?=[,;.])')
_NUMBER = r"\d{1,4}(?:[a-z]|\.\d)?\b"
_REFERENCE = re.compile(
    rf"""(?: &c\b\.? | \betc\b\.? | (?P<hint>\([^()]*+\)) )
         (?: [\s{_LABEL_MARK}]*+ (?: \([^()]*+\) | &c\b\.? | (?i:n|v|adj|adv)\b\.? ) )*+
         (?P<numbers> [\s.{_LABEL_MARK}]*+ {_NUMBER} (?: ,\s*{_NUMBER}(?=\s*(?:[,;.]|$)) )*+ )?""",
    re.VERBOSE,
)
_NOISE = re.compile(r'@\d[\d.]*|</?gr/?|/gr>|[\^|*"“”()\[\]{}<>†\x1a]')
_ABBREVIATION = r"(?:(?<!\w)(?:[^\W\d_]|Mr|Mrs|Ms|Messrs|Dr|St|Mt|No|Jr|Sr|Inc|Co|Ph|vs|viz))"
_ENDS_IN_ABBREVIATION = re.compile(rf"{_ABBREVIATION}\.$")
_GROUP_END = re.compile(rf"{_ABBREVIATION}\.(?!\.)|(;|\.(?:\s|$))")
_ENTRY_END = re.compile(r"[,!?]|:(?!\S)|--+|—")

# The editions spell accents in ASCII: one with a sign before the letter, the other with IBM's code less 128.
_ACCENTS = {"_": "\u0301", "=": "\u0302", "+": "\u0300"}
_ACCENT_CODE = re.compile(r"_e|=[aeiou]|(?<!\S)\+a\b")
_IBM_CODES = {code: bytes([code + 128]).decode("cp437") for code in range(1, 9)}


def read_entries(text: str) -> tuple[list[Paragraph], list[tuple[str, str]]]:
    """The paragraphs, and the pairs of an entry and the head that it refers to."""
    text = LABEL.sub(_LABEL_MARK, _QUOTED_SIGNS.sub("", text))
    paragraphs: list[Paragraph] = []
    references: list[tuple[str, str]] = []
    for part, wording in _paragraphs(text):
        wording = _NOISE.sub(" ", _REFERENCE.sub(_mark_reference, _accented(wording)))
        wording = _GROUP_END.sub(lambda end: ";" if end[1] else end[0], wording)
        if groups := [words for group in wording.split(";") if (words := _words(group, references))]:
            paragraphs.append(Paragraph(part, groups))
    return paragraphs, list(dict.fromkeys(references))


def head_ids(text: str) -> list[str]:
    """The heads that the numbers in a text refer to: 914.1 is 914a."""
    numbers = (number.partition(".") for number in re.findall(_NUMBER, text))
    return [
        whole + (chr(ord("a") + int(place) - 1) if place.strip("0") else "") for whole, _, place in numbers
    ]


def _paragraphs(text: str) -> Iterator[tuple[str, str]]:
    """Each paragraph's part of speech and its wording, on one line."""
    lines = [(len(line) - len(line.lstrip(" ")), line.strip()) for line in text.split("\n")]
    margin = min(indent for indent, line in lines if line or len(lines) == 1)
    part, pieces, last = "N", list[str](), ""
    for indent, line in lines[1:]:
        if not line:
            continue
        marker = PART.match(line.lstrip(_LABEL_MARK + " "))
        if last.endswith(("&c", "&c.")):  # “Adj.” belongs to the reference.
            marker = None
        indented = indent > margin if last.endswith(".") else indent >= margin + _PARAGRAPH_INDENT
        if marker or (indented and not last.endswith((",", "-", "&c", "&c."))):
            yield part, "".join(pieces)
            pieces = []
        if marker:
            part, line = _NEAREST_PART.get(marker[1], marker[1]), marker.string[marker.end() :]
        pieces.append(line if re.search(r"\w-$", line[-2:]) else line + " ")
        last = line
    yield part, "".join(pieces)


def _accented(text: str) -> str:
    text = _ACCENT_CODE.sub(
        lambda code: unicodedata.normalize("NFC", code[0][1] + _ACCENTS[code[0][0]]), text
    )
    return text if text.isprintable() else text.translate(_IBM_CODES)


def _mark_reference(found: re.Match[str]) -> str:
    if found["hint"] == found[0]:  # A remark in parentheses, perhaps in the middle of a phrase.
        return " "
    return _REFERENCE_MARK + " ".join(head_ids(found["numbers"] or "")) + ","


def _words(group: str, references: list[tuple[str, str]]) -> list[str]:
    """The words of a group. Their cross-references are added to `references`."""
    words = []
    for entry in _ENTRY_END.split(group):
        spelling, _, ids = entry.partition(_REFERENCE_MARK)
        if word := _word(spelling):
            words.append(word)
        if ids and words:
            references += ((words[-1], id_) for id_ in ids.split())
    return words


def _word(spelling: str) -> str:
    word = " ".join(spelling.split()).strip("- ").lstrip(". ")
    if word.endswith(".") and not ("." in word[:-1] and _ENDS_IN_ABBREVIATION.search(word)):
        word = word.rstrip(". ")
    return reveal(word) if "\0" in word or not word.isascii() or any(map(str.isalnum, word)) else ""
