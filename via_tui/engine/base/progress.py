"""How slow work reports itself."""

from collections.abc import Callable

Progress = Callable[[str, float], None]
"""Called with what is being done and the share finished. It may raise, to cancel the work."""
DOWNLOADING = "Downloading"
"""How the report of a download begins. The first comes before any of the file does."""


def quietly(_doing: str, _share: float) -> None:
    """The progress callback of a caller who is not watching."""


def announcing_downloads(tell: Callable[[str], None]) -> Progress:
    """The progress callback of a caller who must hear of a download, once, and of nothing else."""
    told: set[str] = set()

    def report(doing: str, _share: float) -> None:
        if doing.startswith(DOWNLOADING) and doing not in told:
            told.add(doing)
            tell(f"{doing}. No text leaves this machine.")

    return report


def time_left(seconds: float, share: float) -> str:
    """How much longer work will take of which this share took so many seconds."""
    left = seconds * (1 - share) / share if share else 0
    if left >= 90:
        return f"about {round(left / 60)} minutes left"
    return f"about {5 * int(left / 5) + 5} seconds left"
