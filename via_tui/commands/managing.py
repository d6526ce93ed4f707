"""Commands on a theme as a whole: naming, merging, checking and dropping it."""

import re

import numpy as np
from msgspec.structs import replace

from via_tui.commands import entries
from via_tui.commands.coding import code_passages
from via_tui.commands.drafting import required_themes, sizes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import printable
from via_tui.engine.coding.coded import coded_theme, passages_in
from via_tui.engine.coding.cues import without_scope
from via_tui.engine.decisions import Theme
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.themes import checking
from via_tui.engine.themes.words import merged


def current_theme(work: Transaction) -> Theme:
    theme, *others = required_themes(work)
    if others:
        raise ViaError("Select one theme first: theme NAME")
    return theme


def rename(work: Transaction, argument: str) -> str:
    theme, decisions, name = current_theme(work), work.decisions, printable(argument).strip()
    if name != theme.name and decisions.theme_named(name):
        raise ViaError(f'There is a theme "{name}" already.')
    work.decide(decisions.with_theme(replace(theme, name=name)))
    return f'"{theme.name}" is now "{name}".'


def note(work: Transaction, argument: str) -> str:
    theme = current_theme(work)
    work.decide(work.decisions.with_theme(replace(theme, note=printable(argument))))
    return f'{"Noted" if argument else "Took away the note"} for "{theme.name}".'


def absorb(work: Transaction, argument: str) -> str:
    theme = current_theme(work)
    other = next((one for one in work.decisions.listed_themes if one.name == argument and one is not theme), None)
    if not other:
        raise ViaError(f'There is no other theme "{argument}".')
    if work.decisions.children(other.key):
        raise ViaError(f'"{other.name}" holds other themes. Merge those one by one.')
    coded = _coded_by_either(work, theme, other)
    taught = work.decisions.coding(theme.key).with_teaching_of(work.decisions.coding(other.key), coded)
    decisions = work.decisions.with_answers_moved(other.key, theme.key).without_theme(other).with_coding(taught)
    joined = merged(theme, other, set(work.analysis.counted(theme).uses.forms), work.analysis.groups)
    if any(work.decisions.coding(one.key).check.rounds for one in (theme, other)):
        work.note_once(
            f'A check\'s answers are about one theme. That of "{other.name}" goes with it, and that of "{theme.name}"'
            " stays. If the merged theme means something wider, discard it with uncheck and draw another."
        )
    work.decide(replace(decisions.with_theme(joined), current=theme.key))
    return f'Merged "{other.name}" into "{theme.name}". {sizes(work, [theme])}'


def _coded_by_either(work: Transaction, *themes: Theme) -> set[str]:
    """The ids of their passages in the whole text, if either has a no that these could overrule."""
    if all(all(work.decisions.coding(theme.key).answers.values()) for theme in themes):
        return set()
    code_passages(work, [theme.key for theme in themes])
    whole = without_scope(work.analysis)
    is_coded = np.any([coded_theme(whole, whole.counted(theme)).is_coded for theme in themes], axis=0)
    return {passages_in(whole).ids[at] for at in np.flatnonzero(is_coded).tolist()}


def answer(work: Transaction, argument: str) -> str:
    """Record the analyst's answers to the next uses of the shown theme's sample."""
    theme, given = work.analysis.shown_theme(), argument.lower().replace(" ", "")
    left = len(checking.next_sample(theme, work.decisions, len(given)).starts)
    if not re.fullmatch("[yn]+", given) or left < len(given):
        raise ViaError(f"Give y or n for each use of the sample, {left} at most." if left else "Every use is checked.")
    work.decide(checking.with_answers(theme, work.decisions, given))
    return f"{theme.name} has a precision of {checking.precision(theme, work.decisions)}."


def drop_theme(work: Transaction, theme: Theme) -> str:
    place, decisions = work.decisions.listed_themes.index(theme), work.decisions.without_theme(theme)
    if others := decisions.listed_themes:
        work.decide(replace(decisions, current=others[min(place, len(others) - 1)].key))
    else:
        work.decide(replace(decisions, current=next(reversed(decisions.keys), None)))
    entries.tidy(work)
    return f'Dropped "{theme.name}".'
