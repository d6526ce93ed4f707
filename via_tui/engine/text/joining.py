"""The documents of several files as one."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

import numpy as np

from via_tui.engine.language.folding import name_key
from via_tui.engine.text.document import Document, Heading, Kind, Numbered, Turn


def joined(title: str, parts: Sequence[Document], whole_tables: bool = False) -> Document:
    """One document with a section for each part, in which the part's own headings open chapters.

    A table or a bundle of articles keeps a section for each row or article, with its attributes.
    """
    placed = list(zip(parts, accumulate((len(part.body) + 2 for part in parts), initial=0), strict=False))
    sizes: Counter[Kind] = Counter()
    for part in parts:
        sizes[part.kind] += len(part.body)
    uncited = [(0, "")] if any(part.citations for part in parts) else []
    return Document(
        title,
        sizes.most_common(1)[0][0],
        "\n\n".join(part.body for part in parts),
        [heading for part, at in placed for heading in _headings(part, at, whole_tables)],
        np.concatenate([part.paragraphs + at for part, at in placed]),
        citations=[(start + at, cited) for part, at in placed for start, cited in (*uncited, *part.citations)],
        notes=list(dict.fromkeys(note for part in parts for note in part.notes)),
        turns=[Turn(start + at, stop + at, name) for part, at in placed for start, stop, name in part.turns],
        labels=[(start + at, stop + at) for part, at in placed for start, stop in part.labels],
        directions=[(start + at, stop + at) for part, at in placed for start, stop in part.directions],
        directions_count=any(part.directions_count for part in parts),
        numbers=[
            Numbered(offset + at, unit, number)
            for part, at in placed
            for offset, unit, number in part.numbers
            if unit not in ("section", "chapter")
        ],
        attributes=_attributes(parts, whole_tables),
        columns=next((part.columns for part in parts if part.rows), ()),
        names=_names(parts, whole_tables),
        projects=[file for part in parts for file in part.projects],
        was_read_otherwise=any(part.was_read_otherwise for part in parts),
    )


def _headings(part: Document, at: int, whole_tables: bool) -> list[Heading]:
    """The headings of a part that begins at this offset."""
    moved = [replace(one, start=one.start + at, stop=one.stop + at) for one in part.headings]
    if not part.own_sections(whole_tables):
        return [Heading(at, at, part.title, 1), *(replace(one, level=one.level + 1) for one in moved)]
    if part.rows:  # Every table has a row 1.
        return [replace(one, title=f"{part.title} · {one.title}") if _is_row_number(one) else one for one in moved]
    return moved


def _names(parts: Sequence[Document], whole_tables: bool) -> list[str]:
    if not any(part.names for part in parts):
        return []
    return [name for part in parts for name in part.names or [""] * (part.own_sections(whole_tables) or 1)]


def _is_row_number(heading: Heading) -> bool:
    return heading.level == 1 and heading.title.startswith("Row ")


def _attributes(parts: Sequence[Document], whole_tables: bool) -> dict[str, list[str]]:
    """All the parts' attributes. Names that differ only in case or spaces are one, in the first spelling."""
    sections = [part.own_sections(whole_tables) for part in parts]
    columns: dict[str, tuple[str, list[str]]] = {}
    for part, count, first in zip(parts, sections, accumulate((one or 1 for one in sections), initial=0), strict=False):
        for name, cells in part.attributes.items() if count else ():
            if name_key(name) not in columns:
                columns[name_key(name)] = name, [""] * sum(one or 1 for one in sections)
            columns[name_key(name)][1][first : first + count] = cells
    return dict(columns.values())
