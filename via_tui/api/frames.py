"""Texts that come from Python's memory, and results that can be joined back to them."""

import json
from collections.abc import Mapping, Sequence
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.base.table import Table
from via_tui.engine.decisions import Count
from via_tui.engine.io.files import is_file, write_atomically
from via_tui.engine.queries.counts import fixed_columns
from via_tui.engine.text.scope import Scope

Record = dict[str, Any]


class Records:
    """A list, a dict, a series or a data frame of texts, with the file that VIA reads in its place."""

    def __init__(self, texts: Any) -> None:
        self._frame = _as_frame(texts)
        self._keys: list[Any] | None = None
        if self._frame is not None:
            self._records = _of_frame(self._frame)
        elif isinstance(texts, Mapping):
            self._keys, self._records = _of_mapping(texts)
        else:
            self._records = list(map(_record, texts))
        if not self._records or any(isinstance(record.get("text"), Path) for record in self._records):
            raise ViaError("Give the texts themselves in a list, or the names of files as separate arguments.")
        self._folder = TemporaryDirectory(prefix="via-")
        self.file = Path(self._folder.name, "Texts.jsonl")
        lines = (json.dumps(record, default=_as_text) + "\n" for record in self._records)
        self.file.write_text("".join(lines), encoding="utf-8")

    def saved_beside(self, session: Path) -> Path:
        """Write the texts where a session can find them again."""
        file, data = session.absolute().with_suffix(".jsonl"), self.file.read_bytes()
        if is_file(file) and file.read_bytes() != data:
            raise OutputError(f"{file} is there already, with other texts. Choose another name.")
        write_atomically(file, data)
        return file

    def joinable(self, table: Table, scope: Scope, count: Count = "uses") -> Table:
        """A table with a column `section`, whose data frame has the index and the column types of the texts' own.

        If it has a row for each section and the scope has them all, it gets one for each blank text too.
        """
        text = scope.text
        if len(text.document.rows) != len(text.sections) or "section" not in table.columns:
            return table
        record_of: dict[object, int] = {
            section.number: row - 1 for section, row in zip(text.sections, text.document.rows, strict=True)
        }
        column = list(table.columns).index("section")
        rows = [(record_of[row[column]], row) for row in table.rows]
        attributes: Sequence[str] = ()
        if table.name == "counts":
            fixed = len(fixed_columns(count))
            attributes = table.columns[fixed : fixed + len(text.attributes)]
            if len(scope.sections) == len(text.sections):
                blank = set(range(len(self._records))).difference(record_of.values())
                rows += [(at, self._blank_row(at, table, fixed, attributes)) for at in blank]
                rows.sort(key=lambda pair: pair[0])
        joinable = _Joinable(*table._replace(rows=[row for _, row in rows]))
        joinable.origin = self, [at for at, _ in rows], attributes
        return joinable

    def _blank_row(self, at: int, table: Table, fixed: int, attributes: Sequence[str]) -> tuple[object, ...]:
        """It has no section and no words. Its counts are 0, and it has no rates."""
        cells = (self._records[at].get(name) for name in attributes)
        figures = [0 if isinstance(one, int) else None for one in table.rows[0][fixed + len(attributes) :]]
        return None, "", *[0] * (fixed - 2), *(None if cell is None else _as_text(cell) for cell in cells), *figures

    def with_own_index(self, frame: Any, places: list[int], attributes: Sequence[str]) -> Any:
        """`places` has the record of each row of the frame."""
        own = self._frame
        if own is None:
            own = import_module("pandas").DataFrame(self._records, index=self._keys)
        own = own.iloc[places].rename(columns=str)
        if frame["section"].hasnans:
            frame["section"] = frame["section"].astype("Int64")
        for name in attributes:
            if list(own.columns).count(name) == 1:
                frame[name] = own[name].array
        frame.index = own.index
        return frame


class _Joinable(Table):
    origin: tuple[Records, list[int], Sequence[str]]
    """The texts, the place among them of each row, and the columns that are theirs."""

    def to_pandas(self) -> Any:
        records, places, attributes = self.origin
        return records.with_own_index(super().to_pandas(), places, attributes)


def _as_frame(texts: Any) -> Any:
    """A copy, so that the results still fit if the analyst changes their own."""
    if hasattr(texts, "columns"):
        return texts.copy()
    return texts.to_frame("text") if hasattr(texts, "to_frame") else None


def _of_frame(frame: Any) -> list[Record]:
    cells = frame.astype(object).where(frame.notna(), None)
    records: list[Record] = cells.rename(columns=str).to_dict("records")
    return records


def _of_mapping(texts: Mapping[Any, Any]) -> tuple[list[Any] | None, list[Record]]:
    """The keys and the records of a dict of texts by their names, or of a dict of columns."""
    values = list(texts.values())
    if values and all(isinstance(one, list | tuple) and len(one) == len(values[0]) for one in values):
        return None, [dict(zip(map(str, texts), row, strict=True)) for row in zip(*values, strict=True)]
    return list(texts), [{"id": key, **_record(one)} for key, one in texts.items()]


def _record(one: Any) -> Record:
    return one if isinstance(one, dict) else {"text": one}


def _as_text(value: object) -> str:
    return str(value).removesuffix(" 00:00:00")
