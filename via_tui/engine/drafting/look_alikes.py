"""Words that the model takes for a theme's own because they are spelled like them, as `sinuous` is like `sin`."""

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints
from via_tui.engine.drafting.candidates import Candidates
from via_tui.engine.drafting.space import WordSpace
from via_tui.engine.roots.lexicon import english

SHORTEST = 3
"""A word looks like one of so many letters that it contains, and like one that begins with more of the same."""
SUFFIXES = frozenset({"some", "ster", "ling", "let", "lets", "et", "ets", "ish", "ful", "ly", "y", "hood", "ness"})


def look_alikes(space: WordSpace, words: Ints, fits: Floats, keys: list[str]) -> list[int]:
    """Of some candidates, best first, the rare ones that have only their spelling in common with a better one.

    It is more than spelling if Roget lists the word with words of the theme, or it is built on the better one.
    """
    candidates, found = space.candidates, []
    heads = candidates.in_roget.at("head").sign()
    in_theme = heads.T @ fits
    better, roots = list(keys), set(map(candidates.groups.label, keys))
    for word in words[~candidates.is_compound[words]].tolist():
        name = candidates.names[word]
        root = candidates.groups.label(name)
        if root not in roots and candidates.commonness[word] < space.tuning.well_known:
            models = [other for other in better if _looks_like(name, other)]
            own_heads = heads.indices[heads.indptr[word] : heads.indptr[word + 1]]
            is_vouched_for = bool(np.any(in_theme[own_heads] - fits[word] >= 0.5))
            if models and not is_vouched_for and (len(own_heads) or not _is_built_on(name, models, candidates)):
                found.append(word)
                continue
        if fits[word] > 0.5:
            better.append(name)
            roots.add(root)
    return found


def _looks_like(word: str, other: str) -> bool:
    return len(other) >= SHORTEST and (other in word or word.startswith(other[: SHORTEST + 1]))


def _is_built_on(word: str, bases: list[str], candidates: Candidates) -> bool:
    """Whether it is one of them with a suffix or with another word: darksome, whaleship."""
    if not candidates.text.language.is_english:  # Its suffixes are not known, and compounds may be of any length.
        return any(len(base) > SHORTEST and base in word for base in bases)
    for base in bases:
        rest = word.removeprefix(base) if word.startswith(base) else word.removesuffix(base)
        if rest != word and (rest in SUFFIXES or (len(rest) > SHORTEST and english().senses(rest))):
            return True
    return False
