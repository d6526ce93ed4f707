"""Tables of passages: with their themes, as questions, as the result of a search, and with a theme's reasons."""

from collections.abc import Iterable, Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Floats, best_first
from via_tui.engine.base.messages import plural
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import (
    CodedTheme,
    coded_theme,
    coded_themes,
    coding_notes,
    in_scope,
    passages_in,
    uncovered,
)
from via_tui.engine.coding.learner import Learner
from via_tui.engine.coding.overlap import Overlap, overlaps
from via_tui.engine.coding.reasons import Reasons
from via_tui.engine.coding.searches import Found, Search
from via_tui.engine.coding.shares import how_many
from via_tui.engine.decisions import Count
from via_tui.engine.text.passages import FIELDS
from via_tui.engine.themes.counted import CountedTheme

PARTS: tuple[Count, ...] = ("passages", "documents")


def _rounded(scores: Floats) -> list[float]:
    rounded: list[float] = scores.astype(float).round(4).tolist()
    return rounded


def passages(learner: Learner, only_uncovered: bool = False) -> Table:
    """The passages of the scope in order, each with the themes that code it and the scores of those that have any."""
    analysis = learner.analysis
    numbers = np.flatnonzero(uncovered(analysis) if only_uncovered else in_scope(analysis))
    names: list[list[str]] = [[] for _ in numbers]
    scores: list[dict[str, float]] = [{} for _ in numbers]
    for theme in coded_themes(analysis):
        for at in np.flatnonzero(theme.is_coded[numbers]).tolist():
            names[at].append(theme.name)
        if (own := learner.scores(theme.counted)) is not None:
            for of_passage, score in zip(scores, _rounded(own[numbers]), strict=True):
                of_passage[theme.name] = score
    rows = ((*facts, *more) for facts, *more in zip(learner.passages.described(numbers), names, scores, strict=True))
    return plain_table("passages", (*FIELDS, "themes", "scores"), rows, coding_notes(analysis))


def reasons(learner: Learner) -> Table:
    """A row for each passage that each theme codes, best first, with why."""
    rows = (row for theme in coded_themes(learner.analysis) for row in _reasons(learner, theme))
    fields = ("theme", *FIELDS, "score", "words", "answer", "like", "like_answer", "like_text")
    return plain_table("reasons", fields, rows, coding_notes(learner.analysis))


def _reasons(learner: Learner, theme: CodedTheme) -> Iterator[tuple[object, ...]]:
    passages, coded, why = learner.passages, np.flatnonzero(theme.is_coded), Reasons(learner, theme.counted)
    said = {number: "yes" if is_yes else "no" for number, is_yes in why.answers.items()}
    shown: Iterable[float | None] = [None] * len(coded)
    likest: Iterable[tuple[object, ...]] = [(None, None, None)] * len(coded)
    if why.scores is not None:
        coded = coded[best_first(why.scores[coded], len(coded))]
        shown = _rounded(why.scores[coded])
    if (nearest := why.likest(coded)) is not None:
        pairs = zip(nearest.tolist(), passages.texts(nearest), strict=True)
        likest = ((passages.ids[number], said[number], text) for number, text in pairs)
    for number, facts, score, like in zip(coded.tolist(), passages.described(coded), shown, likest, strict=True):
        yield theme.name, *facts, score, why.words(number), said.get(number), *like


def shares(analysis: Analysis) -> Table:
    """A row for each theme, with its passages and their documents, each also as a share of those in the scope."""
    totals = {count: how_many(analysis, in_scope(analysis), count) for count in PARTS}
    rows = []
    for theme in coded_themes(analysis):
        figures: list[float] = []
        for count, total in totals.items():
            coded = how_many(analysis, theme.is_coded, count)
            figures += [coded, total, round(coded / max(total, 1), 4)]
        answers = placed(analysis.decisions.coding(theme.counted.key), passages_in(analysis))
        rows.append((theme.name, *figures, len(answers.passages), analysis.decisions.coded_by(theme.counted.key)))
    fields = [field for count in PARTS for field in (count, f"all_{count}", f"share_of_{count}")]
    return plain_table("shares", ("theme", *fields, "answers", "coded_by"), rows, coding_notes(analysis))


def questions(learner: Learner, themes: list[CountedTheme], most: int) -> Table:
    """The next questions for each of these themes."""
    rows = [
        (theme.name, id_, location, text)
        for theme in themes
        for id_, _, _, location, text in learner.passages.described(learner.questions(theme, most))
    ]
    return plain_table(
        "questions", ("theme", "passage", "location", "text"), rows, coding_notes(learner.analysis, themes)
    )


def with_empty_answers(asked: Table) -> Table:
    """The questions with an empty column for the answers, before the text so that it is in sight."""
    rows = [(*row[:-1], None, row[-1]) for row in asked.rows]
    return asked._replace(columns=(*asked.columns[:-1], "answer", asked.columns[-1]), rows=rows)


def size(analysis: Analysis, theme: CountedTheme) -> str:
    coded, total = int(coded_theme(analysis, theme).is_coded.sum()), int(in_scope(analysis).sum())
    return f"{theme.name} codes {coded:,} of {plural(total, 'passage')} ({coded / max(total, 1):.1%})"


def standing(learner: Learner, theme: CountedTheme) -> str:
    """How many passages a theme codes, and the signs of when to stop teaching it."""
    said = size(learner.analysis, theme)
    if learner.analysis.decisions.coded_by(theme.key) == "words":
        return f"{said} by its words. Answers correct single passages, and teach it only with --coding meaning."
    if learner.scores(theme) is None or not (now := learner.standing(theme)).answers:
        return f"{said}."
    return (
        f"{said} after {plural(now.answers, 'answer')}."
        f" The last {now.last} changed {plural(now.changed, 'passage')}, and VIA foresaw {now.foreseen} of {now.last}."
    )


def about(learner: Learner, description: str, most: int, only_uncovered: bool = False) -> Table:
    return _found(learner, Search.about(description), most, only_uncovered)


def like(learner: Learner, passage: str, most: int, only_uncovered: bool = False) -> Table:
    return _found(learner, Search.like(learner.passages, learner.passages.require(passage)), most, only_uncovered)


def _found(learner: Learner, search: Search, most: int, only_uncovered: bool) -> Table:
    analysis, notes = learner.analysis, []
    is_wanted = uncovered(analysis) if only_uncovered else in_scope(analysis)
    if not learner.edition:
        notes.append("Without the model, only passages that share words are found.")
    found = Found(learner, search)
    best, scores = found.best(is_wanted, most), found.scores
    rows = (
        (*facts, score) for facts, score in zip(learner.passages.described(best), _rounded(scores[best]), strict=True)
    )
    return plain_table("found", (*FIELDS, "score"), rows, [*(coding_notes(analysis) if only_uncovered else ()), *notes])


def overlap(analysis: Analysis) -> Table:
    notes = [] if len(analysis.themes()) > 1 else ["An overlap takes two themes or more."]
    return plain_table("overlap", Overlap._fields, overlaps(analysis), [*coding_notes(analysis), *notes])
