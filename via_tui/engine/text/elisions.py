"""French and Italian elisions, such as the l' of l'hiver, which are words of their own."""

import re
from collections.abc import Sequence

from via_tui.engine.base.arrays import Ints

_SURE = "l qu jusqu lorsqu puisqu quoiqu c j n dell all nell sull dall coll un quest quell anch"
_DOUBTFUL = "d m s t v"
"""English has these too: d'you, t'other, s'all."""
ELIDED = frozenset(f"{word}'" for word in f"{_SURE} {_DOUBTFUL}".split())
_ELISION = re.compile(rf"(?:{'|'.join(sorted(ELIDED))})(?=[aeiouyhàâèéêëìîïòôùûœæ])")
_FOREIGN_SHARE = 0.005
"""The share of sure elisions among the words of a text that shows it to be French or Italian."""


def elided(form: str) -> str:
    """The elided word with which a form begins, if it does."""
    return found[0] if "'" in form and (found := _ELISION.match(form)) else ""


def elisions(spellings: Sequence[str], forms: Sequence[str], counts: Ints) -> dict[int, int]:
    """The length of the elided word in each spelling that has one. In English, D'Arcy and L'Estrange stay whole."""
    found = {at: word for at, form in enumerate(forms) if "'" in form and (word := elided(form))}
    sure = [at for at, word in found.items() if word[:-1] in _SURE.split() and spellings[at][len(word)].islower()]
    is_foreign = len(sure) > 1 and counts[sure].sum() > _FOREIGN_SHARE * counts.sum()
    return {at: len(found[at]) for at in (found if is_foreign else sure)}
