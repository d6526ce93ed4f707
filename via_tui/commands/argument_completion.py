"""What may follow a command: words, categories, fixed choices and files."""

import os
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

import numpy as np

from via_tui.commands import arguments, grouping, pruning, reading, search, style
from via_tui.commands.registry import Command
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural, printable
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import CODED_BY, COUNTS, MAX_DEPTH
from via_tui.engine.language.model import entries
from via_tui.engine.matching.counts import Counts
from via_tui.engine.roots.methods import METHODS
from via_tui.engine.style.topics import TOPICS
from via_tui.engine.text import as_form
from via_tui.engine.text.passages import UNITS
from via_tui.engine.text.section_ranges import has_label
from via_tui.engine.thesaurus import GRAINS, Thesaurus

MOST = 20
"""How many words or categories each source gives, so that none crowds out the next."""
MOST_FILES = 100
CHOICES: dict[str, Mapping[str, str]] = {
    "A-E": search.MODE_HELP,
    "1-5": {str(depth): plural(depth, "step") for depth in range(1, MAX_DEPTH + 1)},
    "GRAIN": search.GRAIN_HELP,
    "RULE": search.PATHS_HELP,
    "METHOD": METHODS,
    "HOW": grouping.MATCH_HELP,
    "KIND": {str(kind): note for kind, note in reading.KINDS.items()} | {reading.GUESS: ""},
    "LANGUAGE": {entry.code: entry.name for entry in entries().values()} | {reading.GUESS: ""},
    "TYPE": dict.fromkeys([*reading.CARDS, reading.GUESS], ""),
    "MEASURE": dict.fromkeys(style.OPTIONS["measure"], ""),
    "PARTS": dict.fromkeys(style.OPTIONS["by"], ""),
    "DISTANCE": dict.fromkeys(style.OPTIONS["distance"], ""),
    "FEATURES": dict.fromkeys(style.OPTIONS["features"], ""),
    "TOPIC": {name: topic.title for name, topic in TOPICS.items()},
    "UNIT": {str(unit): note for unit, note in UNITS.items()},
    "WAY": {str(way): note for way, note in CODED_BY.items()},
    "WHAT": {str(count): note for count, note in COUNTS.items()},
    "ON_OR_OFF": {"on": "", "off": ""},
}
"""By the name that the table gives the argument."""
LISTS = {"FILES": "FILE", "IDS": "ID", "NAMES": "SPEAKER", "SECTIONS": "SECTION", "WORDS": "WORD"}
"""The arguments that are several of a kind, with commas between."""


class Offer(NamedTuple):
    value: str
    """The whole argument."""
    label: str
    note: str


def offers(command: Command, typed: str, analysis: Analysis) -> list[Offer]:
    """The arguments that go on from what was typed, likeliest first."""
    kind, last = _last_part(command.argument.strip("[]"), typed)
    done = typed.removesuffix(last)
    if kind == "SECTION" and has_label(done):  # After "chapter 1," a number is a chapter's, and not a section's.
        return []
    distinct: dict[str, Offer] = {}
    for offer in _offers(command.name, kind, last, analysis):
        if not (done and offer.value == "all" and kind in ("SECTION", "SPEAKER")):  # "all" is no part of a list.
            distinct.setdefault(offer.value, offer._replace(value=done + offer.value))
    return list(distinct.values())


def _last_part(kind: str, typed: str) -> tuple[str, str]:
    """Of an argument in several parts, the kind and the beginning of the one being typed."""
    if kind in LISTS:
        return LISTS[kind], typed.rpartition(",")[2].lstrip()
    if kind.startswith("WORD "):
        _, gap, last = typed.rpartition("," if "," in typed else " ")
        return kind.split()[-1 if gap else 0], last.lstrip()
    return kind, typed


def _offers(name: str, kind: str, typed: str, analysis: Analysis) -> Iterator[Offer]:
    text = analysis.text
    start = as_form(typed) + (" " if typed.strip() and typed[-1].isspace() else "")
    if kind in CHOICES:
        yield from _matching(start, (Offer(one, one, note) for one, note in CHOICES[kind].items()))
    elif kind == "COLUMN":
        yield from _matching(start, (Offer(one, one, "a column") for one in text.attributes))
    elif kind in ("NAME=KEYS", "NAME=TEXT"):
        yield from _matching(start, (Offer(one.name, one.name, "a theme") for one in analysis.decisions.listed_themes))
    elif kind in ("FILE", "FOLDER"):
        yield from _files(typed)
    elif kind == "SECTION":
        sections = (Offer(str(one.number), f"{one.number} {one.title}", "") for one in text.sections)
        yield from _matching(start, [Offer("all", "all", "the whole text"), *sections])
    elif kind == "SPEAKER":
        yield from _matching(start, (Offer(one, one, "") for one in ["all", *text.speakers]))
    elif kind == "FORM":
        yield from _of_text(start, (one for one in _forms(analysis.counts) if " " not in one.spelling))
    elif kind == "ID":
        yield from _matching(start, _senses(analysis))
        yield from _categories(start, analysis.thesaurus)
    elif kind.startswith("WORD") or kind == "QUERY":
        yield from _words(name, kind, start, analysis)


