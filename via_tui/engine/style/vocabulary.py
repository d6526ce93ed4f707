"""How many different words a text has: as it grows, in all, and by how often they are used."""

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.base.plots import Bars, Points, Series
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Style
from via_tui.engine.style.classes import band_labels, band_of
from via_tui.engine.style.growth_models import MODELS, Trial, try_model
from via_tui.engine.style.stream import Stream

STEPS = 40
ENOUGH_FOR_MODELS = 500
FREQUENCIES = (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 21, 51, 101, 1001)
WINDOW = 100
"""Richness is the number of different words in so many running words."""


def growth(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    words = {"forms": stream.forms, "roots": stream.roots}
    lengths = np.unique(np.arange(1, STEPS + 1) * len(stream) // STEPS)
    lengths = lengths[lengths > 0]
    sizes = {unit: vocabulary_at(ids, lengths) for unit, ids in words.items()}
    trials: dict[str, list[Trial]] = {}
    if len(stream) >= ENOUGH_FOR_MODELS:
        for done, unit in enumerate(words):
            progress("Fitting models of growth", done / len(words))
            trials[unit] = [try_model(model, lengths, sizes[unit]) for model in MODELS]
    return [_curve(lengths, sizes), _models(trials), _whole_vocabulary(words, trials), _richness_table(stream)]


def spectrum(stream: Stream, choices: Style, progress: Progress = quietly) -> list[Table]:
    sizes = [choices.segment * times for times in (1, 2, 4, 8, 16) if choices.segment * times <= len(stream)]
    tables = []
    for done, (unit, ids) in enumerate([("forms", stream.forms), ("roots", stream.roots)]):
        progress("Counting words in segments", done / 2)
        tables.append(_spectrum(unit, ids, sizes))
    return tables


def vocabulary_at(ids: Ints, lengths: Ints) -> Ints:
    return np.sort(np.unique(ids, return_index=True)[1]).searchsorted(lengths)


def at_least(ids: Ints) -> int:
    """Chao's lower estimate of the vocabulary that these words were drawn from."""
    counts = np.bincount(ids)
    seen, once, twice = int((counts > 0).sum()), int((counts == 1).sum()), int((counts == 2).sum())
    return round(seen + once * (once - 1) / (2 * (twice + 1)))


def _curve(lengths: Ints, sizes: dict[str, Ints]) -> Table:
    rows = np.column_stack([lengths, *sizes.values()]).tolist()
    series = [Series(unit, lengths.tolist(), size.tolist()) for unit, size in sizes.items()]
    explanation = "How many different forms, and different roots, a reader has met after so many words."
    return Table(
        "growth",
        "Growth of the vocabulary",
        explanation if rows else "The text is too short: it has no words.",
        ["words", *sizes],
        rows,
        Points("words read", "different words", series) if rows else None,
    )


def _models(trials: dict[str, list[Trial]]) -> Table:
    rows = [
        (unit, trial.model, trial.fit_error, trial.forecast_error)
        for unit, rivals in trials.items()
        for trial in sorted(rivals, key=lambda trial: trial.forecast_error)
    ]
    explanation = (
        "By how many percent each law misses the curve when it is fitted to all of it, and when it must forecast the "
        "second half from the first; the best forecast stands first."
        if rows
        else f"The text is too short: fitting a law takes {ENOUGH_FOR_MODELS} words."
    )
    return Table(
        "growth_models", "Rival laws of growth", explanation, ["of", "law", "fit_percent", "forecast_percent"], rows
    )


def _whole_vocabulary(words: dict[str, Ints], trials: dict[str, list[Trial]]) -> Table:
    rows: list[list[object]] = []
    for unit, rivals in trials.items():
        samples = words[unit][: len(words[unit]) // 2], words[unit]
        rows.append([unit, "seen", *(len(np.unique(ids)) for ids in samples)])
        rows.append([unit, "at least", *map(at_least, samples)])
        for trial in rivals:
            if trial.half.limit or trial.whole.limit:
                rows.append([unit, trial.model, _roughly(trial.half.limit), _roughly(trial.whole.limit)])
    explanation = (
        "Rough guesses at how many words the author would use if this same text went on for ever: they differ "
        "widely, and one that falls below “at least”, or moves far from half the text to all, is not to be trusted."
        if rows
        else f"The text is too short: an estimate takes {ENOUGH_FOR_MODELS} words."
    )
    columns = ["of", "estimate", "from_half", "from_all"]
    return Table("whole_vocabulary", "The author's whole vocabulary, guessed", explanation, columns, rows)


def _roughly(number: float | None) -> int | None:
    """Two figures are as many as a guess deserves."""
    return None if number is None else int(float(f"{number:.2g}"))


def _spectrum(unit: str, ids: Ints, sizes: list[int]) -> Table:
    name, title = f"spectrum_{unit}", f"Frequency spectrum of {unit}"
    columns = ["times", *(f"in_{size}" for size in sizes), "in_all"]
    if not len(ids):
        return Table(name, title, "The text is too short: it has no words.", columns, [])
    whole = np.trim_zeros(_summed_spectra(ids, len(ids)), "b").tolist()
    means = [(_summed_spectra(ids, size)[: len(whole)] / (len(ids) // size)).tolist() for size in sizes]
    labels = band_labels(FREQUENCIES)[: len(whole)]
    where = "in an average segment of so many words and in all the text" if sizes else "in all the text"
    explanation = f"How many {unit} are used once, twice and so on, {where}."
    return Table(name, title, explanation, columns, list(zip(labels, *means, whole, strict=True)), Bars(labels, whole))


def _summed_spectra(ids: Ints, size: int) -> Ints:
    """The words in each band of frequency, added up over the whole segments of this size."""
    segments = np.sort(ids[: len(ids) // size * size].reshape(-1, size))
    firsts = np.flatnonzero(np.diff(segments, prepend=-1))
    return np.bincount(band_of(np.diff(firsts, append=segments.size), FREQUENCIES), minlength=len(FREQUENCIES))


def richness(ids: Ints) -> float:
    """The mean number of different words in every stretch of WINDOW words. There must be one such stretch."""
    places = np.argsort(ids, kind="stable")
    previous = np.where(np.diff(ids[places], prepend=-1) == 0, np.roll(places, 1), -1)
    # A word counts in the windows that hold it and begin after its previous occurrence.
    first, last = np.maximum(previous, places - WINDOW) + 1, np.minimum(places, len(ids) - WINDOW)
    return float(np.maximum(last - first + 1, 0).sum() / (len(ids) - WINDOW + 1))


def _richness_table(stream: Stream) -> Table:
    lengths = [len(stream) // part for part in (1, 2, 4, 8, 16) if len(stream) // part >= WINDOW]
    rows = [
        (n, richness(stream.forms[:n]), richness(stream.roots[:n]), 100 * len(np.unique(stream.forms[:n])) / n)
        for n in lengths
    ]
    explanation = (
        f"The different forms and roots in an average run of {WINDOW} words, which can be compared between texts of "
        "any length, unlike the plain type-token ratio beside them."
        if rows
        else f"The text is too short: richness takes {WINDOW} words."
    )
    columns = ["first_words", "forms", "roots", "type_token_percent"]
    return Table("richness", "Richness of the vocabulary", explanation, columns, rows)
