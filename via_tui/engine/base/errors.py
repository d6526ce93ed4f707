"""The one family of errors. Each has a title and a message meant for the user."""

from collections.abc import Iterable
from difflib import get_close_matches


class ViaError(Exception):
    """Bad input. `str(error)` is one message that names the file or word, and the cause."""

    title = "Cannot do that"


class TextError(ViaError):
    title = "Cannot read the text"


class WhichColumnError(TextError):
    """A table's column of text cannot be told, so the analyst must choose among `columns`."""

    def __init__(self, message: str, columns: list[str]) -> None:
        super().__init__(message)
        self.columns = columns


class ThesaurusError(ViaError):
    title = "Cannot read the thesaurus"


class SessionError(ViaError):
    title = "Cannot use the session"


class ModelError(ViaError):
    title = "Cannot use the model"


class ConsentError(ModelError):
    """The model is large and not yet here, so the analyst must be asked first."""


class OutputError(ViaError):
    title = "Cannot write the file"


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a message, with the nearest spellings; empty if none is near."""
    nearest = get_close_matches(word[:40], set(known), n=4, cutoff=0.7)
    return f" Did you mean {', '.join(nearest)}?" if nearest else ""
