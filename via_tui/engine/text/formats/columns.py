"""The names of a table's columns, and which of them hold its text."""

import re
from collections.abc import Collection, Iterable, Sequence

from via_tui.engine.base.errors import TextError, WhichColumnError
from via_tui.engine.base.messages import AND, some_of
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.text.document import clean_title
from via_tui.engine.text.formats.grid import Row

TEXT_NAMES = {"text", "texts", "full text", "fulltext", "body", "content", "transcript"}
LIKELY_NAMES = {"answer", "response", "comment", "comments", "speech", "message", "review", "abstract", "utterance"}
TITLE_NAMES = ("title", "heading", "name", "doc id", "docid", "document", "filename", "file", "id", "responseid")
SPEAKER_NAMES = ("speaker", "speaker name", "speaker id", "character")
_SAMPLE = 1000


def column_key(name: str) -> str:
    """The same for two spellings of a column's name."""
    return name_key(clean_title(name).replace("_", " "))


def column_labels(header: Sequence[str], questions: Sequence[str]) -> list[str]:
    """Each column's number, name and question, for messages and menus."""
    wordings = (
        clean_title(": ".join(filter(None, map(str.strip, two)))) for two in zip(header, questions, strict=True)
    )
    return [f"{number} “{wording[:60]}”" if wording else str(number) for number, wording in enumerate(wordings, 1)]


def attribute_names(header: Sequence[str], without: Iterable[int]) -> dict[int, str]:
    """A name of its own for each of the other columns, by its place."""
    places = sorted(set(range(len(header))).difference(without))
    names = (clean_title(header[at]).replace("=", "-") or f"column {at + 1}" for at in places)
    return dict(zip(places, distinct_names(names), strict=True))


def column_named(attributes: dict[str, list[str]], names: Sequence[str]) -> list[str] | None:
    known = {column_key(label): cells for label, cells in attributes.items()}
    return next((known[name] for name in names if name in known), None)


def chosen_columns(header: list[str], questions: list[str], chosen: str, name: str) -> list[int]:
    """A name comes before a question, and that before a number. Of two alike, the first is meant."""
    numbers = [str(at + 1) for at in range(len(header))]
    ways = [(at, column_key(way)) for kind in (header, questions, numbers) for at, way in enumerate(kind)]
    places = {way: at for at, way in reversed(ways) if way}
    wanted = [chosen] if column_key(chosen) in places else chosen.split(AND)
    if unknown := [one for one in wanted if column_key(one) not in places]:
        raise TextError(f"{name}: there is no column “{unknown[0]}”. {_listed(column_labels(header, questions))}")
    return sorted({places[column_key(one)] for one in wanted})


def guessed_column(
    header: list[str], questions: list[str], body: list[Row], coded: Collection[int], name: str
) -> tuple[int, bool]:
    """The place of the text, and whether its name says so."""
    names, places = list(map(column_key, header)), [at for at in range(len(header)) if at not in coded]
    if not places:
        raise TextError(f"{name}: all its variables are numbers or codes, so it has no text.")
    named = [at for at in places if names[at] in TEXT_NAMES]
    if len(named) == 1 or len(places) == 1:
        return (named or places)[0], bool(named)
    sample = body[:_SAMPLE]
    words = {at: sum(len(re.findall(r"[^\W\d_]+", cells[at])) for _, cells in sample) for at in places}
    second, most = sorted(words.values())[-2:]
    column = max(words, key=words.__getitem__)
    if (most >= 3 * second and most >= 3 * len(sample)) or (most > second and names[column] in LIKELY_NAMES):
        return column, False
    labels = column_labels(header, questions)
    likely = _listed([labels[at] for at in places], "string variables" if coded else "columns")
    raise WhichColumnError(f"{name}: which column holds the text? Name it with --text-column. {likely}", labels)


def _listed(labels: list[str], what: str = "columns") -> str:
    return f"The {what} are {some_of(labels, 40)}."
