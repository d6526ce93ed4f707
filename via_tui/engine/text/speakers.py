"""Finds out whether a plain text is a play or a transcript, and who says what."""

from bisect import bisect, bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from via_tui.engine.base.arrays import Ints
from via_tui.engine.language import Language, language_of
from via_tui.engine.text import stage_directions
from via_tui.engine.text.document import Document, Heading, Kind, ReadingOptions, Span, Turn
from via_tui.engine.text.speaker_labels import Label, candidates, is_new
from via_tui.engine.text.transcripts import times
from via_tui.engine.text.transcripts.aliases import one_name_each
from via_tui.engine.text.transcripts.dialogue import believed
from via_tui.engine.text.transcripts.notices import without_notices
from via_tui.engine.text.transcripts.overlaps import with_overlaps
from via_tui.engine.text.transcripts.own_pattern import no_match_note, own_labels
from via_tui.engine.text.transcripts.passed_over import lookalike_notes, passed_over_notes
from via_tui.engine.text.transcripts.recurring import recurring_labels
from via_tui.engine.text.transcripts.remarks import with_remarks
from via_tui.engine.text.transcripts.strays import without_strays

_SAMPLES, _SAMPLE_SIZE, _GOLDEN = 8, 5000, 0.618
_FAR_MORE = 1.2
_NOTE = "Read as a {}: speakers' names and {} are not counted as speech. If it is not one, set the kind to prose."
_NOTES = {
    "play": _NOTE.format("play", "stage directions"),
    "speech": _NOTE.format("transcript", "remarks such as [laughs]"),
}


def with_speakers(document: Document, options: ReadingOptions) -> Document:
    """The document with its turns, labels and stage directions, and of the kind that `options` names."""
    body, pattern, language = document.body, options.speaker_pattern, language_of(options.language)
    forced = bool(options.kind or pattern)
    if options.kind in ("prose", "verse") or document.turns or not (forced or _worth_a_look(body, language)):
        return replace(document, kind=options.kind or document.kind)
    staged = options.kind != "speech" and stage_directions.is_staged(body, language)
    cast = stage_directions.cast_list(body, language) if staged else None
    if pattern:
        labels = _own_labels(body, cast, pattern)
        doubts = [] if labels else [no_match_note(pattern)]
    else:
        usual = _labels(body, cast, staged, forced, language)
        labels, doubts = _best_labels(document, without_strays(body, usual, staged), cast, forced, language)
        differs = labels != usual or any(is_new(label, body) for label in labels)
        document = replace(document, was_read_otherwise=document.was_read_otherwise or differs)
    if not labels and not options.kind:
        return replace(document, notes=[*document.notes, *doubts])
    kind = options.kind or _kind(labels, staged)
    scenes = stage_directions.acts_and_scenes(body, labels, language) if kind == "play" else []
    if scenes and len(labels) > 1 and labels[0].start < scenes[0].start < labels[1].start and labels[0].start < 200:
        labels = labels[1:]  # The play is named after one of its persons.
    starts = [*(label.start for label in labels), len(body)]
    headings = document.headings if options.headings else _headings(document.headings, scenes, starts)
    if kind == "speech" and not options.headings:
        headings = _outside_speech(headings, labels, body)
    bounds = sorted([*starts, *(heading.start for heading in headings)])
    directions = stage_directions.directions(body, labels, kind == "play")
    breaks = [*directions, *((heading.start, heading.stop) for heading in headings)]
    names, joins = ([label.name for label in labels], []) if pattern else one_name_each(body, labels, breaks)
    turns = [
        Turn(label.start, bounds[bisect_left(bounds, label.stop)], name)
        for label, name in zip(labels, names, strict=True)
    ]
    settings = [(scene.stop, starts[bisect_left(starts, scene.stop)]) for scene in scenes]
    spoken = replace(
        document,
        kind=kind,
        headings=headings,
        paragraphs=_paragraphs(document.paragraphs, turns, kind),
        notes=[*document.notes, *([] if forced else [_NOTES[kind]]), *doubts, *joins],
        turns=turns,
        labels=[*((label.start, label.name_stop) for label in labels), *([cast] if cast else [])],
        directions=directions + settings,
        directions_count=options.stage_directions,
    )
    return _as_transcript(spoken, labels, language) if kind == "speech" else spoken


