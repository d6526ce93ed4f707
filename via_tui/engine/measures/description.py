"""Tables that describe the size and connectivity of a thesaurus, as the report of 1972 proposes."""

from collections.abc import Iterator
from random import Random

import numpy as np

from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import MAX_DEPTH
from via_tui.engine.measures.frequency import frequency_tables
from via_tui.engine.measures.levels import levels
from via_tui.engine.measures.lookup import word_lookup
from via_tui.engine.measures.network import WALKERS, Network
from via_tui.engine.thesaurus import Grain, Thesaurus
from via_tui.engine.thesaurus.installed import language_in_name

LISTED = 10
EXAMPLES = 3


def describe(
    thesaurus: Thesaurus, grain: Grain = "head", progress: Progress = quietly, word: str | None = None
) -> list[Table]:
    """All the tables. The table of reach starts from `word`, or from a sample of words if none is given."""
    tables: list[Table] = []
    progress("Measuring the thesaurus", 0.0)
    for table in _tables(thesaurus, grain, word):
        tables.append(table)
        progress("Measuring the thesaurus", len(tables) / (len(tables) + 1))
    return tables


def _tables(thesaurus: Thesaurus, grain: Grain, word: str | None) -> Iterator[Table]:
    categories = thesaurus.categories(grain)
    sizes = len(thesaurus.heads), len(categories), len(thesaurus.spellings), len(thesaurus.words)
    explanation = "An entry is one listing of a word or phrase, and each word counts once however it is capitalised."
    yield Table("totals", "Size", explanation, ("heads", "categories", "entries", "words"), [sizes])
    if not thesaurus.words:
        return
    network = Network(categories.of_entry, thesaurus.entry_words, len(categories), len(thesaurus.words))
    yield from frequency_tables(thesaurus.words, network.ring_sizes, language_in_name(thesaurus.name))
    yield from _sizes(thesaurus, grain, network)
    yield _components(thesaurus, network)
    yield _sample_reach(network) if word is None else _word_reach(thesaurus, network, word)
    yield _overlap(thesaurus)


def _sizes(thesaurus: Thesaurus, grain: Grain, network: Network) -> Iterator[Table]:
    sizes = network.category_sizes
    yield Table(
        "sizes",
        "Category sizes",
        "How many different words a category has.",
        ("least", "lower_quartile", "median", "upper_quartile", "most", "mean"),
        [(*np.percentile(sizes, [0, 25, 50, 75, 100], method="lower").tolist(), float(sizes.mean()))],
    )
    largest = np.argsort(-sizes, stable=True)[:LISTED].tolist()
    yield Table(
        "largest",
        "Largest categories",
        "These bring the most words into a tree at one step.",
        ("category", "words"),
        [(thesaurus.label(thesaurus.categories(grain), at), int(sizes[at])) for at in largest],
    )


def _components(thesaurus: Thesaurus, network: Network) -> Table:
    leaders = network.components()
    sizes = np.bincount(leaders)
    count = int(np.count_nonzero(sizes))
    largest = np.argsort(-sizes, stable=True)[: min(count, LISTED)].tolist()
    rows = []
    for leader in largest:
        words = np.flatnonzero(leaders == leader)
        categories = len(np.unique(network.categories[leaders[network.words] == leader]))
        examples = [thesaurus.words[word] for word in words[:EXAMPLES].tolist()]
        rows.append((len(words), len(words) / len(leaders), categories, examples))
    return Table(
        "components",
        plural(count, "connected component") + (f", the {LISTED} largest" if count > LISTED else ""),
        "A component is a set of words that lead to each other, and to no others, by chains of any length.",
        ("words", "share", "categories", "examples"),
        rows,
    )


def _sample_reach(network: Network) -> Table:
    sample = Random(1972).sample(range(network.word_count), min(network.word_count, WALKERS))
    rows = []
    for depth, (words, categories) in enumerate(network.reach([np.array([word]) for word in sample], MAX_DEPTH), 1):
        least, middle, most = np.percentile(words, [0, 50, 100], method="lower").tolist()
        in_categories = int(np.percentile(categories, 50, method="lower"))
        rows.append((depth, middle, middle / network.word_count, in_categories, least, most))
    return Table(
        "reach",
        "How far one word reaches",
        f"What the median word of a sample of {len(sample)} reaches, with the least and the most words that any does.",
        ("depth", "words", "share", "categories", "least", "most"),
        rows,
    )


def _word_reach(thesaurus: Thesaurus, network: Network, word: str) -> Table:
    reached = enumerate(network.reach([word_lookup(thesaurus).require(word)], MAX_DEPTH), 1)
    return Table(
        "reach",
        f"How far “{word}” reaches",
        "The words, itself included, and the categories that it leads to within each depth.",
        ("depth", "words", "share", "categories"),
        [(depth, int(words[0]), int(words[0]) / network.word_count, int(met[0])) for depth, (words, met) in reached],
    )


def _overlap(thesaurus: Thesaurus) -> Table:
    rows = []
    for level in levels(thesaurus):
        rings = Network(level.of_entry, thesaurus.entry_words, level.size, len(thesaurus.words)).ring_sizes
        links, pairs = int(rings.sum()), level.size * (level.size - 1)
        per_pair = int((rings * (rings - 1)).sum()) / pairs if pairs else None
        rows.append((level.name, level.size, links / level.size, int(rings[rings > 1].sum()) / links, per_pair))
    return Table(
        "overlap",
        "Overlap at each level",
        "A unit's mean number of words, the share of them that another unit has too, and how many two units share.",
        ("level", "units", "mean_words", "also_elsewhere", "shared_by_two"),
        rows,
    )
