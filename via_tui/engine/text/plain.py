"""Plain text to a Document: its headings, its paragraphs, and whether it is prose or verse."""

import re
from itertools import accumulate
from statistics import mean, median

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import GUESS, Document, Heading, Kind, ReadingOptions, clean, clean_title
from via_tui.engine.text.gutenberg import gutenberg_title
from via_tui.engine.text.gutenberg_notices import without_gutenberg
from via_tui.engine.text.headings import FoundHeadings, find_headings
from via_tui.engine.text.hyphens import rejoin
from via_tui.engine.text.plays import framed
from via_tui.engine.text.scripture import as_scripture
from via_tui.engine.text.speakers import with_speakers
from via_tui.engine.text.transcripts.replies import without_reply_headings

_SAMPLE = 3000
_LONGEST_VERSE = 72
_LONGEST_HEADING = 160
_REST_OF_WORD = re.compile(r"\w*")


def read_plain(content: str, title: str, options: ReadingOptions = GUESS) -> Document:
    """`content` has "\\n" for its line ends. `title` serves unless the text names itself."""
    lines = list(map(str.rstrip, clean(rejoin(without_gutenberg(content))).split("\n")))
    body = "\n".join(lines)
    offsets = [0, *accumulate(len(line) + 1 for line in lines)]
    found = _headings(lines, offsets, options)
    starts = np.array(offsets)
    filled = _text_lines(starts, found.headings)
    runs_on = np.flatnonzero(filled[:-1] & filled[1:])
    breaks = [(lines[n], lines[n + 1]) for n in runs_on[:: len(runs_on) // _SAMPLE + 1]]
    kind = options.kind or _kind(breaks, len(runs_on) / max(1, int(filled.sum())))
    if kind == "verse":  # Only now can a line above a stanza be known for a title.
        found = _headings(lines, offsets, options, is_verse=True)
        filled = _text_lines(starts, found.headings)
        runs_on = np.flatnonzero(filled[:-1] & filled[1:])
    opens = filled.copy()
    if kind == "verse" or not _a_line_a_paragraph(breaks):
        opens[runs_on + 1] = _indented(lines, runs_on + 1)
    document = Document(
        clean_title(gutenberg_title(content) or title),
        kind,
        body,
        found.headings,
        starts[:-1][opens],
        notes=[clean_title(f"{title}: {note}") for note in _notes(found, options)],
        has_false_headings=bool(found.passed_over),
        was_read_otherwise=found.was_read_otherwise,
    )
    return with_structure(document if options.headings else without_reply_headings(document), options)


def with_structure(document: Document, options: ReadingOptions) -> Document:
    """The document as scripture, as a play or as a transcript, if it is one."""
    return as_scripture(document, options) or framed(with_speakers(document, options))


def _headings(lines: list[str], offsets: list[int], options: ReadingOptions, is_verse: bool = False) -> FoundHeadings:
    if options.headings:
        return FoundHeadings(_matching_headings(lines, offsets, options.headings), [], was_read_otherwise=False)
    return find_headings(lines, offsets, is_verse)


def _notes(found: FoundHeadings, options: ReadingOptions) -> list[str]:
    if options.headings and not found.headings:
        return [f"no line starts with the headings pattern “{options.headings}”."]
    advice = "If it is one, give a pattern for the headings with --headings."
    return [f"“{line}” was not taken for a heading. {advice}" for line in found.passed_over[:1]]


def _text_lines(starts: Ints, headings: list[Heading]) -> Flags:
    filled: Flags = np.diff(starts) > 1
    for first, stop in starts.searchsorted([(h.start, h.stop) for h in headings]):
        filled[first:stop] = False
    return filled


def _ends_sentence(line: str) -> bool:
    return line.rstrip("\"'”’»)]_*").endswith((".", "!", "?", "…", "。"))


def _kind(breaks: list[tuple[str, str]], share_running_on: float) -> Kind:
    """Verse breaks its lines in mid-sentence, and by choice: prose does so only at the margin."""
    inner = [(line, after.lstrip(" \"'“‘(_")) for line, after in breaks if not _ends_sentence(line)]
    if not inner or len(inner) / len(breaks) * share_running_on < 0.25:
        return "prose"
    widths = sorted(len(line) for line, _ in inner)
    if median(widths) > _LONGEST_VERSE or mean(len(line) for line, _ in breaks) > 2 * _LONGEST_VERSE:
        return "prose"
    margin = widths[len(widths) * 9 // 10]
    if "".join(after for _, after in inner).isupper():
        # Capitals say nothing here. But wrapped prose never breaks where the next word had room.
        roomy = sum(len(line) + len(after.partition(" ")[0]) + 1 < margin for line, after in inner)
        return "verse" if roomy > 0.25 * len(inner) else "prose"
    capitals = sum(after[:1].isupper() and not after.isupper() for _, after in inner)
    early = sum(len(line) + len(after.partition(" ")[0]) + 4 < margin for line, after in inner)
    ragged = len(inner) >= 8 and early > 0.5 * len(inner) and median(widths) < 50
    return "verse" if capitals > 0.7 * len(inner) or ragged else "prose"


def _a_line_a_paragraph(breaks: list[tuple[str, str]]) -> bool:
    return sum(_ends_sentence(line) or len(line) > 200 for line, _ in breaks) > 0.7 * len(breaks)


def _indented(lines: list[str], numbers: Ints) -> Flags:
    """Which of these lines open a paragraph by standing in from their neighbours, after a full stop."""
    inset = np.array([line.startswith(" ") for line in lines] + [False])
    opens: Flags = inset[numbers] & ~inset[numbers - 1] & ~inset[numbers + 1]
    opens[opens] = [_ends_sentence(lines[number - 1]) for number in numbers[opens]]
    return opens


def _matching_headings(lines: list[str], offsets: list[int], pattern: str) -> list[Heading]:
    """A section for each line that starts with `pattern`; in any letter case, if the exact one finds none."""
    try:
        exact, loose = re.compile(pattern), re.compile(pattern, re.IGNORECASE)
    except (re.error, OverflowError, RecursionError) as error:
        raise TextError(
            clean_title(f"The headings pattern “{pattern}” is not a regular expression: {error}.")
            + " Put \\ before any of ( ) [ ] * + ? that is meant as itself."
        ) from None
    return _matching(lines, offsets, exact) or _matching(lines, offsets, loose)


def _matching(lines: list[str], offsets: list[int], pattern: re.Pattern[str]) -> list[Heading]:
    headings = []
    for line, offset in zip(lines, offsets, strict=False):
        if line and (match := pattern.match(title := line.lstrip())):
            indent = len(line) - len(title)
            # A whole paragraph on one line is text, but for its opening.
            if len(title) > _LONGEST_HEADING and (rest := _REST_OF_WORD.match(title, match.end())):
                title = title[: rest.end()]
            headings.append(Heading(offset, offset + indent + len(title), clean_title(title), 1))
    return headings
