"""What to tell the analyst about themes whose text has changed since they were judged or checked."""

from collections.abc import Iterable, Iterator

from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.decisions import Decisions
from via_tui.engine.text import Text
from via_tui.engine.themes.added_text import in_added_text
from via_tui.engine.themes.checking import lost_answers
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.labels import locate


def on_changed_text(text: Text, themes: Iterable[CountedTheme], decisions: Decisions) -> Iterator[str]:
    for one in themes:
        if lost := _lost_uses(one):
            uses = plural(lost, "use that was", "uses that were")
            yield f'{uses} set aside or decided in "{one.name}" cannot be found in this text.'
        if one.theme.new_documents and not decisions.all_uses:
            yield from _on_unjudged(text, one)
    if lost := lost_answers(text, decisions):
        yield f"{plural(lost, 'answer of a check is on a use', 'answers of a check are on uses')} that this text lacks."


@kept()
def _lost_uses(counted: CountedTheme) -> int:
    """How many of the uses that the session records are no longer in the text."""
    recorded = {*counted.theme.aside, *counted.theme.use_verdicts}
    return len(recorded) - len(locate(counted.scope.text, recorded))


def _on_unjudged(text: Text, counted: CountedTheme) -> Iterator[str]:
    theme, starts = counted.theme, counted.hits.starts
    if unjudged := int(in_added_text(text, theme, starts).sum()):
        remedy = f" Judging them needs the model {theme.model}, or a redraft." if theme.model else ""
        yield (
            f'Of the {plural(len(starts), "use")} counted in "{theme.name}", {plural(unjudged, "is", "are")} unjudged:'
            f" in text that was added or changed after the draft, where no use has been set aside.{remedy}"
        )
