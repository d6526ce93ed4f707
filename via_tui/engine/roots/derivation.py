"""From a derived word to the word it is made of: angelic, strongly, darkness."""

from enum import IntEnum

from via_tui.engine.roots.endings import Ending, Endings, Step
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon
from via_tui.engine.roots.rule_file import RuleFile, built_in

SHORT_BASE, SHORT_ENDING = 3, 2
"""Many words fall into two pieces this short by chance: ear and early."""
LONG_BASE = 6
"""Few words begin with one this long by chance."""
MUCH_COMMONER, MUCH_RARER = 0.45, -0.75
"""Differences in Zipf frequency: about three times as common, and a sixth as common."""
MANY_SENSES = 6
INFLECTING = ("s", "men", "ed", "ing", "est")
"""These make a form of the base, even where a dictionary gives it an entry of its own: building."""


class Certainty(IntEnum):
    """How sure it is that a word means what its base does. data/suffixes.txt explains the grades."""

    NONE = 0
    ANY = 1
    NEAR = 2
    PLAIN = 3
    RARE = 4
    RELATED = 5
    CLOSE = 6


def read_suffixes(table: RuleFile | None) -> Endings:
    return Endings(table or built_in("suffixes.txt"), [grade.name.lower() for grade in Certainty if grade])


def underive(word: str, suffixes: Endings, lexicon: Lexicon) -> Step | None:
    """The step to the base with the best evidence, of those that have enough for their ending."""
    found = [
        (evidence, base, ending.letters)
        for ending in suffixes.of(word)
        for base in _known(ending.bases(word), lexicon)
        if (evidence := _evidence(word, ending, base, lexicon)) >= Certainty[ending.test.upper()]
    ]
    if not found:
        return None
    evidence, base, letters = max(found, key=lambda one: (one[0], lexicon.senses(one[1]), len(one[2])))
    derives = letters not in INFLECTING
    if evidence >= Certainty.RELATED:
        return Step(base, f"ends in -{letters} and shares a head in Roget with", derives)
    return Step(base, f"is made with the ending -{letters} from", derives)


def _known(bases: list[str], lexicon: Lexicon) -> list[str]:
    """Roget's words if there are any, since simplemma also knows obsolete spellings such as answere."""
    known = [base for base in bases if base in lexicon.lemmas]
    return [base for base in known if base in lexicon.heads] or known


def _evidence(word: str, ending: Ending, base: str, lexicon: Lexicon) -> Certainty:
    senses = lexicon.senses(word)
    if base not in lexicon.heads:
        if len(base) < LONG_BASE or base in function_words():
            return Certainty.NONE
        return Certainty.PLAIN if senses else Certainty.RARE
    if not lexicon.can_be(base, ending.parts):
        return Certainty.NONE
    shared = lexicon.shared_heads(word, base)
    if base in function_words() and (not shared or len(base) <= SHORT_BASE or len(word) < LONG_BASE):
        return Certainty.NONE
    if _has_left_its_base(word, ending, base, lexicon):
        return Certainty.NONE
    if len(base) < LONG_BASE and _only_looks_derived(word, ending, base, lexicon):
        return Certainty.NONE
    if shared:
        return Certainty.CLOSE if 2 * shared > senses else Certainty.RELATED
    if not senses:
        by_chance = len(base) <= SHORT_BASE and (word not in lexicon.lemmas or not ending.parts)
        return Certainty.PLAIN if by_chance else Certainty.RARE
    if len(base) <= SHORT_BASE and len(ending.letters) <= SHORT_ENDING:
        return Certainty.NONE
    if lexicon.can_be(word, "v") or lexicon.lemmas.get(word + "ed") == word:
        return Certainty.ANY  # A word that has become a verb has left its base behind: chatter, shower.
    if senses <= 2:
        return Certainty.PLAIN
    return Certainty.NEAR if lexicon.are_neighbours(word, base) else Certainty.ANY


def _has_left_its_base(word: str, ending: Ending, base: str, lexicon: Lexicon) -> bool:
    """Whether the word has outgrown its base, so that few who use it think of that: important, supper."""
    if ending.letters in (*INFLECTING, "ly"):
        return False
    lead = lexicon.commonness(word) - lexicon.commonness(base)
    if ending.letters == "er" and len(base) <= SHORT_BASE:  # A doer is rarer than the deed.
        return lead > 0
    return lead > 2 * MUCH_COMMONER and lexicon.senses(base) >= MANY_SENSES and lexicon.shared_heads(word, base) <= 1


def _only_looks_derived(word: str, ending: Ending, base: str, lexicon: Lexicon) -> bool:
    """Whether the word is too common, or has too many senses of its own, to be derived from this short base."""
    senses, base_senses = lexicon.senses(word), lexicon.senses(base)
    if len(ending.letters) <= SHORT_ENDING and senses > base_senses + 1:  # memory, memo
        return True
    if ending.letters in INFLECTING:
        return False
    shared = lexicon.shared_heads(word, base)
    lead = lexicon.commonness(word) - lexicon.commonness(base)
    own_senses = senses - shared
    if ending.letters == "ly" and lead <= 0:  # hardly, lively
        return len(base) <= SHORT_BASE + 1 and own_senses >= 2 and base_senses > MANY_SENSES
    if len(ending.letters) > SHORT_ENDING:
        return lead > (MUCH_COMMONER if shared else 0) and own_senses >= 2  # business, probable
    if lead > MUCH_COMMONER * (1 + shared):  # A base is the commoner word, unless the heads say otherwise: music, muse.
        return True
    # A word of many senses meets another in one head by chance: signal, sign.
    return shared == 1 and base_senses >= MANY_SENSES and lead > MUCH_RARER and ending.parts != "a"
