"""How slow work reports itself."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with what is being done and the share finished. It may raise, to cancel the work."""


def quietly(_doing: str, _share: float) -> None:
    """The progress callback of a caller who is not watching."""
