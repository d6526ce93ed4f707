"""Whether a check's 95% intervals hold the truth: python benchmarks/checks.py FOLDER [RUNS]

For each theme, RUNS checks are drawn and answered as its coders did. FOLDER is as for benchmarks/passages.py. A cell
has the percentage of intervals that hold the truth: the mean over the themes, and in brackets the worst theme's.
"""

import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from passages import AT_A_TIME, SETS, opened, truths
from themes import read

from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.coding.answers import overruled, placed, said_of
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.learner import Learner
from via_tui.engine.learning.lesson import CUT
from via_tui.engine.stats import sampling
from via_tui.engine.stats.accuracy import accuracy, true_share
from via_tui.engine.stats.agreement import kappa
from via_tui.engine.stats.weighting import WeightedSample
from via_tui.engine.validation.by_check import FEWEST_IN_A_GROUP

SIZE, TAUGHT = 100, 50
COLUMNS = ("Precision", "Recall", "F1", "Kappa", "Corrected share", "That of a third of the text")


class State(NamedTuple):
    """How a theme codes. `taught` has 1 or 0 for each passage that taught it, and -1 for the others."""

    scores: np.ndarray
    is_coded: np.ndarray
    taught: np.ndarray


def true_figures(is_coded, right):
    both, wrong, missed, neither = (
        np.float64(((is_coded == coded) & (right == yes)).sum()) for coded in (True, False) for yes in (True, False)
    )
    with np.errstate(invalid="ignore"):
        figures = both / (both + wrong), both / (both + missed), 2 * both / (2 * both + wrong + missed)
    return *figures, kappa(both, wrong, missed, neither)


def coverage(right, drawn_at, now, runs, size=SIZE):
    """For each figure, how often its interval holds the truth. Then the median width of the corrected share's."""
    chance, could_be_drawn, is_testable = np.random.default_rng(0), drawn_at.taught < 0, now.taught < 0
    strata = np.full(len(right), -1)
    strata[could_be_drawn] = sampling.strata(drawn_at.scores[could_be_drawn], drawn_at.is_coded[could_be_drawn])
    members = [np.flatnonzero(strata == one) for one in range(len(sampling.DENSITIES))]
    sizes = np.array(list(map(len, members)))
    allotted = sampling.allotted(sizes * sampling.densities(strata[could_be_drawn]), 0 * sizes, sizes, size)
    third = np.arange(len(right)) < len(right) / 3
    true, held, widths = (
        (*true_figures(now.is_coded[is_testable], right[is_testable]), right.mean(), right[third].mean()),
        [],
        [],
    )
    for _ in range(runs):
        drawn = np.concatenate([chance.choice(*pair, replace=False) for pair in zip(members, allotted, strict=True)])
        answers = np.full(len(right), -1)
        answers[drawn] = np.where(is_testable[drawn], right[drawn], -1)
        sample = WeightedSample((strata + 1) * is_testable, now.is_coded, answers)
        found = list(accuracy(*sample.sides(is_testable)))
        for among in (np.ones(len(right), bool), third):
            known = now.taught[among]
            share = true_share(*sample.sides(among & is_testable), (known == 1).sum(), (known >= 0).sum())
            found.append(share if (answers[among] >= 0).sum() >= FEWEST_IN_A_GROUP else None)
        pairs = zip(found, true, strict=True)
        held.append([one.low - 1e-9 <= truth <= one.high + 1e-9 if one else np.nan for one, truth in pairs])
        widths += [found[4].width] if found[4] else []
    return *np.nanmean(held, axis=0), np.median(widths)


def made_up(share, chance, size=5000):
    """A theme whose scores tell much, and whose cut is a little off."""
    right = np.arange(size) < share * size
    chance.shuffle(right)
    scores = chance.normal(size=size) + (2.6 if share < 0.05 else 2) * right
    state = State(scores, scores > np.quantile(scores, 1 - 0.85 * share), np.full(size, -1))
    return right, state, state


def states(work, theme, right):
    """The theme by its words, by meaning with no answers, and once it has been taught."""
    coding, passages, found = work.decisions.coding(theme.key), passages_in(work.analysis), []
    for _ in range(0, TAUGHT + 1, AT_A_TIME):
        learner = Learner(work.analysis.with_decisions(work.decisions.with_coding(coding)), work.model)
        scores, answers = learner.ranking(theme), placed(coding, passages)
        found.append(State(scores, overruled(scores > CUT, answers, passages), said_of(answers, passages)))
        coding = coding.with_answers({passages.ids[at]: bool(right[at]) for at in learner.questions(theme, AT_A_TIME)})
    return found[0]._replace(is_coded=passages.holding(theme.hits.starts)), found[0], found[-1]


def show(name, found):
    *held, widths = 100 * np.array(found).T
    cells = (f"{one.mean():.1f} ({one.min():.1f})" for one in held)
    print(f"| {name} | {' | '.join(cells)} | {np.median(widths):.1f} |", flush=True)


def main(folder, runs):
    print(f"| Themes | {' | '.join(COLUMNS)} | The share's width, in points |\n{'|---' * (len(COLUMNS) + 2)}|")
    chance = np.random.default_rng(1)
    for share in (0.01, 0.1, 0.4):
        for size in (SIZE, 4 * SIZE):
            show(
                f"Made up, {share:.0%}, {size} answers",
                [coverage(*made_up(share, chance), runs, size) for _ in range(3)],
            )
    for name, (text, gold, unit) in SETS.items():
        rows = read(folder / "gold" / gold)
        work = opened(
            folder / "texts" / text, unit, "default", [("theme", f"{one['theme']}={one['keys']}") for one in rows]
        )
        pairs = zip(work.analysis.themes(), truths(work, rows), strict=True)
        themes = [(right, *states(work, theme, right)) for theme, right in pairs]
        show(f"{name}, by words", [coverage(right, words, words, runs) for right, words, _, _ in themes])
        show(f"{name}, taught", [coverage(right, taught, taught, runs) for right, _, _, taught in themes])
        show(f"{name}, taught after the draw", [coverage(right, new, taught, runs) for right, _, new, taught in themes])


if __name__ == "__main__":
    if len(sys.argv) < 2 or not Path(sys.argv[1], "gold").is_dir():
        sys.exit(__doc__)
    with one_blas_thread():
        main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 1000)
