"""One theme's entry in the report: its definition, its words, its map and sample passages."""

from collections.abc import Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.arrays import at_even_steps
from via_tui.engine.base.messages import plural
from via_tui.engine.evidence.concordance import passage
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.export.map import map_svg
from via_tui.engine.export.markup import escaped, in_language, list_html, note_html, shortened, table_html
from via_tui.engine.export.settings import choices_html
from via_tui.engine.export.trees import EARLIER, match_label
from via_tui.engine.search.nodes import WordNode
from via_tui.engine.themes.checking import precision
from via_tui.engine.themes.counted import CountedTheme, CountedWord
from via_tui.engine.themes.sources import ThemeSource

PASSAGES, PASSAGE_WIDTH = 6, 90


def theme_html(analysis: Analysis, source: ThemeSource) -> str:
    theme, tree = source.counted(), source.tree(cumulative=True)
    nodes = {node.word: node for node in reversed(tree.whole()) if isinstance(node, WordNode)}
    definition = f'<p class="definition">{escaped(theme.theme.note)}</p>' if theme.theme.note else ""
    figure = map_svg(analysis.text, [Strip(theme.name, theme.hits)], analysis.scope)
    rows = ((*_word_cells(word), *_node_cells(nodes.get(word.word))) for word in theme.words if word.uses)
    words = table_html("words", ("Word", "Uses", "Forms", "Fit", "Reason", "Match", "First section"), rows)
    earlier = [node for _, node in sorted(nodes.items()) if node.earlier]
    if absent := [f"{node.word} (section {node.first_section})" for node in earlier if not node.in_text]:
        words += note_html(f"From earlier sections, with a count of 0 here: {', '.join(absent)}.")
    if present := [f"{node.word} {node.count:,}" for node in earlier if node.in_text]:
        words += note_html(f"Here too, but {EARLIER}: {', '.join(present)}.")
    words = words or note_html("None of its words occur here.")
    if unused := [word.word for word in theme.words if not word.uses]:
        words += note_html(f"Also listed, with a count of 0: {', '.join(unused)}.")
    passages = table_html("passages", ("Location", "Sample passage"), _passages(analysis, theme))
    return (
        f"<article><h3>{escaped(theme.name)}</h3>{definition}{list_html(_facts(analysis, source))}"
        f"<figure>{figure}</figure>{words}{passages}</article>"
    )


def _facts(analysis: Analysis, source: ThemeSource) -> dict[str, str]:
    theme, decisions = source.counted(), analysis.decisions
    listed, counted = sum(word.uses for word in theme.words), len(theme.hits.starts)
    size = f"{plural(counted, 'use')} of {plural(theme.size, 'word')}"
    if listed > counted:
        size += f"; {listed - counted:,} set aside"
    facts = {
        "keys": ", ".join(theme.theme.keys),
        "under": " › ".join(one.name for one in reversed(decisions.ancestors(theme.theme))),
        "holds": ", ".join(one.name for one in decisions.children(theme.key)),
        "counted": size,
        "precision of uses": str(precision(theme, decisions) or ""),
        "taken from": theme.theme.brought_from,
        "refused": ", ".join(sorted(theme.theme.forms_with("refused") | theme.theme.refused_entries)),
        **source.facts(),
    }
    own = choices_html(analysis, source.shaping_choices(), apart_from=decisions.common)
    return {name: escaped(fact) for name, fact in facts.items()} | own


def _word_cells(word: CountedWord) -> tuple[str, ...]:
    uses = f"{word.count:,}"
    if word.count < word.uses:
        uses += f'<span class="n"> of {word.uses:,}</span>'
    is_only_form = list(word.forms) == [word.word]
    forms = ", ".join(f"{escaped(form)}&nbsp;{count:,}" for form, count in word.forms.items())
    reason = word.why.replace("by you", "by the analyst")
    return escaped(word.word), uses, "" if is_only_form else forms, f"{word.fit:.2f}", escaped(reason)


def _node_cells(node: WordNode | None) -> tuple[str, str]:
    return (match_label(node), "" if node.first_section is None else str(node.first_section)) if node else ("", "")


def _passages(analysis: Analysis, theme: CountedTheme) -> Iterator[tuple[str, str]]:
    """Counted uses at even steps through them all, so that none is picked for looking well."""
    for at in at_even_steps(len(theme.hits.starts), PASSAGES).tolist():
        one = passage(analysis.text, int(theme.hits.starts[at]), int(theme.hits.stops[at]), PASSAGE_WIDTH)
        match = escaped(shortened(one.match, PASSAGE_WIDTH))
        words = f"…{escaped(one.left)}<mark>{match}</mark>{escaped(one.right)}…"
        yield escaped(one.location), in_language(words, analysis.text.language)
