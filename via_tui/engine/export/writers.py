"""The themes, as words, figures, a report or a project, in the format that a file's extension names."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import OutputError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.coding import shares
from via_tui.engine.coding.coded import in_scope
from via_tui.engine.decisions import Count
from via_tui.engine.export import trees
from via_tui.engine.export.coded_rows import coded_rows
from via_tui.engine.export.dictionary import as_dictionary
from via_tui.engine.export.graph import as_dot
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.report import as_html
from via_tui.engine.export.result_tables import json_bytes, table_file
from via_tui.engine.io.spreadsheet import TABLE_SUFFIXES, table_bytes
from via_tui.engine.refi import CODEBOOK, PROJECT
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES, Written, write_thesaurus


def _roget(analysis: Analysis) -> Written:
    return write_thesaurus(trees.as_thesaurus(analysis.microthesaurus(), analysis.text.title), ".roget")


def _table(suffix: str, analysis: Analysis) -> Written:
    grown = analysis.microthesaurus()
    columns = trees.columns_of(grown)
    return Written(table_bytes(suffix, columns, trees.as_rows(grown, columns)))


def _json(analysis: Analysis) -> Written:
    return Written(json_bytes(trees.as_json(analysis.microthesaurus())))


def _outline(analysis: Analysis) -> Written:
    return Written(trees.as_outline(analysis.microthesaurus()).encode())


def _svg(analysis: Analysis, count: Count = "uses") -> Written:
    return Written(map_svg(analysis.text, shares.map_strips(analysis, count), analysis.scope, count).encode())


def _rows(path: Path, analysis: Analysis, count: Count) -> Written:
    return Written(table_file(path, coded_rows(analysis, count)))


def _dot(analysis: Analysis) -> Written:
    return Written(as_dot(analysis.microthesaurus(), analysis.text.title).encode())


def _html(analysis: Analysis, count: Count = "uses") -> Written:
    return Written(as_html(analysis, count).encode())


def _project(analysis: Analysis) -> Written:
    from via_tui.engine.exchange.outgoing import last_change, project_of
    from via_tui.engine.refi.writing import project_bytes

    project = project_of(analysis)
    return Written(project_bytes(project, last_change(analysis.text)), tuple(project.notes))


def _codebook(analysis: Analysis) -> Written:
    from via_tui.engine.exchange.outgoing import codebook_of
    from via_tui.engine.refi.writing import codebook_bytes

    if not (codes := codebook_of(analysis)):
        raise OutputError("A codebook needs at least one theme.")
    return Written(codebook_bytes(codes))


FORMATS: dict[str, tuple[str, Callable[[Analysis], Written]]] = {
    ".csv": ("a row for each word, for a spreadsheet", partial(_table, ".csv")),
    ".xlsx": ("a row for each word, for Excel", partial(_table, ".xlsx")),
    ".html": ("a report: each theme's words, map and passages", _html),
    ".svg": ("the map of the keys, as a figure", _svg),
    PROJECT: ("the coded texts, for NVivo, MAXQDA or ATLAS.ti", _project),
    CODEBOOK: ("the themes' names and notes, for the same", _codebook),
    **{end: (f"a dictionary for {tool}", partial(as_dictionary, end)) for end, (tool, _) in DICTIONARIES.items()},
    ".roget": ("Roget's layout, with a head for each key", _roget),
    ".txt": ("the indented trees", _outline),
    ".json": ("the trees, for programs", _json),
    ".dot": ("the trees as a graph, for Graphviz", _dot),
    ".tsv": ("a row for each word, separated by tabs", partial(_table, ".tsv")),
}


def needs_keys(path: Path) -> bool:
    """A report and a project have something to hold even before any key is chosen."""
    return path.suffix.lower() not in (".html", PROJECT)


def writer(path: Path, count: Count = "uses") -> Callable[[Analysis], Written]:
    """If passages or documents are counted, a table has a row for each of those, and no words."""
    if (suffix := path.suffix.lower()) not in FORMATS:
        raise OutputError(f"{path}: the name must end in one of {', '.join(FORMATS)}, which chooses the format.")
    if count == "uses" or suffix in (PROJECT, CODEBOOK):
        return FORMATS[suffix][1]
    tables = dict.fromkeys((*TABLE_SUFFIXES, ".json"), partial(_rows, path))
    writers: dict[str, Callable[[Analysis, Count], Written]] = {**tables, ".html": _html, ".svg": _svg}
    if suffix not in writers:
        raise OutputError(
            f"{path}: this format holds words, and no {count}. Choose {', '.join(writers)}, or count uses."
        )
    return lambda analysis: writers[suffix](analysis, count)


def size(analysis: Analysis, progress: Progress = quietly, count: Count = "uses") -> str:
    """What an export would hold."""
    if count != "uses":
        total = shares.how_many(analysis, in_scope(analysis), count)
        return f"{plural(len(analysis.themes()), 'theme')} in {plural(total, count.removesuffix('s'))}"
    sizes = [tree.size for tree in analysis.trees(progress)]
    what = plural(len(sizes), "theme" if analysis.decisions.listed_themes else "key")
    return f"{what} with {plural(sum(sizes), 'word')} of the text"
