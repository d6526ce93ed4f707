"""Score drafts against people's labels: python benchmarks/themes.py FOLDER [NAME=VALUE ...]

FOLDER has texts/ and gold/. Each NAME is a field of via_tui.engine.drafting.tuning.Tuning, or one like weights.base.
The gold files have tabs between their columns:

topics.tsv         theme, keys, statements (as section:paragraph in state-of-the-union.csv)
fields.tsv         theme, keys
field-words.tsv    lemma, in, maybe (the fields that it is in, and those that it may be in)
uses.tsv           theme, keys, word, sense
use-sentences.tsv  word, sense, text
"""

import csv
import dataclasses
import re
import sys
import tempfile
from pathlib import Path
from statistics import mean

from msgspec.structs import replace

from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.decisions import Theme
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.drafting.tuning import TUNED
from via_tui.engine.encoder.choice import ModelChoice
from via_tui.engine.session.open import open_workspace
from via_tui.engine.themes.counting import count_draft
from via_tui.engine.themes.words import with_verdict

BOOKS = ("dubliners.txt", "moby-dick.txt")
SPEECHES = "state-of-the-union.csv"
ENDINGS = {"": [""], "s": [""], "es": [""], "ies": ["y"], "ed": ["e", ""], "ing": ["e", ""]}
"""How a form is taken back to the lexicon's lemma. VIA's own lemmas would flatter it."""


def read(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def varied(tuning, settings):
    for setting in settings:
        path, _, value = setting.partition("=")
        name, _, part = path.partition(".")
        old = getattr(tuning, name)
        new = dataclasses.replace(old, **{part: float(value)}) if part else type(old)(value)
        tuning = dataclasses.replace(tuning, **{name: new})
    return tuning


class Book:
    def __init__(self, path, model, tuning):
        self.analysis = open_workspace([path]).analysis
        self.text = self.analysis.text
        self.drafter = Drafter(self.analysis.groups, self.analysis.thesaurus, model, tuning=tuning)

    def drafted(self, row):
        return self.drafter.drafted(Theme(row["theme"], tuple(row["keys"].split(","))))

    def keys_alone(self, row):
        theme = self.drafted(row)
        return replace(theme, words=tuple(word for word in theme.words if word.origin == "key"))

    def counted(self, theme, all_uses=False):
        return count_draft(self.analysis.scope, theme if all_uses else self.drafter.judged(theme), all_uses)

    def statements(self, counted):
        starts = counted.hits.starts
        return set(zip(self.text.section_of[starts].tolist(), self.text.paragraph_of[starts].tolist(), strict=True))


def score(found, right, weigh=len):
    """F1 and precision."""
    both = weigh(found & right)
    return (2 * both / (weigh(found) + weigh(right)), both / weigh(found)) if both else (0, 0)


def coded(row):
    return {tuple(map(int, place)) for place in re.findall(r"(\d+):(\d+)", row["statements"])}


def topics(speeches, rows, draft):
    return [score(speeches.statements(speeches.counted(draft(row))), coded(row)) for row in rows]


def fields(book, rows, lexicon, draft):
    """A form weighs the root of its count. One that the lexicon lacks, or has in doubt, counts neither way."""
    counts = {form: count for root in book.analysis.roots() for form, count in root.forms.items()}
    entries = {form: entry for form in counts if (entry := entry_of(form.removesuffix("'s"), lexicon))}
    for row in rows:
        right = {form for form, entry in entries.items() if row["theme"] in entry["in"].split()}
        listed = {form for word in book.counted(draft(row)).words for form in word.forms}
        judged = {form for form in listed & entries.keys() if row["theme"] not in entries[form]["maybe"].split()}
        yield score(judged, right, lambda forms: sum(counts[form] ** 0.5 for form in forms))


def entry_of(form, lexicon):
    lemmas = (form.removesuffix(end) + new for end, news in ENDINGS.items() if form.endswith(end) for new in news)
    return next((lexicon[lemma] for lemma in lemmas if lemma in lexicon), None)


def uses(rows, sentences, model, tuning, all_uses=False):
    for row in rows:
        own = [one for one in sentences if one["word"] == row["word"]]
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "sentences.csv")
            with path.open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, quoting=csv.QUOTE_ALL).writerows([["text"], *([one["text"]] for one in own)])
            book = Book(path, model, tuning)
        candidates, text = book.drafter.candidates, book.text
        forms = candidates.forms(candidates.find(row["word"]))
        theme = with_verdict(book.drafted(row), row["word"], forms, "added", book.analysis.groups)
        starts = book.counted(theme, all_uses).hits.starts.tolist()
        chosen = {int(text.section_of[start]) for start in starts if text.forms[text.form_ids[start]] in forms}
        yield score(chosen, {number for number, one in enumerate(own, 1) if one["sense"] == row["sense"]})


def measures(folder, tuning):
    """The name of each, with the F1 and the precision of its themes."""
    gold, model = {path.stem: read(path) for path in (folder / "gold").glob("*.tsv")}, ModelChoice().load()
    lexicon = {row["lemma"]: row for row in gold["field-words"]}
    speeches = Book(folder / "texts" / SPEECHES, model, tuning)
    yield "Topics", topics(speeches, gold["topics"], speeches.drafted)
    yield "Topics, by the keys alone", topics(speeches, gold["topics"], speeches.keys_alone)
    books, plain = ([Book(folder / "texts" / name, one, tuning) for name in BOOKS] for one in (model, None))
    yield "Fields", [one for book in books for one in fields(book, gold["fields"], lexicon, book.drafted)]
    yield (
        "Fields, by the keys alone",
        [one for book in books for one in fields(book, gold["fields"], lexicon, book.keys_alone)],
    )
    yield (
        "Fields, with no model",
        [one for book in plain for one in fields(book, gold["fields"], lexicon, book.drafted)],
    )
    yield "Uses", list(uses(gold["uses"], gold["use-sentences"], model, tuning))
    yield "Uses, all counted", list(uses(gold["uses"], gold["use-sentences"], model, tuning, all_uses=True))


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1], "gold").is_dir():
        sys.exit(__doc__)
    print("| Measure | F1 | Precision |\n|---|---|---|")
    with one_blas_thread():
        for name, scores in measures(Path(sys.argv[1]), varied(TUNED, sys.argv[2:])):
            f1, precision = map(mean, zip(*scores, strict=True))
            print(f"| {name} | {f1:.3f} | {precision:.3f} |", flush=True)
