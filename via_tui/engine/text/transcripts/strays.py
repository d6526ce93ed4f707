"""Labels that begin no speech: a name in a sentence that wrapped or in the afterword of a play, or a date."""

import re
from collections import Counter
from collections.abc import Sequence

from via_tui.engine.text.plays import END
from via_tui.engine.text.speaker_labels import Label

_DATE = re.compile(r"\b\d\d?\b.{1,20}\b(?:19|20)\d\d\b")
"""Before a time, this heads an entry in a diary."""
_FULL_LINE = range(50, 101)
"""The lengths at which prose is wrapped."""
_MOST_IN_AN_AFTERWORD = 3


def without_strays(body: str, labels: Sequence[Label], staged: bool) -> list[Label]:
    if not labels or _nearly_all([label.timed and bool(_DATE.search(label.name)) for label in labels]):
        return []
    usual = Counter(map(_look, labels)).most_common(1)[0][0]
    stand_apart = _nearly_all([label.shape[1] for label in labels])
    open_with_capitals = _nearly_all([not _goes_on(body, label) for label in labels])

    def oddities(label: Label) -> int:
        runs_on = open_with_capitals and _goes_on(body, label)
        return sum((_look(label) != usual, stand_apart and label.interrupts, runs_on))

    kept = [label for label in labels if not (_may_be_wrapped(body, label) and oddities(label) > 1)]
    regular = [label for label in kept if not oddities(label)]
    end = END.search(body, regular[-1].stop) if staged and regular else None
    spoken = [label for label in kept if not end or label.start < end.start()]
    return spoken if len(kept) - len(spoken) <= _MOST_IN_AN_AFTERWORD else kept


def _look(label: Label) -> tuple[str, bool]:
    return label.style, label.name.isupper()


def _nearly_all(answers: Sequence[bool]) -> bool:
    return 4 * sum(answers) >= 3 * len(answers)


def _goes_on(body: str, label: Label) -> bool:
    """Whether a small letter follows the label."""
    return body[label.stop : label.stop + 4].lstrip()[:1].islower()


def _may_be_wrapped(body: str, label: Label) -> bool:
    if not label.interrupts or label.of_transcript:
        return False
    above = body[max(0, label.start - 2 * _FULL_LINE.stop) : label.start - 1]
    return len(above.rpartition("\n")[2]) in _FULL_LINE
