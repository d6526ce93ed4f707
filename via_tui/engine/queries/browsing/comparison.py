"""The groups that are compared, and the uses behind each figure."""

from via_tui.engine.export.comparison import as_drawn, is_line, tests_text
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.comparison import TellingWord, ThemeComparison, telling_words
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.groups import Groups

__all__ = [
    "Groups",
    "TellingWord",
    "ThemeComparison",
    "as_drawn",
    "counted_uses",
    "in_groups",
    "is_line",
    "telling_words",
    "tests_text",
]


def in_groups(hits: Hits, groups: Groups, group: int | None = None) -> Hits:
    """The hits in one group, or in any."""
    group_at = groups.at[hits.starts]
    is_inside = group_at >= 0 if group is None else group_at == group
    return Hits(hits.starts[is_inside], hits.stops[is_inside])


def counted_uses(theme: CountedTheme, word: str) -> Hits:
    uses = theme.uses
    is_wanted = uses.is_counted & uses.of_forms({form for one in uses.words if one.word == word for form in one.forms})
    return Hits(uses.starts[is_wanted], uses.stops[is_wanted])
