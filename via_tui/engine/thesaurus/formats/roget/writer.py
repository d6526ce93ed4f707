"""Writing Roget's layout so that it reads back word for word."""

import re
from collections.abc import Iterator

from via_tui.engine.thesaurus.formats.roget.literals import quote
from via_tui.engine.thesaurus.model import Head, Paragraph, Thesaurus

_WIDTH = 76
_INDENT = " " * 5
_LETTERS = r"[^\x00-@\[-`{-\xbf\s—–“”†]+"
_PLAIN = re.compile(rf"{_LETTERS}(?:(?:[ '-]|' ){_LETTERS})*")
_PLAIN_TITLE = re.compile(rf"{_LETTERS}(?:(?:[ '-]|[.,] ){_LETTERS})*")
_PLAIN_ID = re.compile(r"[^\W_]+(?:[.:][^\W_]+)*")
_RESERVED = re.compile(
    r"\b(?:etc|N|V|Adj|Adv|Phr|Int|Pron|Pref)\b|\b(?:n|v|adj|adv)(?:\.|$)|\bphr\b"
    r"|(?i:^(?:class|division|section) )"
)


def write(thesaurus: Thesaurus) -> str:
    return "\n".join(map(_head, thesaurus.heads))


def _head(head: Head) -> str:
    gloss = f"[{_spelled(head.gloss, _PLAIN_TITLE)}] " if head.gloss else ""
    opposites = f" {{opp. {', '.join(head.opposites)}}}" if head.opposites else ""
    opening = f"#{_spelled(head.id, _PLAIN_ID)}. {gloss}{_spelled(head.title, _PLAIN_TITLE)}.{opposites} -- "
    lines: list[str] = []
    last_part = ""
    for paragraph in (one for one in head.paragraphs if any(one.groups)):
        part = paragraph.part if paragraph.part and head.has_levels else "N"
        lines += _wrapped(_INDENT + opening + (f"{part}. " if part != last_part else ""), paragraph)
        opening, last_part = "", part
    return "".join(f"{line}\n" for line in lines)


def _wrapped(line: str, paragraph: Paragraph) -> Iterator[str]:
    """The paragraph's lines. They break between entries only."""
    for at, entry in enumerate(_entries(paragraph)):
        if at and len(line) + len(entry) > _WIDTH:
            yield line.rstrip()
            line = ""
        line += f"{entry} "
    yield line.rstrip("; ") + "."


def _entries(paragraph: Paragraph) -> Iterator[str]:
    for group in filter(None, paragraph.groups):
        yield from (f"{_spelled(word, _PLAIN)}," for word in group[:-1])
        yield f"{_spelled(group[-1], _PLAIN)};"


def _spelled(text: str, plain: re.Pattern[str]) -> str:
    """The text as it is, or between backticks if the reader would make something else of it."""
    text = " ".join(text.split())
    is_plain = len(text) <= _WIDTH and plain.fullmatch(text) and not _RESERVED.search(text)
    return text if is_plain or not text else quote(text)
