"""What two thesauri share, and how much of a text each covers."""

from collections.abc import Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Flags, flags, ranges
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Grouping
from via_tui.engine.matching.entries import spelled_out
from via_tui.engine.measures.network import Network
from via_tui.engine.roots.groups import plainest
from via_tui.engine.roots.labels import Labeller
from via_tui.engine.text import Text, text_from_string
from via_tui.engine.thesaurus import Thesaurus

Named = dict[str, str]
"""The label of each root group, and a word for it."""


def compare(a: Thesaurus, b: Thesaurus, text: Text | None = None) -> list[Table]:
    """Tables that compare two thesauri by root group, so that angel in one matches angels in the other."""
    if text is not None:
        a, b = spelled_out(a, text), spelled_out(b, text)
    labeller = Labeller(text_from_string("the"), Grouping(), a)
    labels = [labeller.thesaurus_labels(one) for one in (a, b)]
    numbers = {label: number for number, label in enumerate(dict.fromkeys([*labels[0], *labels[1]]))}
    networks, named = [], []
    for thesaurus, own in zip((a, b), labels, strict=True):
        groups, heads = np.array([numbers[label] for label in own], dtype=np.int64), thesaurus.categories()
        networks.append(Network(heads.of_entry, groups[thesaurus.entry_words], len(heads), len(numbers)))
        named.append(_named(own, thesaurus.words))
    summary, *lists = _words(a, b, *named)
    return [
        summary,
        *([] if text is None else [_coverage(a, b, text)]),
        _nearest("A", "B", a, b, *networks),
        _nearest("B", "A", b, a, *reversed(networks)),
        *lists,
    ]


def _named(labels: list[str], words: list[str]) -> Named:
    named: Named = {}
    for label, word in zip(labels, words, strict=True):
        named[label] = plainest([named[label], word], label) if label in named else word
    return named


def _words(a: Thesaurus, b: Thesaurus, ours: Named, theirs: Named) -> list[Table]:
    """A summary table, and then the lists of the words only in A, only in B and in both."""
    places = {
        "both": [(word,) for label, word in ours.items() if label in theirs],
        "only A": [(word,) for label, word in ours.items() if label not in theirs],
        "only B": [(word,) for label, word in theirs.items() if label not in ours],
    }
    return [
        Table(
            "summary",
            "Shared and separate words",
            f"A is {a.name} and B is {b.name}; the forms of one root group count as one word.",
            ("in", "words", "share"),
            [(place, len(words), len(words) / max(len(ours | theirs), 1)) for place, words in places.items()],
        ),
        Table("only_a", "Words only in A", f"{b.name} has these in no form.", ("word",), places["only A"]),
        Table("only_b", "Words only in B", f"{a.name} has these in no form.", ("word",), places["only B"]),
        Table("shared", "Words in both", f"They are spelled here as in {a.name}.", ("word",), places["both"]),
    ]


def _nearest(one: str, other: str, source: Thesaurus, target: Thesaurus, ours: Network, theirs: Network) -> Table:
    def rows() -> Iterator[tuple[object, ...]]:
        for at, head in enumerate(source.heads):
            words = ours.words[ours.of_category[at]]
            met, shared = np.unique(theirs.categories[theirs.of_word.gather(words)], return_counts=True)
            if not len(met):
                yield head.label, len(words), None, 0, 0.0
                continue
            overlap = shared / (len(words) + theirs.category_sizes[met] - shared)
            best = overlap.argmax()
            yield head.label, len(words), target.heads[met[best]].label, int(shared[best]), float(overlap[best])

    return Table(
        f"nearest_in_{other.lower()}",
        f"Each category of {one}, and its nearest in {other}",
        "Overlap is the words that the two share, out of all the words that either has.",
        ("category", "words", "nearest", "shared", "overlap"),
        list(rows()),
    )


def _coverage(a: Thesaurus, b: Thesaurus, text: Text) -> Table:
    ours, theirs = _covered(text, a), _covered(text, b)
    parts = {"A": ours, "B": theirs, "both": ours & theirs, "only A": ours & ~theirs, "only B": theirs & ~ours}
    parts["neither"] = ~(ours | theirs)
    return Table(
        "coverage",
        f"How much of {text.title} each covers",
        "The occurrences of content words that it lists, by root group or inside a phrase.",
        ("by", "occurrences", "share"),
        [(name, int(part.sum()), int(part.sum()) / max(len(part), 1)) for name, part in parts.items()],
    )


def _covered(text: Text, thesaurus: Thesaurus) -> Flags:
    """For each content word of the text, whether the thesaurus has it."""
    analysis = Analysis(text, thesaurus)
    counts, vocabulary = analysis.counts, analysis.vocabulary
    is_listed = vocabulary.term_entries.sizes[vocabulary.form_terms] > 0
    hits = counts.hits_of_forms(np.flatnonzero(is_listed & counts.is_counted))
    covered = flags(len(text), ranges(hits.starts, hits.stops - hits.starts))
    places = analysis.scope.positions
    return covered[places[~analysis.groups.is_function[text.form_ids[places]]]]
