"""The part of the report that gives the themes' errors and the coders' agreement."""

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import Ints, at_even_steps
from via_tui.engine.base.messages import listed, plural, single_spaced
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.export.markup import escaped, note_html, shortened, table_html
from via_tui.engine.text.citing import citation
from via_tui.engine.validation.coders import Coders
from via_tui.engine.validation.result import Validation, figures
from via_tui.engine.validation.themes import all_validations

MOST_SHOWN, LONGEST = 8, 320


def validation_html(analysis: Analysis) -> str:
    found = [one for one in all_validations(analysis) if one.checked]
    parts = []
    if found:
        rows = ((escaped(one.theme.name), _against(one), *map(_stacked, figures(one).values())) for one in found)
        headings = ("Theme", "Checked", *(name[0].upper() + name[1:] for name in figures(found[0])))
        parts += [note_html("Under each figure is its 95% interval."), table_html("figures", headings, rows)]
        parts += (note_html(note) for one in found for note in one.remarks)
    parts.append(_agreement([Coders(analysis, theme) for theme in analysis.themes()]))
    for one in found:
        parts += [
            _errors(analysis, one, "Missed", one.missed),
            _errors(analysis, one, "Wrongly coded", one.wrongly_coded),
        ]
    return "\n".join(filter(None, parts))


def _against(one: Validation) -> str:
    return _stacked(f"{one.checked:,} ({f'rows of {one.column}' if one.column else 'passages'})")


def _stacked(figure: str) -> str:
    """What is in brackets goes under the figure."""
    value, _, more = figure.partition(" (")
    return escaped(value) + (f'<br><span class="n">{escaped(more[:-1])}</span>' if more else "")


def _agreement(found: list[Coders]) -> str:
    rows = (
        (
            escaped(one.theme.name),
            escaped(listed(one.names)),
            f"{one.agreement.items:,}",
            f"{one.agreement.observed:.0%}",
            *("none" if figure is None else f"{figure:z.2f}" for figure in one.agreement[2:]),
            f"{len(one.disagreements) - len(one.unsettled):,} of {len(one.disagreements):,}",
        )
        for one in found
        if one.names
    )
    table = table_html("figures", ("Theme", "Coders", "Passages", "Agreement", "Kappa", "Alpha", "Settled"), rows)
    return table and f"<h3>Agreement between coders</h3>{table}"


def _errors(analysis: Analysis, one: Validation, kind: str, numbers: Ints) -> str:
    """Where they are many, those at even steps through them are shown."""
    if not len(numbers):
        return ""
    shown = numbers[at_even_steps(len(numbers), MOST_SHOWN)]
    passages = passages_in(analysis)
    places = (citation(analysis.text, int(passages.starts[at]), int(passages.stops[at])) for at in shown)
    texts = (shortened(single_spaced(text), LONGEST) for text in passages.texts(shown))
    rows = (map(escaped, pair) for pair in zip(places, texts, strict=True))
    size = plural(len(numbers), "passage") + (f", of which {len(shown)} are shown" if len(shown) < len(numbers) else "")
    against = f"the column {one.column}" if one.column else "the codings in the project"
    source = "in its check" if one.is_check else f"against {against}"
    table = table_html("passages errors", ("Location", escaped(f"{size}, {source}")), rows)
    return f"<h3>{kind}: {escaped(one.theme.name)}</h3>{table}"
