"""Tables of passages: with their themes, as questions, as the result of a search, and with a theme's reasons."""

from collections.abc import Iterable, Iterator

import numpy as np

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Buckets, Floats, best_first
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.coding.answers import placed
from via_tui.engine.coding.coded import (
    CodedTheme,
    coded_theme,
    coded_themes,
    coding_notes,
    in_scope,
    uncovered,
)
from via_tui.engine.coding.learner import Learner
from via_tui.engine.coding.overlap import Overlap, overlaps
from via_tui.engine.learning import likeness
from via_tui.engine.text.passages import FIELDS
from via_tui.engine.themes.counted import CountedTheme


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
    passages, coded, scores = learner.passages, np.flatnonzero(theme.is_coded), learner.scores(theme.counted)
    answers = placed(learner.analysis.decisions.coding(theme.counted.key), passages)
    said = dict(zip(answers.passages.tolist(), np.where(answers.is_yes, "yes", "no").tolist(), strict=True))
    shown: Iterable[float | None] = [None] * len(coded)
    likest: Iterable[tuple[object, ...]] = [(None, None, None)] * len(coded)
    if scores is not None and len(coded):
        coded = coded[best_first(scores[coded], len(coded))]
        shown = _rounded(scores[coded])
        if said:
            nearest = likeness.most_like(learner.space, coded, answers.passages)
            pairs = zip(nearest.tolist(), passages.texts(nearest), strict=True)
            likest = ((passages.ids[number], said[number], text) for number, text in pairs)
    uses = theme.counted.uses
    forms, by_passage = uses.form_at[uses.is_counted], Buckets(passages.at(uses.hits.starts), len(passages))
    for number, facts, score, like in zip(coded.tolist(), passages.described(coded), shown, likest, strict=True):
        words = list(dict.fromkeys(uses.forms[form] for form in forms[by_passage[number]].tolist()))
        yield theme.name, *facts, score, words, said.get(number), *like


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


def as_sheet(asked: Table) -> Table:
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
    if not any(map(str.isalnum, description)):
        raise ViaError("Describe what to find in a few words, as in: feeling lonely")
    return _found(learner, likeness.about(learner.space, " ".join(description.split())), most, only_uncovered)


def like(learner: Learner, passage: str, most: int, only_uncovered: bool = False) -> Table:
    number = learner.passages.require(passage)
    scores = likeness.like(learner.space, number)
    scores[number] = -np.inf
    return _found(learner, scores, most, only_uncovered)


def _found(learner: Learner, scores: Floats, most: int, only_uncovered: bool) -> Table:
    analysis, notes = learner.analysis, []
    is_wanted = uncovered(analysis) if only_uncovered else in_scope(analysis)
    if not learner.edition:
        notes.append("Without the model, only passages that share words are found.")
    allowed = np.flatnonzero(is_wanted & (scores > (-np.inf if learner.edition else 0)))
    best = allowed[best_first(scores[allowed], most)]
    rows = (
        (*facts, score) for facts, score in zip(learner.passages.described(best), _rounded(scores[best]), strict=True)
    )
    return plain_table("found", (*FIELDS, "score"), rows, [*(coding_notes(analysis) if only_uncovered else ()), *notes])


def overlap(analysis: Analysis) -> Table:
    notes = [] if len(analysis.themes()) > 1 else ["An overlap takes two themes or more."]
    return plain_table("overlap", Overlap._fields, overlaps(analysis), [*coding_notes(analysis), *notes])
