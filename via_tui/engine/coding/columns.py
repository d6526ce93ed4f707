"""Codes that exist already, in a column of the text's table."""

import re
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import printable
from via_tui.engine.language.folding import name_key
from via_tui.engine.text import Text
from via_tui.engine.text.attributes import MISSING, named

NO_CODE = "none"
MOST_CODES = 200


class Codes(NamedTuple):
    column: str
    names: dict[str, str]
    """Each code as it is first spelled, by its key."""
    of_sections: dict[int, set[str]]
    """The keys of each coded section's codes, by the section's index. One that is not coded yet is left out."""


def codes_in(text: Text, column: str) -> Codes:
    column, names, of_sections = named(text.attributes, column, text.title), dict[str, str](), {}
    for at, cell in enumerate(text.attributes[column]):
        if written := [name.strip() for name in re.split("[;|]", cell or "") if name_key(name) not in MISSING]:
            of_sections[at] = set(map(name_key, written)) - {NO_CODE}
            names |= {name_key(name): printable(name) for name in written if name_key(name) not in (*names, NO_CODE)}
        if len(names) > MOST_CODES:
            raise ViaError(f'The column "{column}" has over {MOST_CODES} different values, so it holds no codes.')
    if not names:
        raise ViaError(f'The column "{column}" names no code. Write names with ; between them, or {NO_CODE}.')
    return Codes(column, names, of_sections)
