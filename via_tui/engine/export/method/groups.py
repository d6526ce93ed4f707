"""How the groups were made, and how they were compared."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import listed, plural
from via_tui.engine.comparison.groups import RANGES, Groups
from via_tui.engine.comparison.rates import ThemeComparison
from via_tui.engine.decisions import Count
from via_tui.engine.export.comparison import comparison_notes
from via_tui.engine.export.method.material import titles
from via_tui.engine.validation.shares import comparison, items_of

MOST_NAMED = 12


def on_comparison(analysis: Analysis, count: Count) -> Iterator[str]:
    try:
        design, found = analysis.compared_design(), comparison(analysis, count)
    except ViaError:  # The scope may have left only one group. The report says so in its place.
        return
    groups, items = design.groups, items_of(analysis, count)
    yield from _on_groups(groups, count)
    if not (design.clusters.name or design.tests_parts):
        yield "Each document is one observation."
    interval = "the exact Poisson interval" if count == "uses" else "Clopper and Pearson’s"
    yield (
        f"A group’s 95% interval is {interval}, widened by as much as its observations vary beyond chance, after Korn"
        " and Graubard. The interval of a difference is Newcombe’s."
    )
    if len(groups.names) > 2:
        yield "It is given for the two groups that differ most surely, with Bonferroni’s allowance for all the pairs."
    yield from _on_tests(found, is_crossed=len(items.tested.observed) > items.tested.observed.clusters.max() + 1)
    if any(one.trend for one in found):
        yield _on_trend(groups)
    if sum(one.p is not None for one in found) > 1 or sum(bool(one.trend) for one in found) > 1:
        yield "q is p corrected for the number of themes, by Benjamini and Hochberg’s method."
    yield from comparison_notes(analysis, count)


def _on_groups(groups: Groups, count: Count) -> Iterator[str]:
    text, measure = groups.scope.text, "Uses per 10,000 words" if count == "uses" else f"Shares of {count}"
    named = f": {listed(groups.names)}" if len(groups.names) <= MOST_NAMED and groups.by != RANGES else ""
    yield f"{measure} were compared between {len(groups.names):,} groups, by {groups.by}{named}."
    if groups.by != RANGES:
        return
    sections = text.section_of[groups.firsts]
    for at, name in enumerate(groups.names):
        yield f"{name} is {titles(text, sections[groups.at[groups.firsts] == at].tolist())}."
    if others := {one.number for one in groups.scope.sections if one.words}.difference(sections.tolist()):
        yield f"{plural(len(others), 'section is', 'sections are')} in no group: {titles(text, others)}."


def _on_tests(found: list[ThemeComparison], is_crossed: bool) -> Iterator[str]:
    tests = [one.test for one in found if one.test]
    if shuffled := max((test for test in tests if test.arrangements), key=lambda test: test.arrangements, default=None):
        size = plural(shuffled.arrangements, "arrangement")
        over = f"all {size}" if shuffled.is_exact else f"a seeded sample of {size}"
        yield f"p is from a permutation test of Cochran’s Q, over {over} of the observations."
        if is_crossed:
            yield "Where one observation has parts in several groups, those parts were moved together or exchanged."
    if raised := [f"“{one.theme.name}”" for one in found if one.test and one.test.is_raised]:
        yield (
            f"The groups’ observations differ in size, so for {listed(raised)} the higher p of the chi-squared"
            " distribution with Yates’s correction is given."
        )
    if large := [f"“{one.theme.name}”" for one in found if one.test and not one.test.arrangements]:
        yield f"For {listed(large)} the counts are large, and p is from Cochran’s Q by the chi-squared distribution."


def _on_trend(groups: Groups) -> str:
    if not groups.is_in_time:
        return f"The trend is the slope of a line along {groups.by}, with p from the same arrangements."
    return (
        f"For the trend, each {groups.by} is one observation. A line was fitted by generalised least squares under four"
        " models of the correlation between neighbours, which were averaged by their restricted likelihoods."
    )
