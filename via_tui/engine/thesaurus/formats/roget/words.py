"""A paragraph's wording, to its groups, words and cross-references."""

import re
import unicodedata
from collections.abc import Container

from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.thesaurus.formats.roget.literals import reveal

# What is cut out leaves a mark, so that a line keeps its indentation and an entry its reference.
LABEL_MARK, _REFERENCE_MARK = "\x1a", "\x1b"
SHORT_TITLE = r"\b(?:Mr|Mrs|Ms|Messrs|Dr|St|Mt|No)\."

_NUMBER = r"\d{1,4}(?:[a-z]|\.\d)?\b"
_REFERENCE = lazy_pattern(
    rf"""(?: &c\b\.? | \betc\b\.? | (?P<hint>\([^()]*+\)) )
         (?>(?: [\s{LABEL_MARK}]*+ (?: \([^()]*+\) | &c\b\.? | (?i:n|v|adj|adv)\b\.? ) )*)
         (?P<numbers> [\s.{LABEL_MARK}]*+ {_NUMBER} (?>(?: ,\s*{_NUMBER}(?=\s*(?:[,;.]|$)) )*) )?""",
    re.VERBOSE,
)
_BARE_REFERENCE = lazy_pattern(r"(?:([a-z][^A-Z]*) )?(\d{2,4}(?:[a-z]|\.\d)?)")

# Slips of the transcribers, each with what was meant.
_SLIPS = (
    (re.compile(r"&(?:c?v|e| c)\b|\b7c\b|(?<![^\s:])c\b(?=\x1a?\.\s+(?:\d|adj|v\.))"), " &c"),
    (re.compile(r"(?<=\w)- (?=\w)"), "-"),
    (re.compile(r" -(?=\w)|(?:(?<=\bbe)|(?<=\bof)) - "), " "),
    (re.compile(r"\.?1\b(?:(?<=[a-z]{8}1)|(?<=[a-z]{8}\.1))"), ""),  # A footnote's number.
)
_SEE = lazy_pattern(r"(?<![\w'] )\bsee ([A-Z][a-z]++)(?= (?:&c|\d))")
_LONE_PART = lazy_pattern(r"(?:^|(?<=[,;.])) *+(?:n|v|adj|adv)\.(?!\w)|\b[Pp]hr\b")
_NOISE = lazy_pattern(r'@\d[\d.]*|<gr/|/(?:gr)?>|[\^|*"“”()\[\]{}<>†]')
_SINGLE_QUOTES = lazy_pattern(r"(?<!\w)'([^']+)'(?!\w)")
_GROUP_END = lazy_pattern(rf"{SHORT_TITLE}(?= [A-Z\d])|(?<![\w'])[^\W\d_]\.(?!\.)|(;|\.'?(?:\s|$))")
_ENTRY_END = lazy_pattern(rf"[,!?—{LABEL_MARK}]|:(?!\w)|--+")
_INITIALS = lazy_pattern(r"\. ?\w\.$")

# The editions spell accents in ASCII: one with a sign before the letter, the other with IBM's code less 128.
_ACCENTS = {"_": "\u0301", "=": "\u0302", "+": "\u0300"}
_ACCENT_CODE = lazy_pattern(r"_e|=[aeiou]|(?<!\S)\+a\b")
_IBM_CODES = {code: bytes([code + 128]).decode("cp437") for code in range(1, 9)}


def read_groups(wording: str, ids: Container[str], references: list[tuple[str, str]]) -> list[list[str]]:
    """The words between semicolons. Their cross-references are added to `references`.

    A number with no `&c` before it is a cross-reference if it is among the `ids` of the file's heads.
    """
    wording = _ACCENT_CODE.sub(_accented, wording)
    if not wording.isprintable():
        wording = wording.translate(_IBM_CODES)
    for slip, meant in _SLIPS:
        wording = slip.sub(meant, wording)
    wording = _SEE.sub(lambda see: see[1].lower(), wording)  # “see Answer 462” is “answer &c 462”.
    wording = _LONE_PART.sub(",", _REFERENCE.sub(_mark_reference, wording))
    wording = _NOISE.sub(" ", wording.replace('" "', ";"))
    wording = _GROUP_END.sub(lambda end: ";" if end[1] else end[0], wording)
    return [words for group in wording.split(";") if (words := _words(group, ids, references))]


def head_ids(text: str) -> list[str]:
    """The heads that the numbers in a text refer to: 914.1 is 914a."""
    numbers = (number.partition(".") for number in re.findall(_NUMBER, text))
    return [whole + (" abcdefghi"[int(place or 0)]).strip() for whole, _, place in numbers]


def _accented(code: re.Match[str]) -> str:
    sign, letter = code[0][0], code[0][1]
    return unicodedata.normalize("NFC", letter + _ACCENTS[sign])


def _mark_reference(found: re.Match[str]) -> str:
    if found["hint"] == found[0]:  # A remark in parentheses, perhaps in the middle of a phrase.
        return " "
    return _REFERENCE_MARK + " ".join(head_ids(found["numbers"] or "")) + ","


def _words(group: str, ids: Container[str], references: list[tuple[str, str]]) -> list[str]:
    words = []
    for entry in _ENTRY_END.split(group):
        spelling, _, targets = entry.partition(_REFERENCE_MARK)
        word = _trimmed(spelling)
        bare = _BARE_REFERENCE.fullmatch(word) if word[-2:-1].isdigit() or word[-1:].isdigit() else None
        if bare and (id_ := head_ids(bare[2])[0]) in ids:
            word, targets = bare[1] or "", f"{id_} {targets}"
        if word:
            words.append(reveal(word))
        if targets and words:
            references += ((words[-1], id_) for id_ in targets.split())
    return words


def _trimmed(spelling: str) -> str:
    """An entry without stray punctuation around it; empty if it is nothing else."""
    if "'" in spelling:
        spelling = _SINGLE_QUOTES.sub(r"\1", spelling)
    word = " ".join(spelling.split()).lstrip("-_. ").rstrip("-_& ")
    if word.endswith(".") and not _INITIALS.search(word):
        word = word.rstrip(".& ")
    return word if not word.isascii() or any(map(str.isalnum, word)) else ""
