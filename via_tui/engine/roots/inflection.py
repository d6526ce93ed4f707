"""From an inflected form to its dictionary form: angels, went, loveth, call'd."""

import re

from via_tui.engine.roots.endings import Endings, Step
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon
from via_tui.engine.roots.rule_file import built_in, read_table

PLURAL = re.compile(r"...[b-hj-np-rtv-z]s$")
INFLECTIONS = Endings(built_in("inflections.txt"), ("known", "old", "part"))
IRREGULAR = {form: lemma for lemma, *forms in read_table("irregular.txt") for form in forms or [lemma]}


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


def guess_singular(word: str, lexicon: Lexicon) -> Step | None:
    """For jargon and names that no dictionary has, the step from what looks like a plural."""
    if word not in lexicon.lemmas and PLURAL.search(word) and word[:-1] not in function_words():
        return Step(word[:-1], "looks like the plural of")
    return None


def is_irregular(word: str, lexicon: Lexicon) -> bool:
    """Whether the word is an inflection by a change of its stem, as found is of find."""
    step = uninflect(word, lexicon)
    return step is not None and all(base != step.word for base, _ in _regular_bases(word))


def _regular_bases(word: str) -> list[tuple[str, str]]:
    """Each word that this could be a regular inflection of, and the parts of speech it would have to be."""
    return [(base, end.parts) for end in INFLECTIONS.of(word) for base in end.bases(word)]


def _checked(word: str, listed: str, lexicon: Lexicon) -> str | None:
    """simplemma's answer, unless Roget knows better: singing is not singe, and wicked is not wick."""
    regular = _regular_bases(word)
    is_regular = any(base == listed for base, _ in regular)
    if listed in function_words() and not (is_regular and (len(listed) > 3 or word.endswith("s"))):
        return None  # wills is will, but offing is not off
    if word.endswith("eed") and lexicon.can_be(word, "v"):  # feed and seed, but not freed
        return None
    fitting = [base for base, parts in regular if lexicon.can_be(base, parts)]
    if fitting and (is_regular or listed not in lexicon.heads):
        return max(fitting, key=lambda base: lexicon.senses(base) * (3 if base == listed else 1))
    if word in lexicon.heads and listed not in lexicon.heads:
        return listed if is_regular and len(listed) > 4 else None
    if is_regular and not word.endswith("s") and lexicon.senses(word) > 1:
        return listed if lexicon.shared_heads(word, listed) else None
    return listed


def _by_rule(word: str, lexicon: Lexicon) -> str | None:
    """For a word that no dictionary lists, the likeliest known word under a regular or an old ending."""
    found = [
        (fits, lexicon.can_be(lexicon.lemmas[base], "v"), lexicon.senses(lexicon.lemmas[base]), base)
        for ending in INFLECTIONS.of(word)
        for base in ending.bases(word)
        if base in lexicon.lemmas and base not in function_words()
        if (fits := lexicon.can_be(lexicon.lemmas[base] if ending.test == "old" else base, ending.parts))
        or (ending.test == "known" and (base in lexicon.heads or len(base) > 4))
    ]
    return max(found)[-1] if found else None
