"""How a language inflects, spells and names, as its file words.toml says."""

import tomllib
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class WordRules:
    articles: frozenset[str] = frozenset()
    """What stands before a common noun, but seldom before a name."""
    titles: frozenset[str] = frozenset()
    """What stands before a person's name."""
    capitalises_nouns: bool = False
    """So a capital tells Macht (power) from macht (makes)."""
    nouns_by_their_capital: frozenset[str] = frozenset()
    """Function words that are nouns where they have a capital: würde (would) and Würde (dignity)."""
    closes_compounds: bool = False
    """A compound is one word, which inflects like its last part."""
    plurals: frozenset[str] = frozenset()
    """Endings that make a noun's plural, and also a rarer form of a verb."""
    endings: frozenset[str] = frozenset()
    """Inflections to cut from a word that the dictionary lacks, such as a name."""
    clitics: frozenset[str] = frozenset()
    """Pronouns that are written on to a verb: temerlo, dirgli."""
    dropped_endings: frozenset[str] = frozenset()
    """What to add to an unknown word, if that makes a known one."""
    older_spellings: tuple[str, ...] = ()
    """Each is some letters, a space, and how they are written today. It is tried on an unknown word."""
    same_letters: tuple[str, ...] = ()
    """Each is two letters that writers do not keep apart, with a space between."""
    negations: frozenset[str] = frozenset()
    """Prefixes and suffixes that make a word's opposite, with a hyphen where the word goes."""
    before_a_word: str = ""
    """After an article the model reads a lone word more by its meaning, and less by its spelling."""


def joined_word_rules(files: list[str]) -> WordRules:
    """From a file for each member of a language. Lists of words are joined, and the other rules are the first's."""
    rules: dict[str, Any] = {}
    for place, file in enumerate(files):
        for name, value in tomllib.loads(file).items():
            if isinstance(getattr(WordRules, name), frozenset):
                rules[name] = frozenset(value.split()).union(rules.get(name, ()))
            elif place == 0:
                rules[name] = tuple(value) if isinstance(value, list) else value
    return WordRules(**rules)
