"""How well the score of `relate` agrees with ratings of word pairs, and how fast it is.

    python benchmarks/relate.py [FILE...]

Each line of a file has two words and a rating, with tabs between them. The default is relate.tsv, whose ratings
are model-labelled. The baseline is the number of levels of the hierarchy that two words share.
"""

import argparse
import time
from pathlib import Path
from random import Random

import numpy as np

from via_tui.engine.measures import Estimator, read_pairs, relatedness
from via_tui.engine.measures.frequency import rank_correlation
from via_tui.engine.measures.levels import levels
from via_tui.engine.measures.lookup import word_lookup
from via_tui.engine.thesaurus import Thesaurus, default_thesaurus


def shared_levels(thesaurus: Thesaurus, pairs: list[tuple[str, str]]) -> list[int]:
    units = [level.of_entry for level in levels(thesaurus)]
    entries = [[thesaurus.word_entries.gather(word_lookup(thesaurus).words(word)) for word in pair] for pair in pairs]
    return [sum(np.isin(unit[a], unit[b]).any() for unit in units) for a, b in entries]


def report(thesaurus: Thesaurus, path: Path) -> None:
    pairs, _ = read_pairs(path)
    scores = np.array(relatedness(thesaurus, pairs), dtype=float)
    known = ~np.isnan(scores)
    scores, ratings = scores[known], np.loadtxt(path, delimiter="\t", usecols=2, encoding="utf-8")[known]
    samples = np.random.default_rng(0).integers(len(scores), size=(2000, len(scores)))
    low, high = np.percentile([np.corrcoef(scores[at], ratings[at])[0, 1] for at in samples], [2.5, 97.5])
    baseline = np.corrcoef(np.array(shared_levels(thesaurus, pairs))[known], ratings)[0, 1]
    print(
        f"{path.stem}: {len(scores)} of {len(pairs)} pairs, r {np.corrcoef(scores, ratings)[0, 1]:.3f}",
        f"(95%: {low:.2f} to {high:.2f}), Spearman {rank_correlation(scores, ratings):.3f}, baseline r {baseline:.3f}",
    )
    estimator = Estimator()
    estimates = np.array([estimator.score(thesaurus, *pair) for pair in pairs], dtype=float)[known]
    if (both := ~np.isnan(estimates)).any():
        ours, theirs = estimates[both], scores[both]
        print(
            f"  the model on {both.sum()} of these: r {np.corrcoef(ours, ratings[both])[0, 1]:.3f};",
            f"mean {ours.mean():.2f} and sd {ours.std():.2f}, Roget's {theirs.mean():.2f} and {theirs.std():.2f}",
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, default=[Path(__file__).with_suffix(".tsv")])
    thesaurus = default_thesaurus()
    for path in parser.parse_args().files:
        report(thesaurus, path)
    words = Random(0).sample([word for word in thesaurus.words if word.isalpha()], 2000)
    start = time.process_time()
    relatedness(thesaurus, zip(words[::2], words[1::2], strict=True))
    print(f"1,000 pairs of 2,000 words: {time.process_time() - start:.1f} s")


if __name__ == "__main__":
    main()
