"""Plain text to a Document: its headings, its paragraphs, and whether it is prose or verse."""

import re
from statistics import mean, median

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.base.errors import TextError
from via_tui.engine.language import Language, language_of
from via_tui.engine.text.document import GUESS, Document, Heading, Kind, ReadingOptions, clean, clean_title
from via_tui.engine.text.gutenberg import gutenberg_title
from via_tui.engine.text.gutenberg_notices import without_gutenberg
from via_tui.engine.text.headings import FoundHeadings, find_headings
from via_tui.engine.text.hyphens import rejoin
from via_tui.engine.text.plays import framed
from via_tui.engine.text.scripture import as_scripture
from via_tui.engine.text.sentences import ends_sentence
from via_tui.engine.text.speakers import with_speakers
from via_tui.engine.text.transcripts.replies import without_reply_headings

_SAMPLE = 3000
_LONGEST_VERSE = 72
_LONGEST_HEADING = 160
_REST_OF_WORD = re.compile(r"\w*")


def read_plain(content: str, title: str, options: ReadingOptions = GUESS) -> Document:
    """`content` has "\\n" for its line ends. `title` serves unless the text names itself."""
    language = language_of(options.language)
    lines = list(map(str.rstrip, clean(rejoin(without_gutenberg(content), language)).split("\n")))
    body = "\n".join(lines)
    starts = np.append(0, np.cumsum(np.fromiter(map(len, lines), np.int64, len(lines)) + 1))
    offsets = starts.tolist()
    found = _headings(lines, offsets, options)
    filled = _text_lines(starts, found.headings)
    runs_on = np.flatnonzero(filled[:-1] & filled[1:])
    breaks = [(lines[n], lines[n + 1]) for n in runs_on[:: len(runs_on) // _SAMPLE + 1]]
    kind = options.kind or _kind(breaks, len(runs_on) / max(1, int(filled.sum())), language)
    if kind == "verse":  # Only now can a line above a stanza be known for a title.
        found = _headings(lines, offsets, options, is_verse=True)
        filled = _text_lines(starts, found.headings)
        runs_on = np.flatnonzero(filled[:-1] & filled[1:])
    opens = filled.copy()
    if kind == "verse" or not _a_line_a_paragraph(breaks, language):
        opens[runs_on + 1] = _indented(lines, runs_on + 1, language)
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
    return with_structure(document if options.headings else without_reply_headings(document, language), options)


def with_structure(document: Document, options: ReadingOptions) -> Document:
    """The document as scripture, as a play or as a transcript, if it is one."""
    return as_scripture(document, options) or framed(with_speakers(document, options), language_of(options.language))


def _headings(lines: list[str], offsets: list[int], options: ReadingOptions, is_verse: bool = False) -> FoundHeadings:
    if options.headings:
        return FoundHeadings(_matching_headings(lines, offsets, options.headings), [], was_read_otherwise=False)
    return find_headings(lines, offsets, language_of(options.language), is_verse)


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


def _kind(breaks: list[tuple[str, str]], share_running_on: float, language: Language) -> Kind:
    """Verse breaks its lines in mid-sentence, and by choice: prose does so only at the margin."""
    opening = " \"'“‘(_" if language.is_english else " \"'_" + "".join(language.reading.opening_marks)
    inner = [(line, after.lstrip(opening)) for line, after in breaks if not ends_sentence(line, language)]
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
    early = sum(len(line) + len(after.partition(" ")[0]) + 4 < margin for line, after in inner)
    ragged = len(inner) >= 8 and early > 0.5 * len(inner) and median(widths) < 50
    return "verse" if ragged or _open_with_capitals([after for _, after in inner], language) else "prose"


def _open_with_capitals(lines: list[str], language: Language) -> bool:
    """Where every noun has a capital, only a line that begins with a word such as "und" can tell."""
    if language.words.capitalises_nouns:
        lines = [line for line in lines if line.partition(" ")[0].rstrip(",").lower() in language.reading.openers]
    return sum(line[:1].isupper() and not line.isupper() for line in lines) > 0.7 * len(lines)


def _a_line_a_paragraph(breaks: list[tuple[str, str]], language: Language) -> bool:
    return sum(ends_sentence(line, language) or len(line) > 200 for line, _ in breaks) > 0.7 * len(breaks)


def _indented(lines: list[str], numbers: Ints, language: Language) -> Flags:
    """Which of these lines open a paragraph by standing in from their neighbours, after a full stop."""
    inset = np.array([line.startswith(" ") for line in lines] + [False])
    opens: Flags = inset[numbers] & ~inset[numbers - 1] & ~inset[numbers + 1]
    opens[opens] = [ends_sentence(lines[number - 1], language) for number in numbers[opens]]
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
