"""Time whole processes side by side, and print ratios and peak memory: python benchmarks/speed.py BOOK

The cache is filled from another text first. It needs `os.wait4`, which Windows lacks.
"""

import os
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


def measure(arguments):
    """Seconds on the clock, and peak memory in MiB."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"This failed: {arguments}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def cases(book, folder):
    """The arguments of each process, and its target."""
    tree = ("--key", "war", "--depth", "5", "--format", "json")
    ten, common = inputs.repeated(book, 10, folder), inputs.common_words(book)[200:]

    def keys(number):
        return (*VIA, "tree", book, "--format", "json", *(f"--key={word}" for word in common[:number]))

    return {
        "The peer: NLTK, Snowball and a concordance": ((HERE / "peer.py", book), ""),
        "`via --help`": ((*VIA, "--help"), "1.5"),
        "`via roots`": ((*VIA, "roots", book, "--format", "json"), "5, 300 MiB"),
        "`via tree`, depth 5": ((*VIA, "tree", book, *tree), "9"),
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
    floor, work = (HERE / "floor.py", book), cases(book, folder)
    other = folder / "other.txt"
    other.write_text(book.read_text("utf-8")[::-1][:1_000_000], "utf-8")
    print(f"The first `via themes`, with an empty cache: {measure((*VIA, 'themes', other))[0]:.1f} s")
    cold, _ = measure(
        [other if one == book else one for one in work["`via tree`, a million entries"][0]] + ["--mode=D"]
    )
    print(f"The first reading of a million entries: {cold:.1f} s\n")

    # The machine's speed drifts, so each run is divided by a floor that was taken just before it.
    print("| Work | Seconds | Floors | Peak MiB | Target |\n|---|---|---|---|---|")
    floors = []
    for name, (arguments, target) in work.items():
        runs = [(measure(floor)[0], *measure(arguments)) for _ in range(ROUNDS)]
        floors += [unit for unit, _, _ in runs]
        seconds, ratio = median(taken for _, taken, _ in runs), median(taken / unit for unit, taken, _ in runs)
        print(f"| {name} | {seconds:.2f} | {ratio:.1f} | {max(peak for *_, peak in runs):.0f} | {target} |", flush=True)
    openings = [(measure(floor)[0], screen.opening(book)) for _ in range(ROUNDS)]
    for stage, name, target in (("first paint", "first paint", 3), ("ready", "answering keys", 8)):
        seconds, ratio = median(one[stage] for _, one in openings), median(one[stage] / unit for unit, one in openings)
        print(f"| The screen, {name} | {seconds:.2f} | {ratio:.1f} | | {target} |")
    print(f"\nThe floor took {median(floors):.2f} s, from {min(floors):.2f} to {max(floors):.2f}.")

    for title, path, keys in (("One key", book, 1), ("500 keys", book, 500), ("1,000 files", folder / "1000-files", 1)):
        print(f"\n{title}, depth 5. From a key press to its last frame:")
        screen.print_key_times(screen.key_times(path, keys))


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit("Name a long plain text, such as War and Peace: make bench BOOK=FILE")
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1]), Path(scratch))
