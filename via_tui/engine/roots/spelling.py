"""From a British, old or shortened spelling to the one that Roget uses: honour, angelick, heav'n."""

import re
import unicodedata

from via_tui.engine.roots.endings import Step
from via_tui.engine.roots.lexicon import Lexicon
from via_tui.engine.roots.tables import read_table

VARIANTS = [(re.compile(pattern), usual) for pattern, usual in read_table("spellings.txt")]
ANY_VARIANT = re.compile("|".join(pattern.pattern for pattern, _ in VARIANTS))
LIGATURES = str.maketrans({"æ": "ae", "œ": "oe"})


def respell(word: str, lexicon: Lexicon) -> Step | None:
    """The step to another spelling, if that is a known word and Roget does not keep the two apart."""
    if not ANY_VARIANT.search(word):
        return None
    for pattern, usual in VARIANTS:
        other = pattern.sub(usual, word)
        if other == word or other not in lexicon.lemmas:
            continue
        if word not in lexicon.heads or other not in lexicon.heads or lexicon.shared_heads(word, other):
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
