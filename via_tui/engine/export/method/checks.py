"""How the themes were validated, and how far their coders agreed."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import listed, plural
from via_tui.engine.decisions import SETTLED, Count
from via_tui.engine.export.method.words import names_of
from via_tui.engine.themes.checking import precision
from via_tui.engine.validation.by_column import column_notes
from via_tui.engine.validation.by_project import PROJECT_NOTE
from via_tui.engine.validation.coders import UNNAMED, Coders
from via_tui.engine.validation.result import Validation, figures
from via_tui.engine.validation.sample import sample_of
from via_tui.engine.validation.themes import all_validations


def on_validation(analysis: Analysis, count: Count) -> Iterator[str]:
    themes, found = analysis.themes(), [one for one in all_validations(analysis) if one.checked]
    if checks := [one for one in found if one.is_check]:
        yield from _on_checks(analysis, checks)
    if columns := [one for one in found if one.column]:
        yield f"The coding was scored against the existing codes in the column “{columns[0].column}”."
        yield from column_notes(analysis)
        yield from (sentence for one in columns for sentence in _findings(one, "row"))
    if imported := [one for one in found if one.is_by_project]:
        yield PROJECT_NOTE
        yield from (sentence for one in imported for sentence in _findings(one, "passage"))
    if found:
        yield "The intervals are at 95%, from a Bayesian bootstrap."
    unchecked = [theme for theme in themes if all(one.theme is not theme for one in found)]
    if unchecked and (found or count != "uses"):
        yield f"The coding of passages was not checked for {names_of(unchecked)}."
    if sampled := [theme for theme in themes if precision(theme, analysis.decisions)]:
        yield (
            f"For {names_of(sampled)}, the precision of uses is the share of a seeded random sample of counted uses"
            " that the analyst judged to belong, with Wilson’s interval. It does not measure what a theme misses."
        )
    elif themes and count == "uses":
        yield "The counts of uses were not checked against a sample."


def _on_checks(analysis: Analysis, checks: list[Validation]) -> Iterator[str]:
    samples = [sample_of(analysis, one.theme.key) for one in checks]
    coders = dict.fromkeys(
        one.coder or UNNAMED for sample in samples for one in sample.check.rounds if one.coder != SETTLED
    )
    yield (
        "A random sample was drawn from all passages, coded or not, in strata by score, and answered by"
        f" {listed(coders)}. It was shown in mixed order and without VIA’s coding, and its answers taught nothing."
        " Each answer was weighted by the inverse of its chance of being drawn."
    )
    if any((sample.taught >= 0).any() for sample in samples):
        yield (
            "Passages that had been answered in teaching were kept out of the sample and of the measures of accuracy,"
            " and count in the corrected share as they were answered."
        )
    yield from (sentence for one in checks for sentence in _findings(one, "passage"))


def _findings(one: Validation, item: str) -> Iterator[str]:
    said = figures(one)
    share, corrected = said.pop("share"), said.pop("corrected share")
    if measures := [f"{name} {figure}" for name, figure in said.items() if figure != "none"]:
        yield f"On {plural(one.checked, item)}, “{one.theme.name}” had {listed(measures)}."
    if one.corrected:
        yield f"“{one.theme.name}” codes {share} of the {item}s. Corrected for its errors, its share is {corrected}."
    yield from one.notes


def on_coders(analysis: Analysis) -> Iterator[str]:
    found = [coders for theme in analysis.themes() if (coders := Coders(analysis, theme)).names]
    for one in found:
        items, observed, kappa, alpha = one.agreement
        kind = "Cohen’s kappa" if len(one.names) == 2 else "mean pairwise Cohen’s kappa"
        beyond = "" if kappa is None or alpha is None else f" ({kind} {kappa:z.2f}, Krippendorff’s alpha {alpha:z.2f})"
        agreed = f"agreed on {observed:.0%} of {plural(items, 'passage')}"
        yield f"For “{one.theme.name}”, {listed(one.names)} {agreed}{beyond}."
        yield from one.notes()
        if size := len(one.disagreements):
            yield f"Of {plural(size, 'disagreement')}, {size - len(one.unsettled) or 'none'} had then been settled."
    if any(analysis.decisions.coding(one.theme.key).check.rounds for one in found):
        yield "These figures are of the answers as first given, and are not weighted for the strata of the sample."
    if not found and analysis.decisions.has_checks:
        yield "No passage was answered by a second coder."
