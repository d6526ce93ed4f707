"""Choosing how passages are cut, coded and counted, and coding them when a result first needs that."""

from collections.abc import Iterable

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.choosing import selected_keys
from via_tui.commands.drafting import selected_themes
from via_tui.commands.judging import finish_judging
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, printable
from via_tui.engine.coding.coded import is_up_to_date, passages_in
from via_tui.engine.decisions import CODED_BY, COUNTS, Decisions, Key, Record, Theme
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.passages import UNITS, PassageUnit
from via_tui.engine.themes.counted import CountedTheme


def selected(work: Transaction) -> list[CountedTheme]:
    """The plain keys and the themes that commands now act on."""
    keys = {*(one.key for one in selected_keys(work.analysis)), *(theme.key for theme in selected_themes(work))}
    if themes := [theme for theme in work.analysis.themes() if theme.key in keys]:
        return themes
    raise ViaError("There is no theme to code passages with. Make one first: theme NAME=KEY,KEY")


def code_passages(work: Transaction, only: Iterable[Key] | None = None) -> None:
    """Bring the session's record of these themes' passages, or of all, up to date. It is no step of undo.

    A theme whose model is missing keeps the passages that it has, and every result says so.
    """
    finish_judging(work)
    analysis, now = work.analysis, work.decisions
    wanted = None if only is None else _with_those_under(now, only)
    themes = (theme for theme in analysis.themes(work.progress) if wanted is None or theme.key in wanted)
    if not (outdated := [theme for theme in themes if not is_up_to_date(analysis, theme)]):
        return
    learner, records = work.learner(), dict[Key, Record]()
    for done, theme in enumerate(outdated):
        work.progress(f"Coding {theme.name}", done / len(outdated))
        earlier = now.coding(theme.key).record
        if learner.edition or not (earlier and earlier.model):
            records[theme.key] = learner.record(theme)

    def with_records(decisions: Decisions) -> Decisions:
        for key, record in records.items():
            if all(part(decisions, key) == part(now, key) for part in (Decisions.coding, Decisions.theme_of)):
                decisions = decisions.with_coding(replace(decisions.coding(key), record=record))
        return decisions

    work.amend(lambda decisions: with_records(decisions) if decisions.unit == now.unit else decisions)


def _with_those_under(decisions: Decisions, keys: Iterable[Key]) -> set[Key]:
    keys = set(keys)
    under = (one for one in decisions.themes if any(above.key in keys for above in decisions.ancestors(one)))
    return keys.union(theme.key for theme in under)


def code_before_saving(work: Transaction) -> None:
    """A session that has coded passages is saved with them up to date, so that it counts the same without the model."""
    if recorded := [one.theme for one in work.decisions.codings if one.record]:
        code_passages(work, recorded)


def ready_to_count(work: Transaction) -> None:
    """Do what must be done before any count goes out."""
    if work.count == "uses":
        finish_judging(work)
    else:
        code_passages(work)


def unit(work: Transaction, argument: str) -> str:
    use_unit(work, arguments.one_of(argument, UNITS, "unit"))
    return f"{work.analysis.text.title} has {plural(len(passages_in(work.analysis)), 'passage')}."


def use_unit(work: Transaction, chosen: PassageUnit) -> None:
    """Answers stay. Those on passages that this unit lacks count again when the earlier unit is chosen."""
    if chosen != work.decisions.unit:
        decisions = replace(work.decisions, unit=chosen)
        for one in decisions.codings:
            decisions = decisions.with_coding(replace(one, record=None))
        work.decide(decisions)


def coding(work: Transaction, argument: str) -> str:
    by, decisions, themes = arguments.one_of(argument, CODED_BY, "way of coding"), work.decisions, selected(work)
    for theme in themes:
        own = decisions.coding(theme.key)
        # Asking for meaning again is how a theme gets the model at hand, if it was coded with none or with another.
        is_kept = by == "meaning" and own.record and work.model.edition(work.progress) in ("", own.record.model)
        decisions = decisions.with_coding(replace(own, by=by, record=own.record if is_kept else None))
    work.decide(decisions)
    named = themes[0].name if len(themes) == 1 else f"Each of {len(themes):,} themes"
    return f"{named} codes {CODED_BY[by]}."


def counting(work: Transaction, argument: str) -> str:
    work.count = arguments.one_of(argument, COUNTS, "thing to count")
    return f"Tables, figures and exports that are written count {COUNTS[work.count]}."


def describe(work: Transaction, argument: str) -> str:
    """Give a theme a description as its note, or make a theme that has only that."""
    name, _, description = (" ".join(printable(part).split()) for part in argument.partition("="))
    if not name or not any(map(str.isalnum, description)):
        raise ViaError(
            f'"{argument[:60]}" does not describe a theme. Write as in Loneliness=feeling alone and forgotten'
        )
    own = work.decisions.theme_named(name)
    theme = replace(own or work.decisions.admitted(Theme(name, source="description")), note=description)
    work.decide(work.decisions.with_theme(theme))
    if theme.source != "tree":
        work.select(theme.key)
    return f'Described "{name}".' if own else f'Made "{name}", which codes passages by their meaning.'
