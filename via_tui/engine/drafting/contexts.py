"""How a word is put to the model: alone, or among its neighbours in the text."""

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.encoder.model import Context
from via_tui.engine.language import Language
from via_tui.engine.roots.lexicon import lexicon_of
from via_tui.engine.text import Text


def standing_alone(word: str, language: Language) -> Context:
    """The word after its language's article, and with the capital that a German noun has."""
    if len(language.codes) > 1:
        language = next((part for part in language.parts if lexicon_of(part).is_word(word)), language.parts[0])
    rules = language.words
    if rules.capitalises_nouns:
        lexicon = lexicon_of(language)
        # A word that the dictionary lacks is most often a compound or a name.
        if word not in lexicon.lemmas or lexicon.can_be(lexicon.lemmas[word], "n"):
            word = word.capitalize()
    return f"{rules.before_a_word} ".lstrip(), word, ""


def contexts_of(text: Text, positions: Ints, window: int) -> list[Context]:
    """Each of these uses with so many words to each side, within its sentence."""
    bounds = np.append(text.sentence_starts, len(text))
    following = bounds.searchsorted(positions, "right")
    firsts = np.maximum(positions - window, bounds[following - 1])
    lasts = np.minimum(positions + window, bounds[following] - 1)
    offsets = (text.starts[firsts], text.starts[positions], text.ends[positions], text.ends[lasts] + 1)
    return [(text.body[a:b], text.body[b:c], text.body[c:d]) for a, b, c, d in zip(*offsets, strict=True)]
