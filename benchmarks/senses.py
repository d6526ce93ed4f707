"""How often fit puts a right head first, on the model-labelled words of senses.csv, and how fast it is.

    python benchmarks/senses.py FOLDER [--labels FILE] [--part tuning|held-out] [--errors] [--without-each]

FOLDER holds the books, named as in the column `text`, with .txt. docs/methods-themes.md says which they are.
Do not tune on the held-out part.
"""

import argparse
import csv
from pathlib import Path
from statistics import mean
from unittest.mock import patch

from via_tui import Analysis, analyse
from via_tui.engine.search.fit import WEAK, Fit
from via_tui.engine.search.fit.signals import SIGNAL_WEIGHTS

Cases = dict[str, set[str]]
"""The right heads of some words."""
Ranking = list[tuple[float, bool]]
"""The fit of each head, best first, and whether the head is right."""


def read_books(labels: Path, folder: Path, part: str) -> dict[Analysis, Cases]:
    books: dict[str, Cases] = {}
    with labels.open(encoding="utf-8") as file:
        for row in csv.DictReader(file, delimiter="\t" if labels.suffix == ".tsv" else ","):
            if row.get("part", part) == part:
                books.setdefault(row["text"], {})[row["word"]] = set(row["heads"].replace(",", " ").split())
    return {analyse(folder / f"{name}.txt"): cases for name, cases in books.items()}


def rank(books: dict[Analysis, Cases], errors: bool = False) -> list[Ranking]:
    """Only the heads that list a word as it is spelled are ranked."""
    rankings = []
    for analysis, cases in books.items():
        fit = Fit(analysis.counts)
        for word, right in cases.items():
            listed = {id_ for id_, _ in analysis.thesaurus.lookup(word)}
            senses = [sense for sense in fit.senses(analysis.vocabulary.require(word)) if sense[0].id in listed]
            rankings.append([(value, head.id in right) for head, value in senses])
            if errors and senses[0][0].id not in right:
                print(f"  {analysis.text.title}, {word}: {senses[0][0].label}, not", *sorted(right))
    return rankings


def accuracy(rankings: list[Ranking]) -> str:
    first, three = (mean(any(right for _, right in one[:top]) for one in rankings) for top in (1, 3))
    return f"first {first:.2f}, top three {three:.2f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--labels", type=Path, default=Path(__file__).with_suffix(".csv"))
    parser.add_argument("--part", choices=["tuning", "held-out"], default="tuning")
    parser.add_argument("--errors", action="store_true")
    parser.add_argument("--without-each", action="store_true")
    options = parser.parse_args()

    books = read_books(options.labels, options.folder, options.part)
    rankings = rank(books, options.errors)
    print(f"{len(rankings)} words: {accuracy(rankings)}")
    cut = mean(fit < WEAK for one in rankings for fit, right in one if not right)
    kept = mean(any(right and fit >= WEAK for fit, right in one) for one in rankings)
    print(f"A threshold of {WEAK} cuts {cut:.2f} of the wrong heads, and keeps a right one for {kept:.2f} of the words")
    for signal in SIGNAL_WEIGHTS if options.without_each else ():
        with patch.dict(SIGNAL_WEIGHTS, {signal: 0}):
            print(f"Without {signal}: {accuracy(rank(books))}")


if __name__ == "__main__":
    main()
