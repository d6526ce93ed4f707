"""How often a language normally uses each form, as wordfreq has counted it."""

from collections import defaultdict
from collections.abc import Mapping
from importlib.metadata import version

from via_tui.engine.io.cache import cached
from via_tui.engine.language.model import Language

COMMONEST = 0.001
"""Nearly all forms with this share of a language's words are function words."""


def shares_of(language: Language) -> Mapping[str, float]:
    """Each form's share of all words, with ß as ss. For several languages it is the mean, and it may be empty."""
    from wordfreq import get_frequency_dict

    lists: list[dict[str, float]] = [get_frequency_dict(one.frequencies) for one in language.members if one.frequencies]
    if len(lists) == 1:
        return lists[0]
    shares: defaultdict[str, float] = defaultdict(float)
    for one in lists:
        for form, share in one.items():
            shares[form] += share / len(lists)
    return shares


def commonest_words(language: Language) -> frozenset[str]:
    def make() -> list[str]:
        return [form for form, share in shares_of(language).items() if share >= COMMONEST]

    return frozenset(cached(f"commonest-{language.code}", f"{version('wordfreq')} {COMMONEST}", make))
