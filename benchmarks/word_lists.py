"""Score twenty drafts by the verdicts in word_lists.tsv: python benchmarks/word_lists.py FOLDER [NAME=VALUE ...]

FOLDER has the books in texts/, and the settings are as in themes.py. The verdicts are model-labelled. A word that
belongs is one that a reader of the printed list would not strike out. Words without a verdict are named at the end.
"""

import sys
from collections import Counter, defaultdict
from pathlib import Path

from themes import Book, read, varied

from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.drafting.tuning import TUNED
from via_tui.engine.encoder.choice import ModelChoice

KEPT_OUT = ("opposite", "name", "look-alike")


def verdicts_by_book():
    books = defaultdict(lambda: defaultdict(dict))
    for row in read(Path(__file__).with_suffix(".tsv")):
        books[row["book"]][row["theme"], row["keys"]].update(dict.fromkeys(row["words"].split(), row["verdict"]))
    return books


def print_row(name, words, uses):
    strike = words.total() - words["belongs"] - words[None]
    share = sum(uses[verdict] for verdict in KEPT_OUT) / uses.total()
    print(f"| {name} | {words.total()} | {strike} | {uses.total()} | {share:.1%} |", flush=True)


def main(folder, tuning):
    print("| Theme | Words | To strike out | Uses | Opposites, names and look-alikes |\n|---|---|---|---|---|")
    model, all_words, all_uses, unlabelled = ModelChoice().load(), Counter(), Counter(), []
    for name, themes in verdicts_by_book().items():
        book = Book(folder / "texts" / name, model, tuning)
        for (theme, keys), verdicts in themes.items():
            words, uses = Counter(), Counter()
            for word in book.counted(book.drafted({"theme": theme, "keys": keys})).words:
                words[verdicts.get(word.word)] += 1
                uses[verdicts.get(word.word)] += word.count
                if word.word not in verdicts:
                    unlabelled.append(f"{word.word} ({theme})")
            print_row(theme, words, uses)
            all_words += words
            all_uses += uses
    print_row("All", all_words, all_uses)
    print(f"\nWithout a verdict: {', '.join(unlabelled) or 'none'}")


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1], "texts").is_dir():
        sys.exit(__doc__)
    with one_blas_thread():
        main(Path(sys.argv[1]), varied(TUNED, sys.argv[2:]))
