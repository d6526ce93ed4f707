"""What the top line and the bottom line say."""

from via_tui.commands.arguments import sections_text
from via_tui.commands.preferences import preferences, shortcut_for
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.tui.widgets.styled_text import Spans

PAIRS = {
    "deeper": ("deeper", "shallower"),
    "wider": ("narrower", "wider"),
    "next section": ("previous section", "next section"),
}
"""Commands whose hint also shows the key of their opposite."""
MOVES = {"mark": ("space", "mark"), "pane": ("tab", "pane(1)")}
"""Keys that belong to no command, with their actions."""


def hints_for(wanted: dict[str, str]) -> list[tuple[str, str, str]]:
    """For commands and their labels: each key, its label, and the action that a click on it runs."""
    hints = []
    for name, label in (wanted | {"help": "help"}).items():
        if name in MOVES:
            hints.append((MOVES[name][0], label, MOVES[name][1]))
        elif name in preferences().shortcuts:
            hints.append(("/".join(map(shortcut_for, PAIRS.get(name, [name]))), label, f"press({name!r})"))
    return hints


def title_of(analysis: Analysis) -> Spans:
    chosen, numbered = analysis.decisions.sections, sum(one.number > 0 for one in analysis.text.sections)
    whole = f"all {numbered:,} sections" if numbered > 1 else "the whole text"
    scope = f"section{'s' * (len(chosen) > 1)} {sections_text(chosen)}" if chosen else whole
    scope = ", ".join([scope] * bool(chosen) + list(analysis.decisions.where)) or scope
    facts = [plural(len(analysis.scope), "word"), *sorted(analysis.decisions.speakers), scope, analysis.thesaurus.name]
    title = analysis.text.title if len(analysis.text.title) < 30 else analysis.text.title[:28] + "…"
    return [("VIA  ", "category"), (title, "strong"), (" · " + " · ".join(facts), "muted")]
