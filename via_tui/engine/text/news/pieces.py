"""An export cut into its articles: at the database's own lines, and by the articles' fields where those are lost."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import get_close_matches
from itertools import pairwise
from typing import NamedTuple

from via_tui.engine.text.news.fields import Article, Line

_WITH_FIGURES = re.compile(r"\b(?=[^\W\d]*+\d)\w++")
_LONGEST_BOUNDARY, _SHORTEST_STUB = 50, 8


class Database(NamedTuple):
    name: str
    signs: Sequence[str]
    """Patterns of which every export has one. Each begins with fixed letters, so that a novel is searched quickly."""
    boundary: str
    """A pattern for the lines between articles."""
    wordings: Sequence[str]
    """Those lines in small letters, with # for a number, to know them by when they are damaged."""
    read: Callable[[Sequence[Line]], Article | None]
    openings: Callable[[Sequence[Line]], list[int]]
    """Where articles begin, judging by their fields alone."""
    has_cover: bool = False
    """Its boundary stands above an article, so what precedes the first is a cover page."""
    texts: Callable[[Sequence[Line]], Iterable[range]] = lambda _: ()
    """The stretches that are surely text, whatever their lines look like."""


class Piece(NamedTuple):
    lines: Sequence[Line]
    is_cover: bool
    start_is_guessed: bool
    """No boundary parts it from the article before."""
    was_read_otherwise: bool


def pieces(lines: Sequence[Line], database: Database) -> list[Piece]:
    boundary = re.compile(database.boundary)
    texts = {at for text in database.texts(lines) for at in text}
    marked = [at for at, line in enumerate(lines) if boundary.fullmatch(line.text)]
    bounds = [at for at in marked if at not in texts]
    # Where a field closes the article, its value may be on the next line.
    starts = [at + 2 if lines[at].text.endswith(":") else at + 1 for at in bounds]
    found = [
        piece
        for start, stop in zip([0, *starts], [*bounds, len(lines)], strict=True)
        for piece in _parted(lines[start:stop], database, is_first=not start)
    ]
    if bounds and bounds == marked:
        return found
    return [piece._replace(was_read_otherwise=True) for piece in found]


def _parted(lines: Sequence[Line], database: Database, is_first: bool) -> Iterator[Piece]:
    """The pieces of what stands between two boundaries."""
    openings = database.openings(lines)
    has_cover = is_first and database.has_cover
    cuts = openings if has_cover else openings[1:]
    for place, (start, stop) in enumerate(pairwise([0, *cuts, len(lines)])):
        own = list(lines[start:stop])
        for edge in (0, -1):
            if own and _is_damaged_boundary(own[edge].text, database.wordings):
                del own[edge]
        own[:1] = [Line(line.text, True) for line in own[:1]]
        is_guessed = place > 0 and start != openings[0]
        yield Piece(own, has_cover and not place, is_guessed, place > 0 or len(own) < stop - start)


def _is_damaged_boundary(line: str, wordings: Sequence[str]) -> bool:
    if len(line) > _LONGEST_BOUNDARY:
        return False
    wording = _WITH_FIGURES.sub("#", line.lower())
    alike = [one for one in wordings if ("#" in one) == ("#" in wording)]
    is_stub = len(wording) >= _SHORTEST_STUB and any(one.startswith(wording) for one in alike)
    return is_stub or bool(get_close_matches(wording, alike, cutoff=0.8))
