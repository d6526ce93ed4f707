"""A table with a document in each row. Some columns hold its text, and the others its attributes."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from via_tui.engine.base.errors import TextError, WhichColumnError
from via_tui.engine.base.messages import AND
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.text.document import Document, ReadingOptions, Turn, clean_title
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.blocks import laid_out, tidied
from via_tui.engine.text.formats.delimited import Row, first_rows, is_prose
from via_tui.engine.text.formats.sniffing import HTML_TAG

_TEXT_NAMES = {"text", "texts", "full text", "fulltext", "body", "content", "transcript"}
_LIKELY_NAMES = {"answer", "response", "comment", "comments", "speech", "message", "review", "abstract", "utterance"}
_TITLE_NAMES = ("title", "heading", "name", "doc id", "docid", "document", "filename", "file", "id", "responseid")
_SPEAKER_NAMES = ("speaker", "speaker name", "speaker id", "character")
_LEAST_SPOKEN = 0.2
_IN_A_TITLE, _SHORT = 3, 40
"""With no column of titles, a title is made of so many values that are no longer than this."""


def is_table(content: str, named_so: bool, options: ReadingOptions) -> bool:
    """A file that is not named .csv must have even rows, under a header that names its text column."""
    rows = first_rows(content)
    if not rows:
        return False
    (_, header), *body = rows
    names = {_key(cell) for cell in header}
    even = len(header) > 1 and bool(body) and all(len(cells) == len(header) for _, cells in body[:-1] or body)
    has_text = bool(names & {*_TEXT_NAMES, *map(_key, (options.text_column or "text").split(AND))})
    if named_so:
        return even or has_text or bool(options.text_column) or not any(map(is_prose, header))
    return even and (has_text or (options.text_column or "").isdecimal()) and not any(map(is_prose, header))


def read_table(rows: list[Row], name: str, title: str, options: ReadingOptions, has_header: bool = False) -> Document:
    """`has_header` says that the first row is surely one."""
    header, body = _header_and_body(rows, name, has_header)
    questions, body = _without_qualtrics_rows(header, body)
    columns, is_sure = _text_columns(header, questions, body, name, options.text_column)
    kept = [(number, cells) for number, (_, cells) in enumerate(body, 1) if any(cells[at].strip() for at in columns)]
    attributes = {label: [cells[at] for _, cells in kept] for at, label in attribute_names(header, columns).items()}
    blocks = []
    for heading, (_, cells) in zip(_titles(attributes, kept, columns), kept, strict=True):
        blocks.append(Block(heading, level=1))
        blocks += [block for at in columns if cells[at].strip() for block in _cell_blocks(cells[at], name)]
    notes = [] if is_sure else [f"{name}: the text was taken from column {_label(header, questions, columns[0])}."]
    if len(kept) < len(body):
        notes.append(f"{name}: rows with no text were left out: {len(body) - len(kept)}.")
    by_column = options.kind not in ("prose", "verse") and not options.speaker_pattern
    speakers = _column_named(attributes, _SPEAKER_NAMES) if by_column else None
    blocks, as_prose = tidied(blocks), replace(options, kind="prose")
    document = laid_out(blocks, title, as_prose if speakers else options, False)
    if not (options.kind or options.speaker_pattern) and _has_idle_speakers(document):
        document = laid_out(blocks, title, as_prose, False)
    if speakers:
        document = replace(document, kind=options.kind or "speech", turns=_turns(document, speakers))
    elif document.kind == "verse" and not options.kind:  # Posts and answers break their lines as poems do.
        document = replace(document, kind="prose")
    labels = [_label(header, questions, at) for at in range(len(header))]
    is_by_row = sum(heading.level == 1 for heading in document.headings) == len(kept)  # Not so where acts were found.
    return replace(
        document,
        citations=(),  # A time would not say in which row it is.
        notes=[*notes, *document.notes],
        attributes=attributes if is_by_row else {},
        columns=labels,
        rows=[body[number - 1][0] for number, _ in kept] if is_by_row else (),
    )


def header_and_answers(rows: list[Row], name: str, has_header: bool) -> tuple[list[str], list[Row]]:
    """A table's header and the rows under it, as `read_table` takes them."""
    header, body = _header_and_body(rows, name, has_header)
    return header, _without_qualtrics_rows(header, body)[1]


def _has_idle_speakers(document: Document) -> bool:
    """Whether speakers were found who say next to nothing. Answers such as "Nothing." look like a play's names."""
    headings = sum(heading.stop - heading.start for heading in document.headings)
    spoken = sum(turn.stop - turn.start for turn in document.turns)
    return 0 < spoken < _LEAST_SPOKEN * (len(document.body) - headings)


def attribute_names(header: Sequence[str], without: Iterable[int]) -> dict[int, str]:
    """A name of its own for each of the other columns, by its place."""
    places = sorted(set(range(len(header))).difference(without))
    names = (clean_title(header[at]).replace("=", "-") or f"column {at + 1}" for at in places)
    return dict(zip(places, distinct_names(names), strict=True))


