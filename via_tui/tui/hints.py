"""What the top line and the bottom line say."""

from via_tui.commands.arguments import sections_text
from via_tui.commands.preferences import preferences
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.tui.widgets.styled_text import Spans

PAIRS = {"deeper": ("deeper", "shallower"), "next section": ("previous section", "next section")}
"""Commands whose hint also shows the key of their opposite."""
MOVES = {
    "choose": ("enter", "choose"),
    "mark row": ("space", "mark"),
    "back": ("esc", "back"),
    "go back": ("esc", "go_back"),
    "pane": ("tab", "pane(1)"),
    "palette": ("ctrl+p", "palette"),
}
"""Keys that belong to no command, with their actions."""
ALWAYS = {"palette": "more", "help": "help"}


def hints_for(wanted: dict[str, str]) -> list[tuple[str, str, str]]:
    """For the commands that have a key: that key, the label, and the action that a click on it runs."""
    hints, keys = [], preferences().shortcuts
    for name, label in (wanted | ALWAYS).items():
        if name in MOVES:
            hints.append((MOVES[name][0], label, MOVES[name][1]))
        elif name in keys:
            shown = "/".join(keys[one] for one in PAIRS.get(name, [name]) if one in keys)
            hints.append((shown, label, f"press({name!r})"))
    return hints


def title_of(analysis: Analysis) -> Spans:
    chosen, numbered = analysis.decisions.sections, sum(one.number > 0 for one in analysis.text.sections)
    whole = f"all {numbered:,} sections" if numbered > 1 else "the whole text"
    sections = [f"{'sections' if len(chosen) > 1 else 'section'} {sections_text(chosen)}"] if chosen else []
    scope = ", ".join([*sections, *analysis.decisions.where]) or whole
    facts = [plural(len(analysis.scope), "word"), *sorted(analysis.decisions.speakers), scope, analysis.thesaurus.name]
    if not analysis.text.language.is_english:
        facts.insert(0, analysis.text.language.name)
    title = analysis.text.title if len(analysis.text.title) < 30 else analysis.text.title[:28] + "…"
    return [("VIA  ", "category"), (title, "strong"), (" · " + " · ".join(facts), "muted")]
