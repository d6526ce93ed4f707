"""From a British, old or shortened spelling to the one that Roget uses: honour, angelick, heav'n."""

import re
import unicodedata
from functools import cache

from via_tui.engine.roots.endings import Step
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon
from via_tui.engine.roots.rule_file import read_table
from via_tui.engine.text.forms import ACRONYMS

LIGATURES = str.maketrans({"æ": "ae", "œ": "oe"})


@cache
def _variants() -> list[tuple[re.Pattern[str], str, bool]]:
    return [(re.compile(old), new, kind == "usual") for old, new, kind in read_table("spellings.txt")]


@cache
def _any_variant() -> re.Pattern[str]:
    """A quick first test, which leaves out what must stand before the letters."""
    return re.compile("|".join(re.sub(r"\(\?<=[^()]*\)", "", pattern.pattern) for pattern, _, _ in _variants()))


def respell(word: str, lexicon: Lexicon) -> Step | None:
    """The step to another spelling, if that is a known word and Roget does not keep the two apart."""
    for pattern, letters, is_usual in _variants() if _any_variant().search(word) else ():
        if not pattern.search(word) or (other := pattern.sub(letters, word)) not in lexicon.lemmas:
            continue
        if word in lexicon.heads:
            wins = is_usual and lexicon.shared_heads(word, other) > 0
        else:
            wins = is_usual or other in lexicon.heads
        if wins:
            return Step(other, "is another spelling of")
    return None


def spell_out(word: str, lexicon: Lexicon) -> Step | None:
    """The step to a known word that has a letter for the apostrophe, or no accents."""
    spellings = []
    if "'" in word:
        spellings += [word.replace("'", letter) for letter in "eviouag"]
    if not word.isascii():
        letters = unicodedata.normalize("NFD", word.translate(LIGATURES))
        spellings.append("".join(letter for letter in letters if not unicodedata.combining(letter)))
    return next((Step(other, "is a way to write") for other in spellings if other in lexicon.lemmas), None)


def without_stops(word: str, lexicon: Lexicon) -> Step | None:
    """The step from u.k. to uk, unless that is another word, as am and ad are."""
    solid = word.replace(".", "")
    if solid.upper() in ACRONYMS:
        return Step(solid.upper(), "is another spelling of")
    is_taken = solid in function_words() or lexicon.lemmas.get(solid, solid) in lexicon.heads
    return None if is_taken or not solid else Step(solid, "is another spelling of")
