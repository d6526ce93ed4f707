"""What the pane shows of the current tree or theme, as it is read from the engine."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import NamedTuple

from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MODES
from via_tui.engine.queries.browsing.themes import CountedTheme, precision
from via_tui.engine.queries.browsing.trees import ResolvedKey
from via_tui.tui.explore.row import Row, Shape
from via_tui.tui.explore.theme_layout import theme_rows
from via_tui.tui.explore.tree_layout import tree_rows
from via_tui.tui.no_thesaurus import advice
from via_tui.tui.widgets.styled_text import Spans


class Contents(NamedTuple):
    identity: Hashable
    rows: Callable[[Shape], list[Row]]
    empty: str
    """What is said if there are no rows."""
    title: Spans
    size: Spans
    after_title: str = ""
    settings: str = ""
    columns: str = ""
    footer: Sequence[Spans] = ()
    """The lines below the rows: the result of a theme's check, or why a tree has no branches."""
    search: Hashable = None
    """Changes when the search does."""
    is_unjudged: bool = False


def contents_of(analysis: Analysis) -> Contents | None:
    if analysis.current:
        return _of_tree(analysis, analysis.current)
    return _of_theme(analysis, analysis.current_theme) if analysis.current_theme else None


def _of_tree(analysis: Analysis, resolved: ResolvedKey) -> Contents:
    tree = analysis.tree_of(resolved)
    title = [(tree.root.word, "strong")]
    settings = f" · {tree.mode} {MODES[tree.mode].name} · depth {tree.depth}"
    if resolved.ruled_out:
        empty = f"\n{analysis.ruled_out_note([resolved.word.name])} To change the mode, {how_to('mode')}."
        return Contents(resolved.key, lambda _: [], empty, title, [], settings)
    unusual = [] if tree.grain == "head" else [f"by {tree.grain}s"]
    if tree.paths == "all":
        unusual.append("all paths")
    share = f"{plural(tree.size, 'word')} · {tree.coverage:.1%}"
    size = (f"{share}: too wide for a theme", "warning") if tree.too_wide else (f"{share} of content words", "")
    footer = [[(lacking, "warning")]] if (lacking := advice(analysis)) else []
    return Contents(
        resolved.key, partial(tree_rows, tree), "", title, [size], settings, ", ".join(unusual), footer=footer
    )


def _of_theme(analysis: Analysis, theme: CountedTheme) -> Contents:
    title, keys = [(theme.name, "strong")], ", ".join(theme.theme.keys)
    if keys and keys != theme.name:
        title.append((f" · keys {keys}", ""))
    elif ancestors := analysis.decisions.ancestors(theme.theme):
        title.append((f" · under {ancestors[0].name}", ""))
    mode, depth, grain = analysis.choices.settings
    settings = f"mode {mode}, depth {depth}" if grain == "head" else f"mode {mode}, depth {depth}, {grain}s"
    words, empty = theme.size, "None of its words occur here."
    if not (keys or theme.uses.words):
        empty = f"It has no list of words. To see its passages, {how_to('view passages')}."
    return Contents(
        identity=theme.key,
        rows=partial(theme_rows, theme, analysis.branches(theme)),
        empty=f"\n{empty}",
        title=title,
        size=[(f"{plural(words, 'word')} · {plural(len(theme.hits.starts), 'use')}", "")],
        settings=settings if keys else ", ".join(one.dictionary for one in theme.theme.lists if one.dictionary),
        columns=" uses  fit" if keys else " uses",
        footer=_checked(analysis, theme),
        search=(analysis.choices.settings, analysis.choices.grown),
        is_unjudged=theme.theme.is_unjudged,
    )


def _checked(analysis: Analysis, theme: CountedTheme) -> list[Spans]:
    if not (checked := precision(theme, analysis.decisions)):
        return []
    low, high = checked.interval
    after = ("The check is outdated.", "warning") if checked.doubt else (f"Precision {low:.0%}–{high:.0%}", "muted")
    return [[(f"Checked: {checked.right} of {checked.asked} right", "counted")], [after]]
