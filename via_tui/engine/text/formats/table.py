"""A table with a document in each row. Some columns hold its text, and the others its attributes."""

import re
from collections import Counter
from dataclasses import replace

from via_tui.engine.base.messages import AND, plural
from via_tui.engine.language import Language, language_of
from via_tui.engine.text.document import Document, ReadingOptions, Span, Turn, clean_title
from via_tui.engine.text.formats.block import Block
from via_tui.engine.text.formats.blocks import laid_out, tidied
from via_tui.engine.text.formats.columns import (
    SPEAKER_NAMES,
    TEXT_NAMES,
    TITLE_NAMES,
    attribute_names,
    chosen_columns,
    column_key,
    column_labels,
    column_named,
    guessed_column,
)
from via_tui.engine.text.formats.delimited import first_rows
from via_tui.engine.text.formats.grid import Grid, Row, fill_merged, is_prose
from via_tui.engine.text.formats.headers import headed
from via_tui.engine.text.formats.sniffing import HTML_TAG
from via_tui.engine.text.missing import no_answers, quoted, without_marks
from via_tui.engine.text.stage_directions import directions
from via_tui.engine.text.transcripts.remarks import own_remarks

_RETURN = re.compile(r"_x000D_\n?")
"""A workbook's carriage return, which pandas and others pass on to the files that they write."""
_LEAST_SPOKEN = 0.2
_IN_A_TITLE, _SHORT = 3, 40
"""With no column of titles, a title is made of so many values that are no longer than this."""


def is_table(content: str, named_so: bool, options: ReadingOptions) -> bool:
    """A file that is not named .csv must have even rows, under a header that names its text column."""
    rows = first_rows(content)
    if not rows:
        return False
    (_, header), *body = rows
    names = {column_key(cell) for cell in header}
    even = len(header) > 1 and bool(body) and all(len(cells) == len(header) for _, cells in body[:-1] or body)
    has_text = bool(names & {*TEXT_NAMES, *map(column_key, (options.text_column or "text").split(AND))})
    if named_so:
        return even or has_text or bool(options.text_column) or not any(map(is_prose, header))
    return even and (has_text or (options.text_column or "").isdecimal()) and not any(map(is_prose, header))


def read_table(grid: Grid, name: str, title: str, options: ReadingOptions) -> Document:
    table = headed(grid, name)
    header, questions, body = table.header, table.questions, table.body
    labels, notes = column_labels(header, questions), [*grid.notes, *table.notes]
    if options.text_column:
        columns = chosen_columns(header, questions, options.text_column, name)
    else:
        column, is_sure = guessed_column(header, questions, body, grid.coded, name)
        columns = [column]
        notes += [] if is_sure else [f"{name}: the text was taken from column {labels[column]}."]
    had_merged = fill_merged(body, grid.merged, columns)
    had_marks, on_answers = _clear_marks(body, columns, name)
    notes += on_answers
    kept = [(number, cells) for number, (_, cells) in enumerate(body, 1) if any(cells[at].strip() for at in columns)]
    if len(kept) < len(body):
        notes.append(f"{name}: rows with no text were left out: {len(body) - len(kept)}.")
    written = {label: [cells[at] for _, cells in kept] for at, label in attribute_names(header, columns).items()}
    attributes, on_missing = without_marks(written, name)
    document = _document(kept, columns, attributes, name, title, options)
    is_by_row = sum(heading.level == 1 for heading in document.headings) == len(kept)  # Not so where acts were found.
    is_new = had_merged or had_marks or bool(on_missing)
    return replace(
        document,
        citations=(),  # A time would not say in which row it is.
        notes=[*notes, *on_missing, *document.notes],
        attributes=attributes if is_by_row else {},
        columns=labels,
        rows=[body[number - 1][0] for number, _ in kept] if is_by_row else (),
        was_read_otherwise=is_new or any(one.was_read_otherwise for one in (grid, table, document)),
    )


