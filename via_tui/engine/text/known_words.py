"""Whether a language has a word, for readers that must decide where one ends."""

from collections.abc import Mapping
from functools import cache
from math import log10

from via_tui.engine.language import Language


def is_known(word: str, language: Language) -> bool:
    """By the dictionary, or by the frequencies where there is none. `word` is in small letters."""
    spellings = (word, word.capitalize()) if language.words.capitalises_nouns else (word,)
    for member in language.members:
        if member.lemmas and any(one in _dictionary(member.lemmas) for one in spellings):
            return True
    return any(_zipf(word, member.frequencies) for member in language.members if not member.lemmas)


def commonness(word: str, language: Language) -> float:
    """The Zipf frequency, or 0 for a word that comes less than once in a million."""
    return max(_zipf(word, member.frequencies) for member in language.members)


def _zipf(word: str, code: str) -> float:
    from wordfreq import get_frequency_dict

    share = get_frequency_dict(code, "small").get(word.casefold()) if code else None
    return round(log10(share) + 9, 2) if share else 0


@cache
def _dictionary(code: str) -> Mapping[str, str]:
    from simplemma.strategies import DefaultDictionaryFactory

    return DefaultDictionaryFactory().get_dictionary(code)
