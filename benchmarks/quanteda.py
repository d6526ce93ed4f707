"""Check VIA's dictionaries against the real quanteda and Python's liwc package.

    python benchmarks/quanteda.py [--rscript PATH] [--dictionaries FOLDER] [BOOK ...]

It needs R with quanteda, jsonlite, xml2 and yaml; conda-forge has them as r-quanteda and so on. It converts some
awkward dictionaries and the whole Roget, exports keys from a sample and from each plain-text BOOK, and compares the
two programs' readings of the files in FOLDER. It fails if a file that VIA wrote differs there without a note.
"""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

import liwc

from via_tui.engine.text import read_text
from via_tui.engine.thesaurus import default_thesaurus, load_thesaurus
from via_tui.engine.thesaurus.formats.other_tools import READ_BY_QUANTEDA
from via_tui.engine.thesaurus.formats.quanteda_tokens import as_tokens
from via_tui.engine.thesaurus.formats.writing import write_thesaurus

AWKWARD = {
    "plain": "Joy: [glad, rejoic*, good cheer, café, no]\nGrief: [woe]",
    "shared names": "North: {Other: [ice]}\nSouth: {Other: [sand]}",
    "numbers": "Area 51 lore: [flying saucer]\nRoads: [route 1, 4th lane]",
    "dollars": "Cash: [hk, hk$, $, $5]",
    "a parent's words": "Weather: {__: [sky], Rain: [drizzle]}",
    "quotes": "'Say \"so\"': ['a \"b\"', 'c\\d']",
    "parentheses": "Kin (1): [child(ren), son]",
    "punctuation": "Signs: [U.K., M&A, 24/7, 'well, well', ':-)', \"'twas\"]",
    "deep": "a: {b: {c: {d: {e: {f: [x], g: [y]}}}}}",
}
SAMPLE = """The ship’s boat and the ship's crew passed away from the naïve captain’s sight.
Ships, boats and a ſhip went to war, and the war‐ship met its death. Fear came, day after day, with love.
"""
KEYS = ("ship", "war", "death", "love", "fear")
ABOUT_QUANTEDA = re.compile(r"^quanteda (?!does not know|would cut a name|merges)|left out\. \.yml keeps")
"""The notes that foretell a loss. The advice of the others is followed here."""


def ask(rscript, folder, jobs):
    (folder / "jobs.json").write_text(json.dumps(jobs, default=str), "utf-8")
    call = [rscript, Path(__file__).with_suffix(".R"), folder / "jobs.json"]
    lines = subprocess.run(call, stdout=subprocess.PIPE, encoding="utf-8", errors="replace", check=True).stdout
    return [json.loads(line) for line in lines.split("\n") if line.strip()]


def difference(thesaurus, answer):
    """The entries that only one side has. Categories are paired by their words, since the formats rename them."""
    if "error" in answer:
        return answer["error"].split("\n")[0]

    def lists(categories):
        return Counter(
            frozenset(as_tokens(word.lower().replace("_", " ")) for word in one) for one in categories if one
        )

    ours, theirs = lists(head.words for head in thesaurus.heads), lists(answer["words"].values())
    only_ours, only_theirs = (set().union(*one) for one in (ours - theirs, theirs - ours))
    if ours == theirs:
        return ""
    lost, gained = sorted(only_ours - only_theirs), sorted(only_theirs - only_ours)
    return (
        f"{theirs.total()} categories for VIA's {ours.total()}; "
        f"{len(lost)} entries lost {lost[:3]}, {len(gained)} gained {gained[:3]}"
    )


def report(name, differs, is_noted):
    """Print one result, and give whether it is a silent difference."""
    print(f"{name}: " + (f"{'noted' if is_noted else 'SILENT'}: {differs}" if differs else "the same"), flush=True)
    return bool(differs) and not is_noted