def _header_and_body(rows: list[Row], name: str, has_header: bool) -> tuple[list[str], list[Row]]:
    (_, header), *body = rows
    is_data = all(not cell.strip() or cell[0].isdigit() or cell.endswith((".", "!")) for cell in header)
    if not has_header and (is_data or (len(header) == 1 and is_prose(header[0]) and not header[0].endswith("?"))):
        header, body = [""] * len(header), rows
    for line, cells in body:
        if len(header) == 1:
            cells[:] = [",".join(cells)]
        if any(cell.strip() for cell in cells[len(header) :]):
            raise TextError(f"{name}: line {line} has more cells than the header. Put its text in double quotes.")
        cells += [""] * (len(header) - len(cells))
    return header, body


def _without_qualtrics_rows(header: list[str], body: list[Row]) -> tuple[list[str], list[Row]]:
    """Qualtrics writes a row of questions and one of ids under its header. Returns the questions and the answers."""
    extra = next((at + 1 for at, (_, cells) in enumerate(body[:2]) if re.match(r"\{\W*ImportId", cells[0])), 0)
    if (
        not extra
        and body
        and {("StartDate", "Start Date"), ("V1", "ResponseID")} & {*zip(header, body[0][1], strict=False)}
    ):
        return body[0][1], body[1:]
    return body[0][1] if extra == 2 else [""] * len(header), body[extra:]


def _column_named(attributes: dict[str, list[str]], names: Sequence[str]) -> list[str] | None:
    known = {_key(label): cells for label, cells in attributes.items()}
    return next((known[name] for name in names if name in known), None)


def _titles(attributes: dict[str, list[str]], rows: list[Row], columns: list[int]) -> list[str]:
    """From a column of titles, or else the first short attributes. Failing both, the row's number and first words."""
    named = _column_named(attributes, _TITLE_NAMES)
    short = [cells for cells in attributes.values() if max(map(len, cells), default=0) <= _SHORT][:_IN_A_TITLE]
    made = [" · ".join(filter(None, map(str.strip, cells))) for cells in zip(*short, strict=True)] or [""] * len(rows)
    titles, times = [], Counter(made)
    for title, values, (number, cells) in zip(named or [""] * len(rows), made, rows, strict=True):
        if not title.strip() and (not values or times[values] > 1):
            words = HTML_TAG.sub(" ", " ".join(cells[at][:100] for at in columns)).split()
            opening = " ".join(words[:5]) + ("…" if len(words) > 5 else "")
            values = f"Row {number} · {values or opening}"
        titles.append(clean_title(title) or clean_title(values) or f"Row {number}")
    return titles


def _turns(document: Document, speakers: list[str]) -> list[Turn]:
    stops = [*(heading.start for heading in document.headings[1:]), len(document.body)]
    spans = zip(document.headings, stops, map(clean_title, speakers), strict=False)
    return [Turn(heading.stop, stop, speaker) for heading, stop, speaker in spans if speaker]


def _cell_blocks(cell: str, name: str) -> list[Block]:
    """Text gathered from the web often keeps its tags."""
    if not HTML_TAG.search(cell):
        return [Block(cell, listed=True)]
    from via_tui.engine.text.formats.html import html_blocks

    return [Block(block.text, listed=True) for block in html_blocks(cell, name)]


def _text_columns(
    header: list[str], questions: list[str], body: list[Row], name: str, chosen: str | None
) -> tuple[list[int], bool]:
    """Their places, and whether that is more than a guess."""
    names, labels = list(map(_key, header)), [_label(header, questions, at) for at in range(len(header))]
    listed = f"The columns are {', '.join(labels[:40])}."
    if chosen:
        # A name comes before a question, and that before a number. Of two alike, the first is meant.
        ways = [*enumerate(names), *enumerate(map(_key, questions)), *((at, str(at + 1)) for at in range(len(names)))]
        places = {way: at for at, way in reversed(ways) if way and at < len(header)}
        wanted = [chosen] if _key(chosen) in places else chosen.split(AND)
        if unknown := [one for one in wanted if _key(one) not in places]:
            raise TextError(f"{name}: there is no column “{unknown[0]}”. {listed}")
        return sorted({places[_key(one)] for one in wanted}), True
    named = [column for column, each in enumerate(names) if each in _TEXT_NAMES]
    if len(named) == 1 or len(header) == 1:
        return named or [0], bool(named)
    words = [sum(len(re.findall(r"[^\W\d_]+", cells[c])) for _, cells in body[:1000]) for c in range(len(header))]
    second, most = sorted(words)[-2:]
    column = words.index(most)
    if (most >= 3 * second and most >= 3 * len(body[:1000])) or (most > second and names[column] in _LIKELY_NAMES):
        return [column], False
    raise WhichColumnError(f"{name}: which column holds the text? Name it with --text-column. {listed}", labels)


def _label(header: list[str], questions: list[str], column: int) -> str:
    wording = clean_title(": ".join(filter(None, [header[column].strip(), questions[column].strip()])))
    return f"{column + 1} “{wording[:60]}”" if wording else str(column + 1)


def _key(name: str) -> str:
    return " ".join(clean_title(name).replace("_", " ").casefold().split())
