"""Score coded passages against people's codes: python benchmarks/passages.py FOLDER [NAME=VALUE ...]

A simulated analyst answers ten questions at a time as the coders did. Each NAME is a field of
via_tui.engine.learning.tuning.Tuning, and model=none goes without the model.

FOLDER has texts/ and gold/. A gold file has the columns theme, keys and statements, with tabs between them.
The statements are the ids of a table's rows, or section:paragraph.
"""

import sys
from pathlib import Path
from statistics import mean

import numpy as np
from themes import read, varied

from via_tui.commands.running import begin, perform
from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.coding.answers import overruled, placed
from via_tui.engine.coding.coded import coded_themes, passages_in
from via_tui.engine.coding.learner import Learner
from via_tui.engine.learning.tuning import TUNED, WITHOUT_MODEL
from via_tui.engine.session.open import open_workspace

SETS = {
    "speeches": ("state-of-the-union.csv", "topics.tsv", "paragraph"),
    "patients": ("patients.csv", "codes-patients.tsv", "document"),
    "sentences": ("sentences-en.csv", "codes-sentences-en.tsv", "document"),
}
IN_OTHER_LANGUAGES = {
    "German": ("sentences-de.csv", "codes-sentences-de.tsv", "document"),
    "French": ("sentences-fr.csv", "codes-sentences-fr.tsv", "document"),
}
STEPS, AT_A_TIME, FOUND_THEMES = (0, 20, 50, 100), 10, 30


def f1(found, right):
    return 2 * (found & right).sum() / max(found.sum() + right.sum(), 1)


def opened(text, unit, model, calls):
    return begin(open_workspace([text], reading={"kind": "prose"}), [("use model", model), ("unit", unit), *calls])


def truths(work, rows):
    """For each theme, whether the coders gave it to each passage."""
    passages, text = passages_in(work.analysis), work.analysis.text
    if passages.unit == "paragraph":
        places = [f"{text.section_of[start]}:{text.paragraph_of[start]}" for start in passages.starts]
    else:
        places = [text.attributes["id"][section] for section in passages.sections]
    return [np.isin(places, row["statements"].split()) for row in rows]


def taught(work, theme, right, tuning):
    """At each of STEPS, the F1 over all passages and over those that were not asked about."""
    coding, passages, scores = work.decisions.coding(theme.key), passages_in(work.analysis), []
    for given in range(0, STEPS[-1] + 1, AT_A_TIME):
        learner = Learner(work.analysis.with_decisions(work.decisions.with_coding(coding)), work.model, tuning=tuning)
        if given in STEPS:
            answers = placed(coding, passages)
            found = overruled(learner.lesson(theme).is_coded, answers, passages)
            scores.append((f1(found, right), f1(*(np.delete(one, answers.passages) for one in (found, right)))))
        coding = coding.with_answers({passages.ids[at]: bool(right[at]) for at in learner.questions(theme, AT_A_TIME)})
    return scores


def found(work, rights):
    perform(work, "draft themes", str(FOUND_THEMES))
    perform(work, "passages")
    themes = coded_themes(work.analysis)
    return mean(max((f1(theme.is_coded, right) for theme in themes), default=0) for right in rights)


def main(folder, settings):
    model = "none" if "model=none" in settings else "default"
    tuning = varied(WITHOUT_MODEL if model == "none" else TUNED, [one for one in settings if one != "model=none"])
    print(f"| Set | By words | {' | '.join(f'{step} answers' for step in STEPS)} | Found |\n{'|---' * 7}|")
    for name, (text, gold, unit) in (SETS | IN_OTHER_LANGUAGES).items():
        rows, path = read(folder / "gold" / gold), folder / "texts" / text
        work = opened(path, unit, model, [("theme", f"{row['theme']}={row['keys']}") for row in rows])
        rights, passages = truths(work, rows), passages_in(work.analysis)
        pairs = list(zip(work.analysis.themes(), rights, strict=True))
        by_words = mean(f1(passages.holding(theme.hits.starts), right) for theme, right in pairs)
        steps = np.mean([taught(work, theme, right, tuning) for theme, right in pairs], axis=0)
        cells = " | ".join(f"{whole:.3f} ({rest:.3f})" for whole, rest in steps)
        print(f"| {name} | {by_words:.3f} | {cells} | {found(opened(path, unit, model, []), rights):.3f} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1], "gold").is_dir():
        sys.exit(__doc__)
    with one_blas_thread():
        main(Path(sys.argv[1]), sys.argv[2:])