def conversions(rscript, folder):
    thesauri = {"Roget": default_thesaurus()}
    for name, content in AWKWARD.items():
        (folder / "source.yml").write_text(content, "utf-8")
        thesauri[name] = load_thesaurus([folder / "source.yml"])
    cases = []
    for name, thesaurus in thesauri.items():
        for suffix in READ_BY_QUANTEDA:
            data, notes = write_thesaurus(thesaurus, suffix)
            (file := folder / f"{name}{suffix}").write_bytes(data)
            if file.name == "Roget.ykd":  # quanteda's copy of it doubles with each nested category.
                yield report(file.name, "not tried", any("may never finish" in note for note in notes))
            else:
                cases.append((file, thesaurus, any(map(ABOUT_QUANTEDA.search, notes))))
            if suffix == ".dic":
                parse, names = liwc.load_token_parser(file)
                strays = {name for word in thesaurus.words for name in parse(word)} - set(names)
                yield report(f"{file.name} in liwc", strays or len(names) - len(set(names)), False)
    answers = ask(rscript, folder, [{"dictionary": file} for file, _, _ in cases])
    for (file, thesaurus, is_noted), answer in zip(cases, answers, strict=True):
        yield report(file.name, difference(thesaurus, answer), is_noted)


def via(*arguments):
    call = [sys.executable, "-m", "via_tui", *arguments]
    return subprocess.run(call, capture_output=True, encoding="utf-8", check=True)


def exports(rscript, folder, book, suffixes):
    """quanteda is given the text as VIA reads it, without Project Gutenberg's notices."""
    options = [f"--key={key}" for key in KEYS]
    (folder / "text.txt").write_text(read_text([book]).body, "utf-8")
    rows = json.loads(via("counts", book, *options, "--format", "json").stdout)
    ours = {key: sum(row[key] for row in rows) for key in rows[0] if key.lower() in KEYS}
    files = [folder / f"export{suffix}" for suffix in suffixes]
    notes = [via("export", book, *options, "-o", file).stderr for file in files]
    answers = ask(rscript, folder, [{"dictionary": file, "text": folder / "text.txt"} for file in files])
    for file, said, answer in zip(files, notes, answers, strict=True):
        theirs = {key.removeprefix("Dictionary.").lstrip("+"): count for key, count in answer["counts"].items()}
        note = next((line for line in said.split("\n") if "counts will be about" in line), "").replace(",", "")
        foretold = {key: int(count) for key, count in re.findall(r"“(\w+): (\d+) for", note)}
        wrong = [key for key in ours if theirs[key] != ours[key]]
        differs = ", ".join(f"{key} {theirs[key]} for {ours[key]} (foretold {foretold.get(key)})" for key in wrong)
        yield report(f"{book.name} as {file.suffix}", differs, foretold.keys() >= set(wrong))


def readings(rscript, folder, files):
    for file, answer in zip(files, ask(rscript, folder, [{"dictionary": file} for file in files]), strict=True):
        print(f"reading {file.name}: {difference(load_thesaurus([file]), answer) or 'the same'}")


def main(folder):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("books", nargs="*", type=Path, metavar="BOOK")
    parser.add_argument("--rscript", default="Rscript", metavar="PATH")
    parser.add_argument("--dictionaries", type=Path, metavar="FOLDER")
    given = parser.parse_args()
    if not (rscript := shutil.which(given.rscript)):
        parser.error(f"{given.rscript} is not found. Install R with quanteda, or give --rscript.")
    (sample := folder / "sample.txt").write_text(SAMPLE, "utf-8")
    silent = sum(conversions(rscript, folder)) + sum(exports(rscript, folder, sample, READ_BY_QUANTEDA))
    silent += sum(sum(exports(rscript, folder, book, (".yml", ".dic", ".cat"))) for book in given.books)
    if given.dictionaries:
        readings(rscript, folder, sorted(given.dictionaries.iterdir()))
    print(f"Silent differences: {silent}")
    return bool(silent)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(temporary)))
