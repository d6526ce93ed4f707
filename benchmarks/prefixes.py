"""How often the prefix test is right on the model-labelled words of prefixes.csv, and how fast it is.

    python benchmarks/prefixes.py [--errors]

docs/prefixes.md says how the words were drawn. Errors are shown for the tuning half only: do not tune on the other.
"""

import csv
import random
import sys
import time
from pathlib import Path

from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.roots.prefixes.table import SIGNS, default_table
from via_tui.engine.roots.rule_file import RuleFile


def accuracy(prefixes: Prefixes, half: str) -> None:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8") as file:
        labels = {row["word"]: row["prefixed"] for row in csv.DictReader(file) if row["half"] == half}
    shares = []
    for label in "yes", "no":
        words = [word for word in labels if labels[word] == label]
        wrong = [word for word in words if bool(prefixes.split(word)) != (label == "yes")]
        shares.append(1 - len(wrong) / len(words))
        print(f"{half}, prefixed {label}: {len(words) - len(wrong)} of {len(words)} right")
        if half == "tuning" and "--errors" in sys.argv:
            print("  wrong:", *wrong)
    print(f"{half}: mean of the two {sum(shares) / 2:.1%}; {list(labels.values()).count('arguable')} arguable left out")


def speed(count: int = 50_000) -> None:
    words = random.Random(1972).sample(sorted(english().lemmas), count)
    start = time.process_time()
    found = sum(map(bool, map(Prefixes().split, words)))
    print(f"{count} words, {found} prefixed, in {time.process_time() - start:.2f} s")


if __name__ == "__main__":
    accuracy(Prefixes(), "tuning")
    accuracy(Prefixes(), "held-out")
    speed()
    print("Without the lists:")
    bare = (line for line in default_table().content.splitlines() if not line.lstrip().startswith(SIGNS))
    accuracy(Prefixes(RuleFile("bare", "\n".join(bare))), "held-out")