def _as_transcript(document: Document, labels: Sequence[Label], language: Language) -> Document:
    """It is cited by its times, if it has them. They and the transcription service's own lines are no speech."""
    stamps = times.stamps(document.body, [(label.start, label.stop) for label in labels])
    timed = replace(
        document,
        citations=times.citations(stamps) or document.citations,
        labels=[*document.labels, *(stamp.span() for stamp in stamps)],
    )
    return with_remarks(with_overlaps(without_notices(timed, labels)), language)


def _worth_a_look(body: str, language: Language) -> bool:
    """A long text is judged by samples first, so that a novel costs next to nothing."""
    if len(body) <= 4 * _SAMPLES * _SAMPLE_SIZE:
        return True
    # At uneven steps, or a text that repeats itself would give the same sample twice, and its names would recur.
    starts = sorted(int(number * _GOLDEN % 1 * len(body)) for number in range(_SAMPLES))
    sample = "\n\n".join(body[start : start + _SAMPLE_SIZE] for start in starts)
    usual = believed(candidates(sample, language), sample, staged=False, forced=False, share=0.2)
    return bool(usual) or recurring_labels(sample, [], language).is_talk


def _labels(body: str, cast: Span | None, staged: bool, forced: bool, language: Language) -> list[Label]:
    opening = stage_directions.end_of_scene_list(body, language) if staged else 0
    styles = [[label for label in found if label.start >= opening] for found in candidates(body, language)]
    if cast:
        # The few names before a cast list are those of the title page.
        start, stop = cast
        first = start if any(sum(label.start < start for label in found) > 12 for found in styles) else 0
        styles = [[label for label in found if not first <= label.start < stop] for found in styles]
    return believed(styles, body, staged, forced, share=0.25 if cast else 0.5)


def _best_labels(
    document: Document, usual: list[Label], cast: Span | None, forced: bool, language: Language
) -> tuple[list[Label], list[str]]:
    """The labels in a usual style, unless those of the general rule are far more, and notes on what is unsure."""
    start, stop = cast or (0, 0)
    found, is_talk = recurring_labels(document.body, document.headings, language)
    found = [label for label in found if not start <= label.start < stop]
    sound = [label for label in usual if not label.name.endswith("-")]  # "I- Why?" looks like a name in capitals.
    if len(found) > _FAR_MORE * len(sound) and (is_talk or forced):
        return found, passed_over_notes(document.body, found)
    doubts = passed_over_notes(document.body, usual)
    if not usual and not doubts:
        doubts = lookalike_notes(dict(Counter(label.name for label in found).most_common()))
    return usual, doubts


def _own_labels(body: str, cast: Span | None, pattern: str) -> list[Label]:
    start, stop = cast or (0, 0)
    return [label for label in own_labels(body, pattern) if not start <= label.start < stop]


def _kind(labels: Sequence[Label], staged: bool) -> Kind:
    if 4 * sum(label.of_transcript for label in labels) >= len(labels):
        return "speech"
    of_plays = sum(label.style in ("capitals", "stop") for label in labels)
    return "play" if staged or 2 * of_plays > len(labels) else "speech"


def _headings(found: Sequence[Heading], scenes: list[Heading], starts: list[int]) -> list[Heading]:
    """A single play is divided by its acts and scenes. Otherwise the headings stand, bar names mistaken for them."""
    acts = [heading.title.casefold() for heading in scenes if heading.level == 1]
    real = [heading for heading in found if starts[bisect_left(starts, heading.start)] >= heading.stop]
    if not scenes or (real and len(set(acts)) < len(acts)):
        return real
    return scenes + [heading for heading in real if heading.level == 1 and heading.start > scenes[-1].stop]


def _outside_speech(headings: Sequence[Heading], labels: Sequence[Label], body: str) -> list[Heading]:
    """A short answer under a name that stands alone on its line looks like a heading."""
    stops = [label.stop for label in labels]
    above = ((heading, bisect(stops, heading.start)) for heading in headings)
    return [h for h, at in above if not at or h.start == h.stop or body[stops[at - 1] : h.start][:20].strip()]


def _paragraphs(paragraphs: Ints, turns: Sequence[Turn], kind: Kind) -> Ints:
    """Each turn opens a paragraph, and in a transcript it is just one."""
    spans = np.array([(turn.start, turn.stop) for turn in turns], dtype=int).reshape(-1, 2)
    if kind == "speech":
        paragraphs = paragraphs[spans.ravel().searchsorted(paragraphs, side="right") % 2 == 0]
    return np.union1d(paragraphs, spans[:, 0])
