"""Prefix tables: VIA's own format, and the INCLUD and EXCLUD decks of the 1972 report."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from via_tui.engine.base.errors import ViaError
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.text import as_form

INCLUDED, EXCLUDED, TWO_WAYS = SIGNS = ("+", "-", "?")
KINDS = ("free", "living", "learned", "rare", "listed")
DECK_HEADING = re.compile(r"(\S+)\s+(in|ex)(?:clude?)?")
DECK_WORD = re.compile(r"'(\S+?)( *)'")
LISTED_WORD = re.compile(r"[^\W\d_][\w'-]*\*?")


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
    exact: dict[str, str] = field(default_factory=dict)
    beginnings: dict[str, str] = field(default_factory=dict)
    """`exact` maps whole words, and `beginnings` entries that end in *, to the sign of their list: +, - or ?."""

    def add(self, entry: str, sign: str) -> None:
        word = entry.removesuffix("*")
        if not LISTED_WORD.fullmatch(entry) or not word.startswith(self.letters):
            raise ValueError(f"“{entry[:40]}” is not a word that starts with “{self.letters[:40]}”")
        entries = self.exact if word == entry else self.beginnings
        if entries.setdefault(word, sign) != sign:
            raise ValueError(f"“{entry[:40]}” is in two lists that disagree")

    def listed(self, word: str, lemma: Callable[[str], str]) -> str | None:
        """The sign of the list that has the word, or None. It tries the word, its lemma, then its longest beginning."""
        verdict = self.exact.get(word, self.exact.get(lemma(word))) if self.exact else None
        if verdict is None and self.beginnings:
            for end in range(len(word), 0, -1):
                if word[:end] in self.beginnings:
                    return self.beginnings[word[:end]]
        return verdict


@cache
def default_table() -> RuleFile:
    path = Path(__file__).parent / "data" / "prefixes.txt"
    return RuleFile(path.name, path.read_text(encoding="utf-8"))


def read_prefixes(table: RuleFile) -> dict[str, Prefix]:
    prefixes: dict[str, Prefix] = {}
    prefix, deck_sign = None, None
    for number, raw in enumerate(table.content.removeprefix("\ufeff").splitlines(), 1):
        line = raw.partition("#")[0].strip().lower().replace("’", "'").replace("‘", "'")
        if line == "!!!":
            break
        try:
            if line.startswith("'"):
                card = DECK_WORD.fullmatch(line)
                if not card or not prefix or deck_sign is None:
                    raise ValueError("a word in apostrophes stands alone, below a line such as RE EXCLUD")
                prefix.add(card[1] if card[2] else card[1] + "*", deck_sign)
            elif line.startswith(SIGNS):
                if not prefix:
                    raise ValueError("a list must stand below its prefix")
                for entry in line[1:].replace(",", " ").split():
                    prefix.add(as_form(entry), line[0])
            elif line:
                prefix, deck_sign = _heading(line)
                if prefixes.setdefault(prefix.letters, prefix).kind != prefix.kind and not deck_sign:
                    raise ValueError(f"“{prefix.letters[:40]}” already has another kind")
                prefix = prefixes[prefix.letters]
        except ValueError as error:
            raise ViaError(f"{table.name}, line {number}: {error}.") from None
    if not prefixes:
        raise ViaError(f"{table.name} has no prefixes. Write one a line, such as “re living”.")
    return prefixes


def _heading(line: str) -> tuple[Prefix, str | None]:
    """Parses a line that names a prefix. For a deck, it also gives the sign of the word cards that follow."""
    letters, *fields = line.split()
    letters = letters.removesuffix("-")
    if not letters.isalpha():
        raise ValueError(f"the prefix “{letters[:40]}” must be letters only")
    if deck := DECK_HEADING.fullmatch(line):
        # A deck lists the exceptions, so a prefix with an INCLUD list is seldom one.
        return (Prefix(letters, "rare"), INCLUDED) if deck[2] == "in" else (Prefix(letters, "living"), EXCLUDED)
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
