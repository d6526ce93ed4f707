"""How often attribution is right: python benchmarks/authors.py FOLDER

FOLDER has the six books that are named below. The Federalist is Project Gutenberg 1404.
"""

import random
import sys
import tempfile
from pathlib import Path
from statistics import mean

import numpy as np

from via_tui.commands.running import begin
from via_tui.engine.base.messages import AND
from via_tui.engine.session.open import open_workspace
from via_tui.engine.style.authorship import attribute
from via_tui.engine.style.topics import stream_of
from via_tui.engine.text import read_text

BOOKS = "dubliners.txt federalist.txt hamlet.xml moby-dick.txt paradise-lost.txt war-and-peace.txt"
HAMILTON = [1, *range(6, 10), 11, 12, 13, 15, 16, 17, *range(21, 37), 59, 60, 61, *range(65, 86)]
MADISON, JAY, DISPUTED = [10, 14, *range(37, 49)], [2, 3, 4, 5, 64], "49-58,62,63"
FEATURES = ("words", "distributions")
PIECES, DEALS = 12, 20


def attributed(opened, groups, features, unknown=None):
    known = AND.join(f"{name}={','.join(map(str, sections))}" for name, sections in groups.items())
    calls = [("style known", known), ("style features", features)]
    analysis = begin(opened, [*calls, ("style unknown", unknown)] if unknown else calls).analysis
    return attribute(stream_of(analysis), analysis.decisions.style)


def right_of(opened, groups):
    size = sum(map(len, groups.values()))
    return [f"{round(attributed(opened, groups, one).accuracy * size)} of {size}" for one in FEATURES]


def in_pieces(folder, length, scratch):
    """Evenly spaced pieces of each book, as files of one paragraph, and the sections that are each book's."""
    files, groups = [], {}
    for name in BOOKS.split():
        text = read_text([folder / name])
        groups[Path(name).stem] = range(len(files) + 1, len(files) + PIECES + 1)
        for first in np.linspace(0, len(text) - length - 1, PIECES).astype(int):
            files.append(scratch / f"{length}-{len(files)}.txt")
            files[-1].write_text(" ".join(text.body[text.starts[first] : text.starts[first + length]].split()), "utf-8")
    return open_workspace(files, reading={"kind": "prose"}), groups


def rows(folder, scratch):
    papers, two = open_workspace([folder / "federalist.txt"]), {"Hamilton": HAMILTON, "Madison": MADISON}
    verdicts = [attributed(papers, two, one, DISPUTED).verdicts for one in FEATURES]
    yield "Disputed papers given to Madison", *(sum(one.group == "Madison" for one in some) for some in verdicts)
    yield "Leave-one-out accuracy", *right_of(papers, two)
    yield "With Jay too", *right_of(papers, two | {"Jay": JAY})
    deals = (random.Random(seed).sample(HAMILTON + MADISON, len(HAMILTON + MADISON)) for seed in range(DEALS))
    halves = (attributed(papers, {"A": dealt[::2], "B": dealt[1::2]}, FEATURES[0]).accuracy for dealt in deals)
    yield "Dealt at random into two halves", f"{mean(halves):.2f}", ""
    for length in (2000, 500):
        yield f"Six books, pieces of {length:,} words", *right_of(*in_pieces(folder, length, scratch))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    print("| Test | Function words | Distributions |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for row in rows(Path(sys.argv[1]), Path(scratch)):
            print(f"| {' | '.join(map(str, row))} |", flush=True)
