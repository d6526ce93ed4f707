"""From an inflected form to its dictionary form: angels, went, loveth, call'd."""

from via_tui.engine.roots.endings import Ending, Step, endings
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon
from via_tui.engine.roots.tables import read_table

IRREGULAR = {form: lemma for lemma, *forms in read_table("irregular.txt") for form in forms}


def uninflect(word: str, lexicon: Lexicon) -> Step | None:
    """The step to a known word of which `word` is an inflection."""
    listed = lexicon.lemmas.get(word)
    if word in IRREGULAR:
        lemma: str | None = IRREGULAR[word]
    elif listed is None:
        lemma = _by_rule(word, lexicon)
    elif listed == word:
        lemma = None
    else:
        lemma = _checked(word, listed, lexicon)
    return Step(lemma, "is a form of") if lemma and lemma != word else None


def _checked(word: str, listed: str, lexicon: Lexicon) -> str | None:
    """simplemma's answer, unless Roget knows better: singing is not singe, and wicked is not wick."""
    regular = [
        (ending, base) for ending in endings("inflections.txt").of(word) for base in ending.bases(word)
    ]
    fitting = [base for ending, base in regular if _fits(ending, base, lexicon)]
    if fitting and (listed not in lexicon.heads or any(base == listed for _, base in regular)):
        return max(fitting, key=lambda base: lexicon.senses(base) * (3 if base == listed else 1))
    if word in lexicon.heads and not word.endswith("s") and not lexicon.related(word, listed):
        return listed if "v" in lexicon.parts.get(listed, "") and not regular else None
    return listed


def _fits(ending: Ending, base: str, lexicon: Lexicon) -> bool:
    return not set(ending.parts).isdisjoint(lexicon.parts.get(base, ""))


def _by_rule(word: str, lexicon: Lexicon) -> str | None:
    """For a word that no dictionary lists, the likeliest known word under a regular or an old ending."""
    found = [
        (fits, base)
        for ending in endings("inflections.txt").of(word)
        for base in ending.bases(word)
        if base in lexicon.lemmas and base not in function_words()
        if (fits := _fits(ending, base, lexicon))
        or (ending.test == "known" and (base in lexicon.heads or len(base) > 4))
        or (ending.test == "old" and lexicon.lemmas[base] != base)
    ]
    return max(found, key=lambda pair: pair[0])[1] if found else None
