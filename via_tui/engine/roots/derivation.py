"""From a derived word to the word it is made of: angelic, strongly, darkness."""

from via_tui.engine.roots.endings import Ending, Step, endings
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.lexicon import Lexicon


def underive(word: str, lexicon: Lexicon) -> Step | None:
    """The step to the word's base. One that shares a head with it wins over one that only looks right."""
    likely = None
    for ending in endings("suffixes.txt").of(word):
        for base in ending.bases(word):
            if base not in lexicon.lemmas:
                continue
            if base in function_words() and (len(base) < 4 or ending.test != "safe"):
                continue
            if lexicon.related(word, base) and _may_take(ending, base, lexicon):
                return Step(base, f"has the ending -{ending.letters} and shares a head in Roget with")
            if _is_likely(word, ending, base, lexicon) and (
                likely is None or lexicon.senses(base) > lexicon.senses(likely.word)
            ):
                likely = Step(base, f"is made with the ending -{ending.letters} from")
    return likely


def _may_take(ending: Ending, base: str, lexicon: Lexicon) -> bool:
    return not ending.parts or not set(ending.parts).isdisjoint(lexicon.parts.get(base, ""))


def _is_likely(word: str, ending: Ending, base: str, lexicon: Lexicon) -> bool:
    if base in function_words():
        return False
    if ending.test == "safe":
        return base in lexicon.heads or len(base) > 4
    if ending.test == "related" or word not in lexicon.lemmas and len(base) < 5:
        return False
    if base not in lexicon.heads:
        return len(base) > 5 and word not in lexicon.heads
    if not _may_take(ending, base, lexicon):
        return False
    if ending.test == "long" and len(base) > 5:
        return True
    return word not in lexicon.heads and len(base) > 3
