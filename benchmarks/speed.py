"""Time whole processes side by side, and print ratios and peak memory: python benchmarks/speed.py BOOK

The cache is filled from another text first, and holds nothing of the book unless that is said to be opened
again. With Rscript and quanteda on the PATH, quanteda's count is timed too. It needs `os.wait4`, which Windows lacks.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import inputs
import screen

ROUNDS = 5
HERE = Path(__file__).parent
VIA = ("-m", "via_tui")
AGAIN = "again.txt"


def measure(arguments):
    """Seconds on the clock, and peak memory in MiB."""
    start = time.perf_counter()
    process = subprocess.Popen(
        arguments if arguments[0] == "Rscript" else [sys.executable, *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"This failed: {arguments}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def measure_new(arguments, folder):
    """The same, for a text that is new to the cache, unless it is the one that is opened again."""
    if folder / AGAIN not in arguments:
        forget_texts(folder)
    return measure(arguments)


def forget_texts(folder):
    for path in (folder / "cache").glob("text-*"):
        path.unlink()


def opening_twice(book, folder):
    forget_texts(folder)
    return screen.opening(book) | {"again": screen.opening(book)["ready"]}


def cases(book, folder):
    """The arguments of each process, and its target."""
    tree = ("--key", "war", "--depth", "5", "--format", "json")
    ten, common = inputs.repeated(book, 10, folder), inputs.common_words(book)[200:]
    again, dictionary = Path(shutil.copy(book, folder / AGAIN)), folder / "themes.yml"
    in_quanteda = ("Rscript", HERE / "count.R")
    measure((*VIA, "export", book, *(f"--key={word}" for word in common[:5]), "-o", dictionary))

    def keys(number):
        return (*VIA, "tree", book, "--format", "json", *(f"--key={word}" for word in common[:number]))

    return {
        "The peer: NLTK, Snowball and a concordance": ((HERE / "peer.py", book), ""),
        "`via --help`": ((*VIA, "--help"), "1.5"),
        "`via roots`": ((*VIA, "roots", book, "--format", "json"), "3, 300 MiB"),
        "`via tree`, depth 5": ((*VIA, "tree", book, *tree), "6"),
        "The same, opened again": ((*VIA, "tree", again, *tree), "3"),
        "`via tree`, depth 1, opened again": ((*VIA, "tree", again, "--key=peace"), "3"),
        "`via counts`, with a dictionary of five trees": (
            (*VIA, "counts", book, "--thesaurus", dictionary),
            "⅓ of quanteda",
        ),
        **({"quanteda, with the same": ((*in_quanteda, book, dictionary), "")} if shutil.which("Rscript") else {}),
        "`via themes`": ((*VIA, "themes", book, "--format", "json"), "9"),
        "`via stats`": ((*VIA, "stats", book), "8"),
        "`via stats --topic segments`": ((*VIA, "stats", book, "--topic", "segments"), "8"),
        "`via stats --topic entropy`": ((*VIA, "stats", book, "--topic", "entropy"), "40, 1 GiB"),
        "`via roots`, ten times the book": ((*VIA, "roots", ten, "--format", "json"), "11 × the book, 1 GiB"),
        "`via tree`, ten times the book": ((*VIA, "tree", ten, *tree), "11 × the book, 1 GiB"),
        "`via tree`, a million entries": (
            (*VIA, "tree", book, *tree, "--thesaurus", inputs.huge_thesaurus(book, folder)),
            "20, 1.5 GiB",
        ),
        "`via counts`, 500 files": ((*VIA, "counts", inputs.small_files(book, 500, folder), "--key=war"), ""),
        "`via counts`, 1,000 files": ((*VIA, "counts", inputs.small_files(book, 1000, folder), "--key=war"), "linear"),
        "`via tree`, 250 keys": (keys(250), ""),
        "`via tree`, 500 keys": (keys(500), "linear"),
    }


def main(book, folder):
    os.environ.update(VIA_CACHE_DIR=str(folder / "cache"), VIA_DATA_DIR=str(folder), VIA_CONFIG_DIR=str(folder))
    floor = (HERE / "floor.py", book)
    other = folder / "other.txt"
    other.write_text(book.read_text("utf-8")[::-1][:1_000_000], "utf-8")
    english = "--language=en"  # Backwards it is in no language, and would leave English's tables out of the cache.
    print(f"The first `via themes`, with an empty cache: {measure((*VIA, 'themes', other, english))[0]:.1f} s")
    work = cases(book, folder)
    cold, _ = measure(
        [other if one == book else one for one in work["`via tree`, a million entries"][0]] + ["--mode=D", english]
    )
    print(f"The first reading of a million entries: {cold:.1f} s\n")

    # The machine's speed drifts, so each run is divided by a floor that was taken just before it.
    print("| Work | Seconds | Floors | Peak MiB | Target |\n|---|---|---|---|---|")
    floors = []
    for name, (arguments, target) in work.items():
        if folder / AGAIN in arguments:
            measure(arguments)
        runs = [(measure(floor)[0], *measure_new(arguments, folder)) for _ in range(ROUNDS)]
        floors += [unit for unit, _, _ in runs]
        seconds, ratio = median(taken for _, taken, _ in runs), median(taken / unit for unit, taken, _ in runs)
        print(f"| {name} | {seconds:.2f} | {ratio:.1f} | {max(peak for *_, peak in runs):.0f} | {target} |", flush=True)
    openings = [(measure(floor)[0], opening_twice(book, folder)) for _ in range(ROUNDS)]
    for stage, name, target in (
        ("first paint", "first paint", 3),
        ("ready", "answering keys", 8),
        ("again", "opened again", 3),
    ):
        seconds, ratio = median(one[stage] for _, one in openings), median(one[stage] / unit for unit, one in openings)
        print(f"| The screen, {name} | {seconds:.2f} | {ratio:.1f} | | {target} |")
    print(f"\nThe floor took {median(floors):.2f} s, from {min(floors):.2f} to {max(floors):.2f}.")


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit("Name a long plain text, such as War and Peace: make bench BOOK=FILE")
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))
