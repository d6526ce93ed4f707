"""The microthesaurus, written in the format that a file's extension names."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import OutputError
from via_tui.engine.base.messages import plural
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.export import trees
from via_tui.engine.export.dictionary import as_dictionary
from via_tui.engine.export.graph import as_dot
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.report import as_html
from via_tui.engine.io.spreadsheet import table_bytes
from via_tui.engine.thesaurus.formats.writing import DICTIONARIES, Written, write_thesaurus


def _roget(analysis: Analysis) -> Written:
    return write_thesaurus(trees.as_thesaurus(analysis.microthesaurus(), analysis.text.title), ".roget")


def _table(suffix: str, analysis: Analysis) -> Written:
    return Written(table_bytes(suffix, trees.COLUMNS, trees.as_rows(analysis.microthesaurus())))


def _json(analysis: Analysis) -> Written:
    return Written((json.dumps(trees.as_json(analysis.microthesaurus()), indent=1, ensure_ascii=False) + "\n").encode())


def _outline(analysis: Analysis) -> Written:
    return Written(trees.as_outline(analysis.microthesaurus()).encode())


def _svg(analysis: Analysis) -> Written:
    return Written(map_svg(analysis.text, analysis.strips(), analysis.scope).encode())


def _dot(analysis: Analysis) -> Written:
    return Written(as_dot(analysis.microthesaurus(), analysis.text.title).encode())


def _html(analysis: Analysis) -> Written:
    return Written(as_html(analysis).encode())


FORMATS: dict[str, tuple[str, Callable[[Analysis], Written]]] = {
    ".csv": ("a row for each word, for a spreadsheet", partial(_table, ".csv")),
    ".xlsx": ("a row for each word, for Excel", partial(_table, ".xlsx")),
    ".html": ("a report: each theme's words, map and passages", _html),
    ".svg": ("the map of the keys, as a figure", _svg),
    **{end: (f"a dictionary for {tool}", partial(as_dictionary, end)) for end, (tool, _) in DICTIONARIES.items()},
    ".roget": ("Roget's layout, with a head for each key", _roget),
    ".txt": ("the indented trees", _outline),
    ".json": ("the trees, for programs", _json),
    ".dot": ("the trees as a graph, for Graphviz", _dot),
    ".tsv": ("a row for each word, separated by tabs", partial(_table, ".tsv")),
}


def needs_keys(path: Path) -> bool:
    """A report has the themes to show even before any key is chosen."""
    return path.suffix.lower() != ".html"


def writer(path: Path) -> Callable[[Analysis], Written]:
    if path.suffix.lower() not in FORMATS:
        raise OutputError(f"{path}: the name must end in one of {', '.join(FORMATS)}, which chooses the format.")
    return FORMATS[path.suffix.lower()][1]


def size(analysis: Analysis, progress: Progress = quietly) -> str:
    """What an export would hold."""
    sizes = [tree.size for tree in analysis.trees(progress)]
    what = plural(len(sizes), "theme" if analysis.decisions.listed_themes else "key")
    return f"{what} with {plural(sum(sizes), 'word')} of the text"
