"""A text's language, or its several languages, with the data that VIA has for each."""

from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import listed
from via_tui.engine.language.reading import ReadingRules, joined_rules
from via_tui.engine.language.words import WordRules, joined_word_rules

DATA = Path(__file__).parent / "data"
UNKNOWN = "und"
"""ISO 639's code for an undetermined language."""


class Entry(NamedTuple):
    """A row of data/languages.txt, which says what the fields are."""

    code: str
    name: str
    script: str
    frequencies: str
    lemmas: str
    telltale_words: str


@cache
def entries() -> dict[str, Entry]:
    lines = (DATA / "languages.txt").read_text(encoding="utf-8").splitlines()
    rows = (Entry._make(map(str.strip, line.split("|"))) for line in lines if not line.startswith("#"))
    return {row.code: row for row in rows}


@dataclass(frozen=True)
class Language:
    code: str
    """Such as `de`, or `en+de` for a text in several, with the main one first."""

    @property
    def codes(self) -> tuple[str, ...]:
        return tuple(self.code.split("+"))

    @property
    def members(self) -> list[Entry]:
        return [entries()[code] for code in self.codes]

    @property
    def name(self) -> str:
        return listed(member.name for member in self.members)

    @property
    def is_english(self) -> bool:
        """Whether it is English and nothing else."""
        return self == ENGLISH

    @property
    def has_english(self) -> bool:
        """Whether English is one of its members."""
        return ENGLISH.code in self.codes

    @cached_property
    def reading(self) -> ReadingRules:
        """The rules of all its members, joined."""
        return joined_rules((DATA / "reading.toml").read_text(encoding="utf-8"), self.data("reading.toml"))

    @cached_property
    def words(self) -> WordRules:
        return joined_word_rules(self.data("words.toml"))

    @property
    def parts(self) -> list["Language"]:
        """Each member as a language of its own."""
        return list(map(language_of, self.codes))

    def data(self, file_name: str) -> list[str]:
        """The text of this file for each member. It is empty for one that lacks it."""
        files = (DATA / code / file_name for code in self.codes)
        return [file.read_text(encoding="utf-8") if file.is_file() else "" for file in files]


ENGLISH = Language("en")


@cache
def language_of(written: str | None) -> Language:
    """The language of a code or a name, or of several with + between. With none, it is English."""
    if not written or written == ENGLISH.code:
        return ENGLISH
    return Language("+".join(dict.fromkeys(map(_code, written.replace(",", "+").split("+")))))


def _code(written: str) -> str:
    wanted = written.strip().lower().replace("_", "-").partition("-")[0]  # de-AT and pt_BR name a region too.
    for entry in entries().values():
        if wanted in (entry.code, entry.name.lower()):
            return entry.code
    codes = ", ".join(sorted(entries().keys() - {UNKNOWN}))
    raise ViaError(f'VIA knows no language "{written.strip()[:40]}". Give one of {codes}, or {UNKNOWN} for any other.')