def _words(name: str, kind: str, start: str, analysis: Analysis) -> Iterator[Offer]:
    words, current = _group_names(analysis.counts), analysis.current
    yield from _matching(start, _chosen(name, analysis))
    if name.split()[0] in ("prune", "grow", "restore") and current and not current.ruled_out:
        in_tree = set(analysis.tree_of(current).terms.tolist())
        yield from _of_text(start, (word for word in words if word.term in in_tree), "in the tree")
    if kind == "WORD_OR_ID":
        yield from _matching(start, _senses(analysis))
        yield from _categories(start, analysis.thesaurus) if start else ()
    yield from _of_text(start, words)
    yield from _of_text(start, _forms(analysis.counts))
    if start and kind != "QUERY":
        listed = _alphabetical(analysis.thesaurus)
        at = bisect_left(listed, start)
        yield from (Offer(word, word, "in the thesaurus") for word in listed[at : at + MOST] if word.startswith(start))


@kept()
def _alphabetical(thesaurus: Thesaurus) -> list[str]:
    return sorted(thesaurus.words)


def _chosen(name: str, analysis: Analysis) -> Iterable[Offer]:
    """For a command that returns to an earlier choice, those that were made."""
    choices = analysis.choices
    if name == "restore":
        return (Offer(one.name, pruning.label_of(analysis, one).strip('"'), "pruned") for one in choices.pruned)
    if name in ("select", "drop"):
        return (Offer(one.key.value, one.word.name, "a key") for one in analysis.keys)
    words = {"ungrow": choices.grown, "unadd": choices.added, "unmap": analysis.decisions.mapped}.get(name, ())
    return (Offer(word, word, "") for word in sorted(words))


def _matching(start: str, known: Iterable[Offer]) -> Iterator[Offer]:
    """Those with a word in their label that begins so."""
    return islice((one for one in known if f" {start}" in f" {as_form(one.label)}"), MOST)


class _Counted(NamedTuple):
    spelling: str
    term: int
    occurrences: int


def _of_text(start: str, words: Iterable[_Counted], where: str = "in the text") -> Iterator[Offer]:
    for word in islice((word for word in words if word.spelling.startswith(start)), MOST):
        yield Offer(word.spelling, word.spelling, f"{plural(word.occurrences, 'time')}, {where}")


@kept()
def _forms(counts: Counts) -> list[_Counted]:
    """Most frequent first, but function words last."""
    vocabulary = counts.vocabulary
    order = np.lexsort((-counts.of_form, vocabulary.is_function))
    order = order[counts.of_form[order] > 0]
    forms = map(vocabulary.forms.__getitem__, order.tolist())
    return list(map(_Counted, forms, vocabulary.form_terms[order].tolist(), counts.of_form[order].tolist()))


@kept()
def _group_names(counts: Counts) -> list[_Counted]:
    """The root groups and phrases, most frequent first."""
    terms = np.argsort(-counts.of_term, kind="stable")[: int(counts.in_text.sum())].tolist()
    return list(map(_Counted, map(counts.vocabulary.name, terms), terms, counts.of_term[terms].tolist()))


def _senses(analysis: Analysis) -> Iterator[Offer]:
    """The categories right under the current key."""
    if (current := analysis.current) and not current.ruled_out:
        for node in analysis.tree_of(current).root.categories:
            if analysis.thesaurus.knows(node.category):
                yield Offer(node.category, analysis.thesaurus.label_of(node.category), "in the tree")


def _categories(start: str, thesaurus: Thesaurus) -> Iterator[Offer]:
    """Heads by id or title; and after a head's id and a full stop, its parts."""
    yield from islice((offer for label, offer in _heads(thesaurus) if f" {start}" in label), MOST)
    ids = (id_ for grain in GRAINS[1:] for id_ in thesaurus.categories(grain).ids) if "." in start else ()
    yield from islice((Offer(id_, thesaurus.label_of(id_), "") for id_ in ids if id_.lower().startswith(start)), MOST)


@kept()
def _heads(thesaurus: Thesaurus) -> list[tuple[str, Offer]]:
    heads = [Offer(head.id, head.label, head.gloss) for head in thesaurus.heads]
    return [(f" {as_form(one.label)}", one) for one in [*heads, *(Offer(id_, id_, "") for id_ in thesaurus.branches)]]


def _files(typed: str) -> list[Offer]:
    """Folders first. Hidden files only once their full stop is typed."""
    start = os.path.split(typed)[1]
    folder = typed.removesuffix(start)
    try:
        with os.scandir(arguments.path(folder)) as entries:
            names = [
                one.name + (os.sep if one.is_dir() else "")
                for one in entries
                if one.name.lower().startswith(start.lower())
            ]
    except (OSError, ValueError):
        return []
    shown = (name for name in names if name == printable(name) and (start or not name.startswith(".")))
    ordered = sorted(shown, key=lambda name: (not name.endswith(os.sep), name.lower()))
    return [Offer(folder + name, name, "") for name in ordered[:MOST_FILES]]
