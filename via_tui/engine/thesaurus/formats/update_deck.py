"""The update deck of Cane's LOOK in SMART: a control card, word cards, ZZZZZZ, suffix cards, ZZZZZZ."""

import re
from collections.abc import Iterator

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus.edits import Edit
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.formats.supplement import Numbered

END = "ZZZZZZ"
_CONTROL = re.compile(r"(BOTH|THES|SUFFIX) *+(START|UPDATE)(?: *+(START|UPDATE))? *+[01]?")
_LIKE_CONTROL = re.compile(r"(?:BOTH|THES|SUFFIX)\s*+(?:START|UPDATE|$)")
_LAST_COLUMN = 72
"""Columns 73 to 80 of a card numbered it."""


def is_deck(text: str) -> bool:
    cards = [card.strip() for card in text.upper().split("\n") if card.strip()]
    return bool(cards) and (bool(_LIKE_CONTROL.match(cards[0])) or any(card.startswith(END) for card in cards))


def read(text: str, notes: Notes) -> Numbered:
    lines = (line.expandtabs()[:_LAST_COLUMN].rstrip() for line in text.rstrip("\x1a").split("\n"))
    cards = [(number, card) for number, card in enumerate(lines, 1) if card]
    line, control = cards[0] if cards else (1, "")
    fields = _CONTROL.fullmatch(control.upper().strip())
    if not fields or (fields[1] == "BOTH") != bool(fields[3]):
        raise ThesaurusError(f"line {line} is no control card. Write THES UPDATE, SUFFIX UPDATE or BOTH UPDATE UPDATE.")
    if "START" in fields.groups():
        notes.add("START is read as UPDATE, since the base thesaurus and its suffixes are never changed")
    blocks = list(_blocks(cards[1:]))
    if fields[1] == "SUFFIX" and (not blocks or blocks[0]):  # The ZZZZZZ of the absent words may be left out.
        blocks.insert(0, [])
    blocks += [[], []]
    words, suffixes, *beyond = blocks
    unasked_blocks = [suffixes, *beyond] if fields[1] == "THES" else beyond
    if unasked := [card for block in unasked_blocks for card in block]:
        raise ThesaurusError(f"line {unasked[0][0]} stands after the last {END} that the control card asks for.")
    edits: Numbered = []
    for reader, block in ((_word_card, words), (_suffix_card, suffixes)):
        for line, card in block:
            try:
                found = reader(card)
            except ValueError as error:
                raise ThesaurusError(f"line {line}: {error}.") from None
            edits += [(line, edit) for edit in found]
            if not found:
                notes.add("a word without a category number is left out", card[:24].strip(), line)
    return edits


def _blocks(cards: list[tuple[int, str]]) -> Iterator[list[tuple[int, str]]]:
    block: list[tuple[int, str]] = []
    for line, card in cards:
        if card.upper().strip() == END:
            yield block
            block = []
        else:
            block.append((line, card))
    if block:
        raise ThesaurusError(f"line {block[-1][0]} is the last card, and {END} must follow it.")


def _word_card(card: str) -> list[Edit]:
    word = " ".join(card[:24].split())
    if not card[0].isalpha() or not word.isprintable() or any(part.isdigit() for part in word.split()):
        raise ValueError("the word must begin in column 1, and its category numbers in column 25, four columns each")
    _numbers(card, start=48, width=3, count=8, limit=256)  # The syntactic codes, for which VIA has no use.
    numbers = _numbers(card, start=24, width=4, count=6, limit=4096)
    return [Edit("add", str(number), word=word.lower() if word.isupper() else word) for number in numbers if number]


def _suffix_card(card: str) -> list[Edit]:
    if card[15:]:
        raise ValueError("a suffix card has the suffix in columns 1-12 and its number in columns 13-15")
    _numbers(card, start=12, width=3, count=1, limit=256)
    return [Edit("suffix", word=as_form(card[:12].strip()))]


def _numbers(card: str, start: int, width: int, count: int, limit: int) -> list[int]:
    """The numbers in a row of fields. One that does not end with its field may run on into the next, so is refused."""
    numbers = []
    for at in range(start, start + width * count, width):
        field = card[at : at + width].ljust(width)
        if field.strip():
            if not re.fullmatch(r" *+[0-9]++", field) or int(field) >= limit:
                columns = f"columns {at + 1}-{at + width}"
                raise ValueError(f"{columns} have “{field}”, not a number below {limit} that ends in the last of them")
            numbers.append(int(field))
    return numbers
