"""Prefix tables: VIA's own format, and the INCLUD and EXCLUD decks of the 1972 report."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.language.folding import plain_characters
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.text import as_form

INCLUDED, EXCLUDED, TWO_WAYS = SIGNS = ("+", "-", "?")
KINDS = ("free", "living", "learned", "rare", "listed", "always")
DECK_HEADING = re.compile(r"(\S+)\s+(in|ex)(?:clude?)?")
DECK_WORD = re.compile(r"'(\S+?)( *)'")
LISTED_WORD = re.compile(r"[^\W\d_][\w'-]*\*?")
CUE = re.compile(r"[^\W\d_][\w'-]*")
CUE_SETTING = re.compile(r"\b(cues|threshold) ?=")


class Cues(NamedTuple):
    """A word that can be read both ways has its prefix where more than `threshold` uses of `words` come before it."""

    words: tuple[str, ...]
    threshold: int


@dataclass
class Prefix:
    letters: str
    kind: str
    parts: str = ""
    """The parts of speech that it takes, as the lexicon writes them. Empty for any."""
    before: str = ""
    """The letters that a base may start with. Empty for any."""
    endings: tuple[str, ...] = ()
    """Endings of the bases that it favours, as de- does -ize."""
    signs: dict[str, str] = field(default_factory=dict)
    """The sign of each entry's list: +, - or ?. An entry is a word, a beginning and *, or an exact form and a blank."""
    cues: dict[str, Cues] = field(default_factory=dict)
    """For some entries of the ? list."""

    def add(self, entry: str, sign: str, cues: Cues | None = None) -> None:
        word = entry.rstrip("* ")
        if not LISTED_WORD.fullmatch(entry.rstrip()) or not word.startswith(self.letters):
            raise ValueError(f"“{entry[:40].rstrip()}” is not a word that starts with “{self.letters[:40]}”")
        if self.signs.setdefault(entry, sign) != sign:
            raise ValueError(f"“{entry[:40].rstrip()}” is in two lists that disagree")
        if cues and self.cues.setdefault(entry, cues) != cues:
            raise ValueError(f"“{entry[:40].rstrip()}” already has other cues")

    def entry(self, word: str, lemma: Callable[[str], str]) -> str | None:
        """The entry that covers the word, if any. It tries the form, its lemma, then its longest beginning."""
        if not self.signs:
            return None
        beginnings = (word[:end] + "*" for end in range(len(word), len(self.letters) - 1, -1))
        tried = word + " ", word, lemma(word), *beginnings
        return next((entry for entry in tried if entry in self.signs), None)


@cache
def default_table() -> RuleFile:
    path = Path(__file__).parent / "data" / "prefixes.txt"
    return RuleFile(path.name, path.read_text(encoding="utf-8"))


def read_prefixes(table: RuleFile) -> dict[str, Prefix]:
    prefixes: dict[str, Prefix] = {}
    written_kinds: dict[str, str] = {}
    prefix, deck_sign = None, None
    for number, raw in enumerate(table.content.removeprefix("\ufeff").splitlines(), 1):
        line = plain_characters(raw.partition("#")[0]).strip().lower()
        if line == "!!!":
            break
        try:
            if line.startswith("'"):
                card = DECK_WORD.fullmatch(line)
                if not card or not prefix or deck_sign is None:
                    raise ValueError("a word in apostrophes stands alone, below a line such as RE EXCLUD")
                prefix.add(card[1] + (" " if card[2] else "*"), deck_sign)
            elif line.startswith(SIGNS):
                if not prefix:
                    raise ValueError("a list must stand below its prefix")
                entries, cues = _list(line)
                for entry in entries:
                    prefix.add(entry, line[0], cues)
            elif line:
                prefix, deck_sign = _heading(line)
                kind, prefix = prefix.kind, prefixes.setdefault(prefix.letters, prefix)
                if not deck_sign:  # A kind that is written out overrules a deck's.
                    if written_kinds.setdefault(prefix.letters, kind) != kind:
                        raise ValueError(f"“{prefix.letters[:40]}” already has another kind")
                    prefix.kind = kind
        except ValueError as error:
            raise ViaError(f"{table.name}, line {number}: {error}.") from None
    if not prefixes:
        raise ViaError(f"{table.name} has no prefixes. Write one a line, such as “re living”.")
    return prefixes


def _list(line: str) -> tuple[list[str], Cues | None]:
    """The entries of a line such as `? recoil cues=coil,rope threshold=1`, and their cues."""
    entries, *rest = (as_form(part).split() for part in CUE_SETTING.split(" ".join(line[1:].replace(",", " ").split())))
    if not rest:
        return entries, None
    settings = {name: values for (name,), values in zip(rest[::2], rest[1::2], strict=True)}
    words, threshold = settings.get("cues"), " ".join(settings.get("threshold", ["0"]))
    if line[0] != TWO_WAYS or not entries or not words or 2 * len(settings) < len(rest):
        raise ValueError("write cues on a ? line, as in “? recoil cues=coil,rope,twist threshold=2”")
    if bad := next((word for word in words if not CUE.fullmatch(word)), None):
        raise ValueError(f"the cue “{bad[:40]}” is not a word")
    if not re.fullmatch("[0-9]{1,4}", threshold):
        raise ValueError(f"the threshold “{threshold[:40]}” is not a whole number from 0 to 9999")
    return entries, Cues(tuple(words), int(threshold))


def _heading(line: str) -> tuple[Prefix, str | None]:
    """Parses a line that names a prefix. For a deck, it also gives the sign of the word cards that follow."""
    letters, *fields = line.split()
    letters = letters.removesuffix("-")
    if not letters.isalpha():
        raise ValueError(f"the prefix “{letters[:40]}” must be letters only")
    if deck := DECK_HEADING.fullmatch(line):
        return (Prefix(letters, "listed"), INCLUDED) if deck[2] == "in" else (Prefix(letters, "always"), EXCLUDED)
    prefix = Prefix(letters, "living")
    for one in fields:
        if one in KINDS:
            prefix.kind = one
        elif not one.strip("nva"):
            prefix.parts = one
        elif one.startswith("before=") and (following := one.removeprefix("before=")).isalpha():
            prefix.before = following
        elif one.startswith("endings=") and all(map(str.isalpha, endings := one.removeprefix("endings=").split(","))):
            prefix.endings = tuple(endings)
        else:
            known = f"{', '.join(KINDS)}, INCLUD, EXCLUD, parts of speech (n, v, a), before=LETTERS or endings=ONE,TWO"
            raise ValueError(f"“{one[:40]}” is none of {known}")
    return prefix, None
