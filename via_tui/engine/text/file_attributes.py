"""The attributes of files: their names, those of their subfolders, and a table with a row for each file."""

import os
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import plural, some_of
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.name_parts import NamePattern

FILE_COLUMNS = ("file", "filename", "file name", "file_name", "doc_id", "document")
_NAMED = 5


def file_names(files: Sequence[Path]) -> dict[Path, str]:
    """Each file's name, with as many of its folders as it takes to tell it from another of that name."""
    times = Counter(file.name for file in files)
    namesakes = {file: file.absolute() for file in files if times[file.name] > 1}
    depth = len(os.path.commonprefix([path.parts for path in namesakes.values()]))  # noqa: RUF071 - these are tuples
    names = {file: Path(*path.parts[depth:]).as_posix() for file, path in namesakes.items()}
    return {file: names.get(file, file.name) for file in files}


def from_subfolders(files: Sequence[Path], folders: Mapping[Path, Path | None]) -> dict[str, list[str]]:
    """`folder`, `folder 2` and so on. Of several folders that were named, each is the first level."""
    several = len(set(folders.values()) - {None}) > 1
    by_file: dict[Path, tuple[str, ...]] = {}
    for file, folder in folders.items():
        if folder:
            inner = file.relative_to(folder).parts[:-1]
            by_file[file] = (folder.resolve().name, *inner) if several else inner
    levels = [by_file.get(file, ()) for file in files]
    return {
        f"folder {depth + 1}" if depth else "folder": [one[depth] if depth < len(one) else "" for one in levels]
        for depth in range(max(map(len, levels), default=0))
    }


def from_names(written: str, files: Sequence[Path]) -> tuple[dict[str, list[str]], list[str]]:
    """Each named part of each file's name, and a note on the files that do not fit."""
    pattern = NamePattern(written, files)
    values = {file: pattern.values_in(file) for file in dict.fromkeys(files)}
    cells = {name: [(values[file] or {}).get(name, "") for file in files] for name in pattern.names}
    if not (unfit := [file.name for file, found in values.items() if found is None]):
        return cells, []
    counted = plural(len(unfit), "file's name does", "files' names do")
    some = some_of(unfit, _NAMED)
    return cells, [f"{counted} not fit the parts “{written}”, which leaves their values missing: {some}."]


def from_table(table: Path, files: Sequence[Path]) -> tuple[dict[str, list[str]], list[str], bool]:
    """Each column's cell for each of the files, notes, and whether an earlier release read the table otherwise."""
    from via_tui.engine.text.formats.columns import attribute_names
    from via_tui.engine.text.formats.grid import fill_merged
    from via_tui.engine.text.formats.sheets import file_grid
    from via_tui.engine.text.missing import without_marks

    grid = file_grid(table)
    rows = grid.rows
    header = rows[0][1] if rows else []
    names = [name_key(cell) for cell in header]
    naming = next((names.index(one) for one in FILE_COLUMNS if one in names), None)
    if naming is None:
        raise TextError(f"{table}: it needs a column named file, with the name of a file in each row.")
    had_merged = fill_merged(rows[1:], grid.merged)
    by_name, found, strays = _by_name(files), dict[Path, list[str]](), []
    for line, cells in rows[1:]:
        cells += [""] * (len(header) - len(cells))
        meant = by_name.get(name_key(cells[naming]).replace("\\", "/").removeprefix("./"), set())
        if len(meant) > 1:
            raise TextError(
                f"{table}: “{cells[naming]}” in line {line} may be {len(meant)} files. Give its folder too."
            )
        if any(found.setdefault(file, cells) != cells for file in meant):
            raise TextError(f"{table}: line {line} is a second row for “{cells[naming]}”, with other values.")
        strays += [] if meant else [cells[naming].strip() or f"line {line}"]
    lacking = [file.name for file in dict.fromkeys(files) if file not in found and file != table]
    notes = list(grid.notes)
    if strays:
        notes.append(f"{table}: {plural(len(strays), 'row names', 'rows name')} no file: {some_of(strays, _NAMED)}.")
    if lacking:
        notes.append(f"{table}: {plural(len(lacking), 'file has', 'files have')} no row: {some_of(lacking, _NAMED)}.")
    columns = attribute_names(header, without=[naming]).items()
    written = {label: [found[file][at] if file in found else "" for file in files] for at, label in columns}
    attributes, on_missing = without_marks(written, str(table))
    return attributes, [*notes, *on_missing], grid.was_read_otherwise or had_merged or bool(on_missing)


def _by_name(files: Sequence[Path]) -> dict[str, set[Path]]:
    """The files by each way to name them: with or without their folders, and with or without their extension."""
    found = defaultdict(set)
    for file in set(files):
        for parts in (file.parts, (*file.parts[:-1], file.stem)):
            for start in range(len(parts)):
                found[name_key(Path(*parts[start:]).as_posix())].add(file)
    return found
