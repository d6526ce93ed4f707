"""Whether a text's possible labels mark turns of speech.

A style of label is judged as a whole, by whether its names take turns and by how much of the text they account for.
"""

from collections import Counter
from itertools import groupby, pairwise
from statistics import median

from via_tui.engine.text.speaker_labels import MARKED_STYLES, Label

_FEW = 12
_RARE = 20
"""A doubtful name must have one label in so many."""
_PARAGRAPHS_A_TURN = 3
_LONGEST_TURN = 4000
_LONGEST_USUAL_SPEECH = 600


def believed(styles: list[list[Label]], body: str, staged: bool, forced: bool, share: float = 0.5) -> list[Label]:
    """The labels of the best style whose turns cover at least `share` of the text.

    `staged` says that the text has signs of a play. `forced` says that the analyst named its kind, so the test for
    dialogue is skipped.
    """
    kept = [
        labels
        for found in styles
        if found
        and found[0].style != "timed"
        and (labels := _regular(_without_doubtful(found, body)))
        and ((forced and labels[0].style != "bare") or _is_dialogue(labels, body, staged, share))
    ]
    best = max(kept, key=_weight, default=[])
    # The same names count in the other styles too: "HAMLET." here and "Hamlet:" there.
    keys = {label.key for label in best}
    others = [one for found in styles for one in found if one.key in keys and _strays(one, best[0].style)]
    if _are_timed(best):
        screen_names = [one for found in styles for one in found if one.style == "timed"]
        counts = Counter(one.key for one in screen_names)
        others = [*(one for one in screen_names if counts[one.key] > 1), *others]
    return sorted({label.start: label for label in (*others, *best)}.values())


def _has_roles(labels: list[Label]) -> bool:
    return 4 * sum(label.of_transcript for label in labels) >= len(labels)


def _are_timed(labels: list[Label]) -> bool:
    return 2 * sum(label.timed for label in labels) > len(labels)


def _strays(label: Label, style: str) -> bool:
    """Whether a label in another style than the text's main one should be accepted too."""
    if label.style == style or (label.doubtful and label.interrupts):
        return False
    return label.style == "colon" or (label.shape[1] and label.style == "capitals")


def _without_doubtful(labels: list[Label], body: str) -> list[Label]:
    """A doubtful name is believed if it speaks often, or if most labels are like it: timed, or in small letters."""
    in_turn = {b.start for a, b in pairwise(labels) if body.count("\n", a.stop, b.start) == 1 and len(labels) > 2}
    opening = [
        label
        for label in labels
        if label.timed or (not label.shape[0] and (not label.interrupts or label.start in in_turn))
    ]
    counts = Counter(label.key for label in opening)
    often = {key for key, count in counts.items() if count > 1 and _RARE * count >= len(opening)}
    kept = [label for label in labels if not label.doubtful or label.key in often]
    if not any(label.of_transcript for label in kept) and _PARAGRAPHS_A_TURN * len(kept) < body.count("\n\n"):
        return [label for label in kept if not label.doubtful]  # A manual has its settings in small letters too.
    timed = _are_timed(kept)
    if timed:
        kept = [label for label in kept if label.of_transcript or counts[label.key] > 1]
    small = 2 * sum(label.name.islower() for label in kept) > len(kept)
    alike = [
        label
        for label in opening
        if (timed and label.timed and label.key not in often) or (small and label.name.islower())
    ]
    return sorted({*kept, *alike})


def _regular(labels: list[Label]) -> list[Label]:
    """Drops doubtful labels whose layout is unusual: a name that occurs only once, or a word like "Farewell."."""
    counts = Counter(label.key for label in labels)
    usual = {label.key for label in labels if counts[label.key] > 1 or label.of_transcript}
    shapes = Counter(label.shape for label in labels if label.key in usual)
    common = {shape for shape, count in shapes.items() if 10 * count >= shapes.total()}
    if len(labels) < _FEW or any(label.of_transcript for label in labels):
        # A code such as "Q" is in capitals among names that are not.
        common |= {(indent, apart, False) for indent, apart, _ in common}
    return [
        label
        for label in labels
        if label.shape in common
        or (label.key in usual and (label.style != "stop" or label.shape[1]))
        or (len(labels) < _FEW and not label.interrupts)
    ]


def _weight(labels: list[Label]) -> tuple[bool, int, int]:
    """The sort key of a style: how many of its labels repeat a name, and then how many it has.

    Times and roles come first, since a transcript may have more lines of "Yeah." than it has turns.
    """
    return _has_roles(labels) and len(labels) > 2, len(labels) - len({label.key for label in labels}), len(labels)


def _is_dialogue(labels: list[Label], body: str, staged: bool, share: float) -> bool:
    """Whether these labels mark turns of speech, rather than titles, signatures or a table of contents."""
    sizes = [stop - start for start, stop in pairwise([*(label.start for label in labels), len(body)])]
    names = Counter(label.key for label in labels)
    turns = len(list(groupby(label.key for label in labels)))
    style = labels[0].style
    colon = style in MARKED_STYLES
    marked = sum(label.of_transcript for label in labels)
    # "[p1]" may be a page, and "Participant 1" alone on its line a heading, so those must take turns as well.
    plain = style == "colon" or labels[0].timed or (set(names) >= {"q", "a"} and style not in ("bracket", "bare"))
    transcript = _has_roles(labels) and (plain or (style in ("bracket", "bare") and turns > len(names) > 1))
    if not transcript and (style == "bare" or (style == "bracket" and (staged or max(map(len, names)) < 2))):
        return False
    # An answer in an interview may be of any length, but a long stretch under a name in capitals is an article.
    covered = sum(size if size <= _LONGEST_TURN else _LONGEST_TURN * colon for size in sizes)
    if staged and len(labels) < _FEW:
        share /= 2  # An excerpt may be shorter than its title page.
    if (sum(sizes) if transcript and marked > 2 else covered) < share * len(body):
        return False
    if transcript:
        return len(labels) > 1
    # Signatures follow "Yours truly,", and titles stand over more than a speech.
    signed = 2 * sum(label.after == "," for label in labels) > len(labels)
    if signed or (not colon and median(sizes) > _LONGEST_USUAL_SPEECH):
        return False
    # In a text set all in capitals, any short line looks like a name. But names do not stand in mid-sentence.
    if not colon and 2 * sum(not label.shape[1] and label.after.isalpha() for label in labels) > len(labels):
        return False
    # A table of contents repeats each title, but has no speech under it.
    silent = sum(not body[label.stop : after.start].strip() for label, after in pairwise(labels))
    if not colon and not staged and _FEW * silent >= len(labels):
        return False
    if staged and len(labels) < _FEW:
        return len(names) > 1 or labels[0].shape[2]
    recurring = sum(count for count in names.values() if count > 1)
    return turns > len(names) > 1 and recurring >= (0.7 if style in ("stop", "bracket") else 0.5) * len(labels)
