"""The groups that are compared, and the uses behind each figure."""

from via_tui.engine.comparison.groups import Groups
from via_tui.engine.comparison.rates import ThemeComparison
from via_tui.engine.comparison.telling import TellingWord, telling_words
from via_tui.engine.comparison.wording import difference_text, tests_text, trend_text, with_interval
from via_tui.engine.export.comparison import FEW_GROUPS, as_drawn, comparison_notes, is_line, scale_top
from via_tui.engine.matching.counts import Hits
from via_tui.engine.themes.counted import CountedTheme

__all__ = [
    "FEW_GROUPS",
    "Groups",
    "TellingWord",
    "ThemeComparison",
    "as_drawn",
    "comparison_notes",
    "counted_uses",
    "difference_text",
    "in_groups",
    "is_line",
    "scale_top",
    "telling_words",
    "tests_text",
    "trend_text",
    "with_interval",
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
