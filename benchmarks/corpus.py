"""Time a table of many short rows: python benchmarks/corpus.py BOOK [ROWS]

The rows are runs of twenty words from the book, in two groups.
"""

import csv
import os
import random
import sys
import tempfile
from pathlib import Path

from speed import VIA, measure

KEYS = "war love death horse house money night letter prayer fear food music road fire tree doctor dress child law sky"


def table(book, rows, folder):
    words, chance, path = Path(book).read_text("utf-8").split(), random.Random(1), folder / f"{rows}.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        starts = (chance.randrange(len(words) - 20) for _ in range(rows))
        csv.writer(file).writerows(
            [("side", "text"), *(("AB"[at % 2], " ".join(words[at : at + 20])) for at in starts)]
        )
    return path


def main(book, rows, folder):
    os.environ.update(VIA_DATA_DIR=str(folder), VIA_CONFIG_DIR=str(folder))
    themes = [part for key in KEYS.split() for part in ("--theme", key)]
    print("| Rows | Work | Seconds | Times `via roots` | Peak MiB |\n|---|---|---|---|---|")
    for size in (rows // 10, rows):
        text, session = table(book, size, folder), folder / f"{size}.via"
        calls = {
            "`via roots`": ("roots", text),
            "Drafting 20 themes": ("draft", text, *themes, "--save", session),
            "Counting them": ("counts", session),
            "Comparing them": ("compare", session, "--by", "side"),
        }
        figures = {name: measure((*VIA, *call, "--format", "csv")) for name, call in calls.items()}
        for name, (seconds, peak) in figures.items():
            print(
                f"| {size:,} | {name} | {seconds:.1f} | {seconds / figures['`via roots`'][0]:.1f} | {peak:.0f} |",
                flush=True,
            )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(sys.argv[1], int(sys.argv[2]) if sys.argv[2:] else 100_000, Path(scratch))
