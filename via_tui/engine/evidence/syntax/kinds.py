"""What kinds of word an English form can be, out of context: by the dictionary, by Roget and by its ending."""

from collections import Counter, defaultdict
from functools import cache

from via_tui.engine.evidence.syntax.grammar import english_grammar
from via_tui.engine.io.cache import cached, code_digest
from via_tui.engine.roots.inflection import IRREGULAR
from via_tui.engine.roots.lexicon import english, lexicon_stamp
from via_tui.engine.roots.word_table import WordTable, packed
from via_tui.engine.thesaurus import default_thesaurus

PARTS = ("N", "V", "Adj", "Adv")
Parts = tuple[float, ...]
"""A weight for each of PARTS."""
BY_ENDING: list[tuple[tuple[str, ...], Parts]] = [
    (("ly",), (0, 0, 0.1, 2)),
    (("tion", "sion", "ment", "ness", "ity", "ism", "ist", "ship", "ance", "ence", "er", "or"), (1, 0.02, 0.02, 0)),
    (("al", "ous", "ive", "able", "ible", "ful", "less", "ic", "ish", "ary", "ian"), (0.15, 0, 1, 0)),
    (("ed",), (0.02, 0.5, 0.5, 0)),
    (("ize", "ise", "ify", "ate"), (0.1, 1, 0.1, 0)),
    (("",), (0.6, 0.15, 0.15, 0.01)),
]
"""An ending counts as much as about one of Roget's entries, so it decides only for a word that he seldom lists."""


def kinds_of(form: str) -> dict[str, float]:
    """A weight for each kind that it can be."""
    grammar = english_grammar()
    if form in grammar.listed:
        return grammar.listed[form]
    lemmas = english().lemmas
    if "'" in form:
        spelled_out = form.replace("'", "e")  # As in arm'd and heav'n.
        if not form.endswith("'s") and spelled_out in lemmas:
            return kinds_of(spelled_out)
        if kind := next((kind for ending, kind in grammar.endings.items() if form.endswith(ending)), None):
            return {kind: 1}
    if "-" in form:
        last = kinds_of(form.rpartition("-")[2])
        return {"adjective": 1, "plural" if "plural" in last else "noun": 1}
    lemma = IRREGULAR.get(form) or lemmas.get(form, form)
    return _uninflected(form) if lemma == form else _inflected(form, lemma)


def _uninflected(form: str) -> dict[str, float]:
    noun, verb, adjective, adverb = _parts(form)
    kinds = {"plural" if _looks_plural(form) else "noun": noun, "adjective": adjective, "adverb": adverb}
    if form.endswith("ing"):
        return kinds | {"gerund": verb}
    if form.endswith(("eth", "est")):
        return kinds | {"finite": verb}
    past = verb if form.endswith("ed") else verb / 30  # Some verbs do not change: put, set, come.
    return kinds | {"plain": verb * 0.7, "present": verb * 0.3, "finite": past, "participle": past}


def _inflected(form: str, lemma: str) -> dict[str, float]:
    noun, verb, adjective, _ = _parts(lemma)
    own_noun, _, own_adjective, own_adverb = _entries(form)
    if form.endswith("s"):
        return {"plural": noun + own_noun + adjective / 10, "finite": verb / 2}
    if form.endswith("ing"):
        return {"gerund": verb + 3, "noun": own_noun + 0.7, "adjective": own_adjective / 2 + 0.3}
    if form.endswith(("er", "est")):
        return {"adjective": adjective + own_adjective, "noun": own_noun + 0.1, "adverb": own_adverb}
    if not form.endswith("ed") and verb < noun / 4:  # An irregular plural, such as feet.
        return {"plural": noun, "finite": verb, "participle": verb}
    past = verb / 2 + 2
    return {"finite": past, "participle": past, "adjective": own_adjective / 4 + 0.3, "noun": own_noun}


def _looks_plural(form: str) -> bool:
    return form.endswith("s") and not form.endswith(("ss", "us", "is"))


def _parts(word: str) -> list[float]:
    by_ending = next(parts for endings, parts in BY_ENDING if word.endswith(endings))
    return [entries + guess for entries, guess in zip(_entries(word), by_ending, strict=True)]


def _entries(word: str) -> list[int]:
    """How often Roget lists the word as each of PARTS."""
    return [int(count) for count in _roget_parts().get(word, "0,0,0,0").split(",")]


@cache
def _roget_parts() -> WordTable:
    def make() -> tuple[str, str]:
        found: defaultdict[str, Counter[str]] = defaultdict(Counter)
        for paragraph in (one for head in default_thesaurus().heads for one in head.paragraphs):
            for entry in (one for group in paragraph.groups for one in group if one.isalpha()):
                found[entry.lower()][paragraph.part] += 1
        return packed({word: ",".join(str(parts[part]) for part in PARTS) for word, parts in found.items()})

    return WordTable(*cached("roget-parts", f"{lexicon_stamp()} {code_digest('evidence')}", make))
