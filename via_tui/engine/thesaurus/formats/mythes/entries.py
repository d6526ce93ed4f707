"""From an entry as MyThes writes it, such as `(sich) aufblasen (ugs.)`, to the words that a text can have."""

import fnmatch
import re
import tomllib
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from via_tui.engine.thesaurus.formats.categories import clean

Relation = Literal["synonym", "opposite", "broader_or_narrower"]

_REMARK = re.compile(r"\([^()]*\)|\[[^][]*\]")
_GAP = re.compile(r"\.\.\.|…")
_LEFT_OPEN = re.compile(r"\(.*|^.*\)")
_DEEPEST_REMARK = 3


class Entry(NamedTuple):
    word: str
    """Without its remarks. Empty if it has a gap to fill, as `Haus...` has."""
    relation: Relation


@cache
def _remarks() -> dict[Relation, re.Pattern[str]]:
    lists = tomllib.loads(Path(__file__).with_name("remarks.toml").read_text(encoding="utf-8"))
    relations: tuple[Relation, ...] = ("opposite", "broader_or_narrower")
    return {one: re.compile("|".join(map(fnmatch.translate, lists[one])), re.IGNORECASE) for one in relations}


def relation_of(field: str) -> Relation:
    """What the remarks say of an entry, or those of a line's first field of the whole line."""
    for remark in _REMARK.findall(field):
        for relation, pattern in _remarks().items():
            if pattern.match(remark[1:-1].strip()):
                return relation
    return "synonym"


def parsed(field: str) -> Entry:
    return Entry(field, "synonym") if field.isalpha() else Entry(_word(field), relation_of(field))


def _word(field: str) -> str:
    if "(...)" in field:
        return ""
    for _ in range(_DEEPEST_REMARK):
        field = _REMARK.sub("", field)
    word = clean(_LEFT_OPEN.sub("", field).replace("_", " ")).strip("!?¡¿,;:= ")
    return word if any(map(str.isalpha, word)) and not _GAP.search(word) else ""
