"""The time stamps of a recording, and how words are cited by them."""

import re
from collections.abc import Sequence
from itertools import pairwise

from via_tui.engine.text.document import Span

CLOCK = r"\d{1,3}:\d\d(?>(?::\d\d)?)(?>(?:[.,-]\d{1,3})?)(?>(?: ?[AaPp][Mm]\b)?)"
STAMP = rf"[\[(#]?{CLOCK}[\])#]?"
_CLOCK = re.compile(CLOCK)
_APART = re.compile(rf"[\[(#]{CLOCK}[\])#]|^ *+{CLOCK}$", re.MULTILINE)
_FIELDS = re.compile(r"(?:(\d+):)?(?:(\d+):)?(\d+)(?:[.,](\d+))?")
_LATEST_START = 5 * 60


def seconds(written: str) -> float:
    """From `1:02:03.5`, `02:03` or `3.5`."""
    found = _FIELDS.search(written)
    if not found:
        return 0.0
    fields = [int(field) for field in found.groups()[:3] if field]
    return float(sum(field * 60**place for place, field in enumerate(reversed(fields)))) + float(f"0.{found[4] or 0}")


def as_clock(time: float) -> str:
    minutes, second = divmod(int(time), 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{second:02}"


def mostly_rise(times: Sequence[float]) -> bool:
    """A recording in several parts starts again now and then."""
    return 5 * sum(later < earlier for earlier, later in pairwise(times)) < len(times)


def stamps(body: str, labels: Sequence[Span]) -> list[re.Match[str]]:
    """The times in the speakers' labels, in brackets, or alone on a line. None if they are too few to cite by."""
    spans = [*labels, *(found.span() for found in _APART.finditer(body))]
    by_start = {found.start(): found for span in spans if (found := _CLOCK.search(body, *span))}
    times = [by_start[start] for start in sorted(by_start)]
    return times if 2 * len(times) > len(labels) and mostly_rise([seconds(time[0]) for time in times]) else []


def citations(times: Sequence[re.Match[str]]) -> list[tuple[int, str]]:
    """Where the first is `10:30`, these may be times of day, and so they are cited as they are written."""
    from_start = bool(times) and seconds(times[0][0]) < _LATEST_START
    return [
        (time.start(), as_clock(seconds(time[0])) if from_start and time[0][-1].isdigit() else time[0])
        for time in times
    ]
