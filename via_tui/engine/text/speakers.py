"""Finds out whether a plain text is a play or a transcript, and who says what."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.text import stage_directions
from via_tui.engine.text.document import Document, Heading, Kind, ReadingOptions, Span, Turn
from via_tui.engine.text.speaker_labels import Label, believed, candidates

_SAMPLES, _SAMPLE_SIZE = 8, 5000
_NOTE = "Read as a {}: speakers' names and {} are not counted as speech. If it is not one, set the kind to prose."
_NOTES = {
    "play": _NOTE.format("play", "stage directions"),
    "speech": _NOTE.format("transcript", "remarks such as [laughs]"),
}


def with_speakers(document: Document, options: ReadingOptions) -> Document:
    """The document with its turns, labels and stage directions, and of the kind that `options` names."""
    body, forced = document.body, options.kind is not None
    unchanged = replace(document, kind=options.kind or document.kind)
    if options.kind in ("prose", "verse") or document.turns or not (forced or _worth_a_look(body)):
        return unchanged
    staged = options.kind != "speech" and stage_directions.is_staged(body)
    cast = stage_directions.cast_list(body) if staged else None
    labels = _labels(body, cast, staged, forced)
    if not labels and not forced:
        return unchanged
    kind = options.kind or _kind(labels, staged)
    scenes = stage_directions.acts_and_scenes(body, labels) if kind == "play" else []
    if scenes and len(labels) > 1 and labels[0].start < scenes[0].start < labels[1].start and labels[0].start < 200:
        labels = labels[1:]  # The play is named after one of its persons.
    starts = [*(label.start for label in labels), len(body)]
    headings = document.headings if options.headings else _headings(document.headings, scenes, starts)
    bounds = sorted([*starts, *(heading.start for heading in headings)])
    turns = [Turn(label.start, bounds[bisect_left(bounds, label.stop)], label.name) for label in labels]
    settings = [(scene.stop, starts[bisect_left(starts, scene.stop)]) for scene in scenes]
    return replace(
        document,
        kind=kind,
        headings=headings,
        paragraphs=_paragraphs(document.paragraphs, turns, kind),
        notes=[*document.notes, *([] if forced else [_NOTES[kind]])],
        turns=turns,
        labels=[*((label.start, label.name_stop) for label in labels), *([cast] if cast else [])],
        directions=stage_directions.directions(body, labels, kind == "play") + settings,
        directions_count=options.stage_directions,
    )


def _worth_a_look(body: str) -> bool:
    """A long text is judged by samples first, so that a novel costs next to nothing."""
    if len(body) <= 4 * _SAMPLES * _SAMPLE_SIZE:
        return True
    sample = "\n\n".join(body[start : start + _SAMPLE_SIZE] for start in range(0, len(body), len(body) // _SAMPLES))
    return bool(believed(candidates(sample), sample, staged=False, forced=False, share=0.2))


def _labels(body: str, cast: Span | None, staged: bool, forced: bool) -> list[Label]:
    styles = candidates(body)
    if cast:
        # The few names before a cast list are those of the title page.
        start, stop = cast
        first = start if any(sum(label.start < start for label in found) > 12 for found in styles) else 0
        styles = [[label for label in found if not first <= label.start < stop] for found in styles]
    return believed(styles, body, staged, forced, share=0.25 if cast else 0.5)


def _kind(labels: Sequence[Label], staged: bool) -> Kind:
    if 4 * sum(label.of_transcript for label in labels) >= len(labels):
        return "speech"
    return "play" if staged or 2 * sum(label.style != "colon" for label in labels) > len(labels) else "speech"


def _headings(found: Sequence[Heading], scenes: list[Heading], starts: list[int]) -> list[Heading]:
    """A single play is divided by its acts and scenes. Otherwise the headings stand, bar names mistaken for them."""
    acts = [heading.title.casefold() for heading in scenes if heading.level == 1]
    real = [heading for heading in found if starts[bisect_left(starts, heading.start)] >= heading.stop]
    if not scenes or (real and len(set(acts)) < len(acts)):
        return real
    return scenes + [heading for heading in real if heading.level == 1 and heading.start > scenes[-1].stop]


def _paragraphs(paragraphs: Ints, turns: Sequence[Turn], kind: Kind) -> Ints:
    """Each turn opens a paragraph, and in a transcript it is just one."""
    spans = np.array([(turn.start, turn.stop) for turn in turns], dtype=int).reshape(-1, 2)
    if kind == "speech":
        paragraphs = paragraphs[spans.ravel().searchsorted(paragraphs, side="right") % 2 == 0]
    return np.union1d(paragraphs, spans[:, 0])
