"""Time drafts as whole processes, in floors: python benchmarks/drafts.py BOOK [THEME THEME]"""

import os
import sys
import tempfile
from pathlib import Path
from statistics import median

from speed import HERE, VIA, measure

ROUNDS = 3


def main(book, folder, first="Ships=ship,boat", second="Death=death,grave"):
    cache, session = folder / "cache", folder / "book.via"
    os.environ.update(VIA_CACHE_DIR=str(cache), VIA_DATA_DIR=str(folder), VIA_CONFIG_DIR=str(folder))
    measure((*VIA, "draft", book, "--theme", first, "--save", session))  # It fills the cache and fetches the model.

    def without_vectors():
        for file in cache.glob("vectors-*"):
            file.unlink()

    cases = {
        "The very first draft, with no vectors cached": (without_vectors, ("draft", book, "--theme", first), 60),
        "A further theme": (list, ("draft", book, "--theme", second), 20),
        "Counting a saved session": (list, ("counts", session), 9),
        "Ten found themes": (list, ("draft", book), ""),
    }
    print("| Work | Floors | Target | Seconds | Peak MiB |\n|---|---|---|---|---|")
    for name, (prepare, arguments, target) in cases.items():
        runs = []
        for _ in range(ROUNDS):
            prepare()
            runs.append((measure((HERE / "floor.py", book))[0], *measure((*VIA, *arguments, "--format", "json"))))
        seconds, ratio = median(taken for _, taken, _ in runs), median(taken / unit for unit, taken, _ in runs)
        print(f"| {name} | {ratio:.1f} | {target} | {seconds:.1f} | {max(peak for *_, peak in runs):.0f} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 4) or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch), *sys.argv[2:])
