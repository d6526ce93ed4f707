"""Score the root methods and two peers against word families, and print the table of docs/methods-words.md.

    VIA_CORPUS=FOLDER python benchmarks/roots.py

The folder holds books as texts/*.txt, and families as gold/word-families*.tsv: a headword, a tab, and its forms.
"""

import os
import sys
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from math import comb
from pathlib import Path
from statistics import fmean, harmonic_mean

import simplemma
import Stemmer

from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.methods import METHODS, make_method
from via_tui.engine.text import read_text
from via_tui.engine.thesaurus import default_thesaurus

Labeller = Callable[[str], str]


def read_families(paths: Iterable[Path]) -> dict[str, str]:
    """The headword of each form of three letters or more. A form in two families belongs to the first."""
    headwords: dict[str, str] = {}
    for path in paths:
        for row in path.read_text(encoding="utf-8").splitlines():
            headword, *members = row.split()
            for member in members:
                if len(member) >= 3 and not has_prefix(member, headword):
                    headwords.setdefault(member, headword)
    return headwords


def has_prefix(member: str, headword: str) -> bool:
    """The families put unable with able, which root groups are not meant to do."""
    return not member.startswith(headword[:2]) and member.find(headword[:3], 1) > 0


def pairs_within(labels: Iterable[Hashable]) -> int:
    return sum(comb(size, 2) for size in Counter(labels).values())


def score(label: Labeller, forms: list[str], headwords: dict[str, str]) -> tuple[float, float, float]:
    """Precision, recall and F1 over pairs of forms. A grouping that joins no right pair scores 0."""
    judged = [form for form in forms if form in headwords]
    ours, theirs = [label(form) for form in judged], [headwords[form] for form in judged]
    agreed = pairs_within(zip(ours, theirs, strict=True))
    precision, recall = (agreed / max(pairs_within(labels), 1) for labels in (ours, theirs))
    return precision, recall, harmonic_mean([precision, recall])


def labellers(forms: list[str]) -> dict[str, Labeller]:
    snowball = Stemmer.Stemmer("english").stemWord
    return {f"`{name}`": make_method(name, forms, default_thesaurus()).root for name in METHODS} | {
        "Snowball": snowball,
        "simplemma, then Snowball": lambda form: snowball(simplemma.lemmatize(form, lang="en").lower()),
    }


def main() -> None:
    corpus = Path(os.environ.get("VIA_CORPUS", ""))
    books = sorted(corpus.glob("texts/*.txt"))
    headwords = read_families(sorted(corpus.glob("gold/word-families*.tsv")))
    if not books or not headwords:
        sys.exit(__doc__)
    scores: dict[str, list[tuple[float, float, float]]] = {}
    for book in books:
        forms = [form for form in read_text([book]).forms if form not in function_words()]
        for name, label in labellers(forms).items():
            scores.setdefault(name, []).append(score(label, forms, headwords))
    print("| Method | Precision | Recall | F1 |\n|---|---|---|---|")
    for name, rows in scores.items():
        print(f"| {name} |", *(f"{fmean(column):.3f} |" for column in zip(*rows, strict=True)))


if __name__ == "__main__":
    main()
