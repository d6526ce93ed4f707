"""Which of a PDF's lines are headings, by their type."""

import re
from collections import Counter
from itertools import dropwhile

from via_tui.engine.text.formats.pdf_contents import has_leader
from via_tui.engine.text.formats.pdf_lines import Line

_LARGER, _A_LITTLE_LARGER = 1.15, 1.04
MOST_LINES = 3
_NUMBERED = re.compile(r"\d{1,2}((?:\.\d{1,2}){0,3})\.? +[^\W\d_a-z]")


def stands_out(line: Line, size: float) -> bool:
    """Its type is a heading's, beside that of the body, which has `size`."""
    if line.is_bold and line.size >= size and _NUMBERED.match(line.text) and line.text[-1] not in ".?:":
        return True
    return line.size > (_A_LITTLE_LARGER if line.is_bold else _LARGER) * size


def changes_type(upper: Line, lower: Line, size: float) -> bool:
    """One of the two lines is in a heading's type, and the other does not go on with it."""
    if not (stands_out(upper, size) or stands_out(lower, size)):
        return False
    small, large = sorted((upper.size, lower.size))
    opens_another = lower.is_bold and bool(_NUMBERED.match(lower.text))
    return large > _A_LITTLE_LARGER * small or upper.is_bold != lower.is_bold or opens_another


def by_type(paragraphs: list[list[Line]], size: float) -> dict[Line, int]:
    """Each large size that recurs is a level. A larger one at the very start is the title's."""
    prominent = [lines for lines in paragraphs if stands_out(lines[0], size)]
    # A type in which more is prose than heading is that of an abstract, a quotation or a second body.
    balance: Counter[tuple[float, bool]] = Counter()
    for lines in prominent:
        balance[lines[0].size, lines[0].is_bold] += 1 if reads_as_heading(lines) else -1
    large = [
        lines[0] for lines in prominent if reads_as_heading(lines) and balance[lines[0].size, lines[0].is_bold] > 0
    ]
    large = _without_bylines(large, paragraphs[0][0])
    counts = Counter(line.size for line in large)
    sizes = {each for each in counts if counts[each] > 1}
    if large and large[0] == paragraphs[0][0] and large[0].size > max(sizes, default=0):
        sizes.add(large[0].size)
    headings = {line: (-line.size, depth(line)) for line in large if line.size in sizes}
    ranks = sorted(set(headings.values()))
    return {line: ranks.index(rank) + 1 for line, rank in headings.items()}


def _without_bylines(large: list[Line], first: Line) -> list[Line]:
    """Between a title and the first heading, a type that later pages never use is that of authors and dates."""
    later = {(line.size, line.is_bold) for line in large if line.page > first.page}
    if not later or large[0] != first or (first.size, first.is_bold) in later:
        return large
    return [
        first,
        *dropwhile(lambda line: (line.size, line.is_bold) not in later and line.size < first.size, large[1:]),
    ]


def depth(line: Line) -> int:
    """1 for "2.1 Tides", which ranks under "2 Water" in the same type."""
    return number[1].count(".") if (number := _NUMBERED.match(line.text)) else 0


def reads_as_heading(lines: list[Line]) -> bool:
    """It is neither a sentence, nor a formula, nor an entry in a table of contents."""
    text = " ".join(line.text for line in lines)
    if len(lines) > MOST_LINES or has_leader(text) or "=" in text:
        return False
    is_sentence = text.endswith((",", ";")) or (text.endswith(".") and len(text.split()) > 12 and not text.isupper())
    return not is_sentence and (text.isdigit() or (len(text) > 1 and 2 * sum(map(str.isalnum, text)) > len(text)))
