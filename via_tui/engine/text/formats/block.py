"""What the readers of marked-up formats produce."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Block:
    """A paragraph, cell or heading, with "\\n" where it breaks a line. An empty one is a blank line."""

    text: str
    level: int = 0
    """A heading's rank, 1 the highest. 0 for any other block."""
    listed: bool = False
    """It is a cell or an item of a list, and so is never guessed to be a heading."""
    pages: Sequence[tuple[int, int]] = ()
    """Each of its lines, counted from 0, on which a page begins, and the page's number."""
