"""The request deck of 1968: a TEXTSECT card, ANALYSIS cards and GO AHEAD, each turned into commands."""

import math
import re
from typing import NamedTuple

from via_tui.commands.parser import Call
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import MODES

DEPTH = 4
"""The report's five levels of words, of which the key is the first."""
TYPES = {
    "1": ("COUNT", "key categories"),
    "2": ("COUNT", "key roots"),
    "3": ("CAT", "key category"),
    "4": ("WORD", "key"),
}
"""The parameter that each TYPE needs, and the command that takes it."""
PARAMETERS = ("TYPE", "MODE", "COUNT", "CAT", "WORD")

_QUOTES = "'‘’\"“”"
_CARD = re.compile(r"\s*(TEXTSECT|ANALYSIS)", re.IGNORECASE)
_TEXTSECT = re.compile(r"TEXTSECT\s*=\s*0*([1-9][0-9]{0,8})\s*(?:;(.*))?", re.IGNORECASE)
_ANALYSIS = re.compile(r"ANALYSIS\s*[0-9]{1,100}", re.IGNORECASE)
_PARAMETER = re.compile(r"([A-Za-z]*)\s*=?(.*)", re.DOTALL)
_REAL = re.compile(r"[-+]?(?:[0-9]{1,8}(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9])?")


class Card(NamedTuple):
    name: str
    calls: list[Call]

    @property
    def number(self) -> int:
        """That of an ANALYSIS card."""
        return int(self.name[len("ANALYSIS") :])


class Deck(NamedTuple):
    """Cards are known by their lines."""

    first_line: int
    heading: str
    cards: dict[int, Card]
    rejected: dict[int, str]
    go_ahead: bool


def is_deck(lines: list[str]) -> bool:
    return any(map(_CARD.match, lines))


def read_deck(lines: list[str], depth: int | None = DEPTH) -> Deck:
    """With no `depth`, the keys take the one that is set for all."""
    written = {number: card for number, line in enumerate(lines, 1) if (card := line.strip()) and card[0] != "#"}
    first_line, heading, cards, rejected, go_ahead = min(written, default=1), "", {}, {}, False
    for number, card in written.items():
        try:
            if number == first_line:
                if not (found := _TEXTSECT.fullmatch(card)):
                    raise ViaError("The first card must be TEXTSECT = n; where n is a section's number, 1 or more.")
                cards[number], heading = Card("TEXTSECT", [Call("section", found[1])]), (found[2] or "").strip()
            elif go_ahead:
                raise ViaError("No card may follow GO AHEAD.")
            elif card.upper().split() == ["GO", "AHEAD"]:
                go_ahead = True
            else:
                cards[number] = _request(card, depth)
        except ViaError as error:
            rejected[number] = str(error)
    return Deck(first_line, heading, cards, rejected, go_ahead)


def _request(card: str, depth: int | None) -> Card:
    name, *entries = map(str.strip, card.split(";"))
    if not _ANALYSIS.fullmatch(name):
        raise ViaError("After the first card, each must begin with ANALYSIS n; or be GO AHEAD and nothing else.")
    try:
        return Card(name, _calls(_parameters(entries)) + ([Call("depth", str(depth))] if depth else []))
    except ViaError as error:
        raise ViaError(f"{name}: {error}") from None


def _parameters(entries: list[str]) -> dict[str, str]:
    given: dict[str, str] = {}
    for entry in filter(None, entries):
        found = _PARAMETER.fullmatch(entry)
        assert found, "the pattern takes anything"
        name, value = found[1].upper(), found[2].strip()
        if name not in PARAMETERS:
            raise ViaError(f'"{entry[:40]}" is not one of the parameters {", ".join(PARAMETERS)}.')
        if name in given:
            raise ViaError(f"{name} is given twice.")
        if "=" in value:
            raise ViaError(f"A semicolon is missing after {name}.")
        if value and value[0] in _QUOTES:
            if len(value) == 1 or value[-1] not in _QUOTES:
                raise ViaError(f"The value of {name} must end with a quotation mark and a semicolon.")
            value = value[1:-1].replace("''", "'").strip()  # PL/1 doubles an apostrophe inside a string.
        if not value:
            raise ViaError(f"{name} has no value.")
        given[name] = value
    return given


def _calls(given: dict[str, str]) -> list[Call]:
    if given.get("TYPE") not in TYPES:
        raise ViaError("It needs a TYPE of '1', '2', '3' or '4'.")
    needed, command = TYPES[given["TYPE"]]
    if needed not in given:
        raise ViaError(f"TYPE '{given['TYPE']}' needs {needed}.")
    if extra := given.keys() - {"TYPE", "MODE", needed}:
        raise ViaError(f"TYPE '{given['TYPE']}' takes no {min(extra)}.")
    if given.get("MODE", "A").upper() not in MODES:
        raise ViaError("MODE must be 'A', 'B', 'C', 'D' or 'E'.")
    calls = [Call(command, _threshold(given[needed]) if needed == "COUNT" else given[needed])]
    return [*calls, Call("mode", given["MODE"].upper())] if "MODE" in given else calls


def _threshold(count: str) -> str:
    """COUNT may be any real number, but totals are whole, and what never occurs is never chosen."""
    if not _REAL.fullmatch(count):
        raise ViaError(f'COUNT must be a number, not "{count[:40]}".')
    return str(max(math.ceil(float(count)), 1))