def _clear_marks(body: list[Row], columns: list[int], name: str) -> tuple[bool, list[str]]:
    """Takes out of the text what programs put there. Returns whether there was any, and notes."""
    texts = [cells[at] for _, cells in body for at in columns]
    marks, doubtful = no_answers(texts)
    mended = {text: _RETURN.sub("\n", text) for text in texts if "_x000D_" in text} | dict.fromkeys(marks, "")
    for _, cells in body if mended else ():
        for at in columns:
            cells[at] = mended.get(cells[at], cells[at])
    notes = []
    if marks:
        notes.append(f"{name}: {_cells_like(marks, texts)} taken for no answer, and left out.")
    if doubtful:
        notes.append(f"{name}: {_cells_like(doubtful, texts)} counted as text. Empty any that mean no answer.")
    return bool(mended), notes


def _cells_like(marks: list[str], texts: list[str]) -> str:
    count = sum(map(set(marks).__contains__, texts))
    return f"{plural(count, 'cell')} with only {quoted(marks)} {'was' if count == 1 else 'were'}"


def _document(
    rows: list[Row],
    columns: list[int],
    attributes: dict[str, list[str]],
    name: str,
    title: str,
    options: ReadingOptions,
) -> Document:
    blocks, language = [], language_of(options.language)
    for heading, (_, cells) in zip(_titles(attributes, rows, columns), rows, strict=True):
        blocks.append(Block(heading, level=1))
        blocks += [block for at in columns if cells[at].strip() for block in _cell_blocks(cells[at], name, language)]
    by_column = options.kind not in ("prose", "verse") and not options.speaker_pattern
    speakers = column_named(attributes, SPEAKER_NAMES) if by_column else None
    blocks, as_prose = tidied(blocks, language), replace(options, kind="prose")
    if speakers:
        return _as_transcript(laid_out(blocks, title, as_prose, False), speakers, name, options)
    document = laid_out(blocks, title, options, False)
    if not (options.kind or options.speaker_pattern) and _has_idle_speakers(document):
        document = laid_out(blocks, title, as_prose, False)
    if document.kind == "verse" and not options.kind:  # Posts and answers break their lines as poems do.
        return replace(document, kind="prose")
    return document


def _has_idle_speakers(document: Document) -> bool:
    """Whether speakers were found who say next to nothing. Answers such as "Nothing." look like a play's names."""
    headings = sum(heading.stop - heading.start for heading in document.headings)
    spoken = sum(turn.stop - turn.start for turn in document.turns)
    return 0 < spoken < _LEAST_SPOKEN * (len(document.body) - headings)


def _titles(attributes: dict[str, list[str]], rows: list[Row], columns: list[int]) -> list[str]:
    """From a column of titles, or else the first short attributes. Failing both, the row's number and first words."""
    named = column_named(attributes, TITLE_NAMES)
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


def _as_transcript(document: Document, speakers: list[str], name: str, options: ReadingOptions) -> Document:
    """Each row is a turn, in which a remark such as [laughs] is no speech."""
    stops = [*(heading.start for heading in document.headings[1:]), len(document.body)]
    rows = [(heading.stop, stop) for heading, stop in zip(document.headings, stops, strict=False)]
    turns = [Turn(*row, speaker) for row, speaker in zip(rows, map(clean_title, speakers), strict=False) if speaker]
    remarks = [remark for row in rows for remark in _remarks(document.body, *row, language_of(options.language))]
    are_left_out = bool(remarks) and not options.stage_directions
    note = f"{name}: remarks such as [laughs] were left out: {len(remarks):,}. --stage-directions counts them."
    return replace(
        document,
        kind=options.kind or "speech",
        turns=turns,
        directions=remarks,
        directions_count=options.stage_directions,
        notes=[*document.notes, note] if are_left_out else document.notes,
        was_read_otherwise=document.was_read_otherwise or are_left_out,
    )


def _remarks(body: str, start: int, stop: int, language: Language) -> list[Span]:
    """Each row is searched apart, so that an open bracket does not reach into the next."""
    said = body[start:stop]
    found = directions(said, [], play=False) if "[" in said or "(" in said else []
    found += [span for span in own_remarks(said, language) if span not in found]
    return [(start + first, start + last) for first, last in found]


def _cell_blocks(cell: str, name: str, language: Language) -> list[Block]:
    """Text gathered from the web often keeps its tags."""
    if not HTML_TAG.search(cell):
        return [Block(cell, listed=True)]
    from via_tui.engine.text.formats.html import html_blocks

    return [Block(block.text, listed=True) for block in html_blocks(cell, name, language)]
