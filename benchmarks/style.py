"""Time the statistics of style as whole processes, in turn with floor.py, and print ratios and peak memory.

    python benchmarks/style.py BOOK

Times are the median CPU time of several rounds, with VIA's cache filled. It needs `os.wait4`, which Windows lacks.
"""

import os
import subprocess
import sys
from pathlib import Path
from statistics import median

ROUNDS = 3
VIA = "import sys; from via_tui.cli import main; sys.exit(main(sys.argv[1:]))"
EVERY_DISTRIBUTION = """
import sys
from pathlib import Path
from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Style
from via_tui.engine.style import distributions, topics
from via_tui.engine.text import read_text
from via_tui.engine.thesaurus import default_thesaurus

stream = topics.stream_of(Analysis(read_text([Path(sys.argv[1])]), default_thesaurus()))
distributions.summaries(stream, Style())
for measure in distributions.MEASURES:
    distributions.sections(stream, Style(measure=measure))
    distributions.segments(stream, Style(measure=measure))
"""


def measure(name: str, arguments: list[str]) -> tuple[float, float]:
    """Seconds of CPU time, and peak memory in MiB."""
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{name} failed.")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main(book: str) -> None:
    cases = {
        "floor.py": [str(Path(__file__).with_name("floor.py")), book],
        "via stats": ["-c", VIA, "stats", book],
        "via stats --topic segments": ["-c", VIA, "stats", book, "--topic", "segments"],
        "All eleven, by section and five segment sizes": ["-c", EVERY_DISTRIBUTION, book],
        "via stats --topic entropy": ["-c", VIA, "stats", book, "--topic", "entropy"],
    }
    measure("via stats", cases["via stats"])  # Fills the cache.
    rounds = [{name: measure(name, arguments) for name, arguments in cases.items()} for _ in range(ROUNDS)]
    seconds = {name: median(one[name][0] for one in rounds) for name in cases}
    print("| Process | Seconds | Times the floor | Peak MiB |\n|---|---|---|---|")
    for name, taken in seconds.items():
        print(f"| {name} | {taken:.2f} | {taken / seconds['floor.py']:.1f} | {max(r[name][1] for r in rounds):.0f} |")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(sys.argv[1])
