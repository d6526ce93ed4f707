"""Large inputs, made from a real book and a seed."""

import random
import re
from collections import Counter
from pathlib import Path

ENTRIES, HEADS, WORDS = 1_000_000, 10_000, 300_000


def repeated(book: Path, times: int, folder: Path) -> Path:
    """Without its Gutenberg markers, or only the first copy would be read."""
    body = re.split(r"\*\*\* ?(?:START|END) OF.*", book.read_text("utf-8"))
    path = folder / f"{times}-times.txt"
    path.write_text(max(body, key=len) * times, "utf-8")
    return path


def small_files(book: Path, number: int, folder: Path) -> Path:
    words = book.read_text("utf-8").split()[5000:]
    (path := folder / f"{number}-files").mkdir()
    for at in range(number):
        (path / f"{at}.txt").write_text(" ".join(words[at * 250 : (at + 1) * 250]), "utf-8")
    return path


def common_words(book: Path) -> list[str]:
    return [word for word, _ in Counter(re.findall(r"\b[a-z]{3,}\b", book.read_text("utf-8"))).most_common()]


def huge_thesaurus(book: Path, folder: Path) -> Path:
    """A million entries: the book's own words, and invented ones to make up the number."""
    chance, words = random.Random(1968), common_words(book)
    words += ["".join(chance.choices("abcdefghilmnoprstu", k=chance.randint(5, 11))) for _ in range(WORDS - len(words))]
    rows = (f"{entry * HEADS // ENTRIES + 1},{chance.choice(words)}\n" for entry in range(ENTRIES))
    path = folder / "million.csv"
    path.write_text("category,word\n1,war\n" + "".join(rows), "utf-8")
    return path
