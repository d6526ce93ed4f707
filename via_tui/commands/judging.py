"""Judging the uses that wait for it: those of words just drafted on the screen, and those in added text."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace

from via_tui.engine.base.errors import TextError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Decisions, Theme
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.themes.added_text import uses_in_added_text
from via_tui.engine.themes.words import with_judgement


def judgement(work: Transaction, theme: Theme) -> Callable[[Decisions], Decisions]:
    """Judge a theme's uses. The result puts the findings into any decisions that still wait for them."""
    judged = work.drafter().judged(theme, work.progress, keeps_words=True)

    def completed(decisions: Decisions) -> Decisions:
        themes = tuple(with_judgement(one, theme, judged) for one in decisions.themes)
        return decisions if themes == decisions.themes else replace(decisions, themes=themes)

    return completed


def finish_judging(work: Transaction) -> str:
    """Judge now what was left for the background, before any count goes out."""
    for one in work.decisions.unjudged_themes if work.defers_slow_work else ():
        work.amend(judgement(work, one))
    return ""


def judge_added_text(work: Transaction) -> None:
    """Judge the text that was added since each theme was, with the model that judged the rest.

    A theme whose model is not at hand goes on waiting, and every result says so.
    """
    if work.decisions.all_uses:
        return
    for theme in [one for one in work.decisions.listed_themes if one.new_documents]:
        model = work.model.load(work.progress) if theme.model else None
        if theme.model != (model.edition if model else ""):
            continue
        try:
            judged = work.analysis.drafter(model, work.progress).with_added_text(theme, work.progress)
        except TextError:  # Only function words are left, and those are never judged.
            return
        work.amend(partial(_replaced, theme, judged))
        work.notes += _told(work, theme, judged)


def _replaced(theme: Theme, judged: Theme, decisions: Decisions) -> Decisions:
    return decisions.with_theme(judged) if theme in decisions.themes else decisions


def _told(work: Transaction, theme: Theme, judged: Theme) -> tuple[str, ...]:
    uses = uses_in_added_text(work.analysis.text, replace(judged, new_documents=theme.new_documents))
    if not len(uses):
        return ()
    said = (
        f'"{theme.name}" has {plural(len(uses), "use")} in text that was added or changed. They were judged like the'
        f" rest, and {len(judged.aside) - len(theme.aside):,} more set aside."
    )
    if forms := sorted(set(judged.forms).difference(theme.forms)):
        said += f" Its words have new forms there: {', '.join(forms)}."
    return (said,)
