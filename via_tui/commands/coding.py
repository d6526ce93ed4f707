"""Choosing how passages are cut, coded and counted, and coding them when a result first needs that."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.choosing import selected_keys
from via_tui.commands.drafting import selected_themes
from via_tui.commands.judging import finish_judging
from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, single_spaced
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.coding.coded import is_up_to_date, passages_in, record_of
from via_tui.engine.decisions import CODED_BY, COUNTS, Decisions, Key, Record, Theme
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.passages import UNITS, PassageUnit
from via_tui.engine.themes.counted import CountedTheme

if TYPE_CHECKING:
    from via_tui.engine.coding.learner import Learner


def selected(work: Transaction) -> list[CountedTheme]:
    """The plain keys and the themes that commands now act on."""
    keys = {*(one.key for one in selected_keys(work.analysis)), *(theme.key for theme in selected_themes(work))}
    if themes := [theme for theme in work.analysis.themes() if theme.key in keys]:
        return themes
    raise ViaError("There is no theme to code passages with. Make one first: theme NAME=KEY,KEY")


def one_theme(work: Transaction) -> CountedTheme:
    theme, *others = selected(work)
    if others:
        raise ViaError("Select one theme first: theme NAME")
    return theme


def passage_id(work: Transaction, written: str) -> str:
    passages = passages_in(work.analysis)
    return passages.ids[passages.require(written)]


def code_passages(work: Transaction, only: Iterable[Key] | None = None) -> None:
    """Bring the session's record of these themes' passages, or of all, up to date. It is no step of undo.

    A theme whose model is missing keeps the passages that it has, and every result says so.
    """
    finish_judging(work)
    if outdated := outdated_themes(work.analysis, only, work.progress):
        work.amend(recording(work.learner(), outdated, work.progress))


def code_for_now(work: Transaction, only: Iterable[Key] | None = None) -> None:
    """The same, but if slow work is deferred, go by what the model has judged and read so far."""
    if not work.defers_slow_work:
        code_passages(work, only)
    elif outdated := outdated_themes(work.analysis, only, work.progress):
        work.amend(recording(work.learner(for_now=True), outdated, work.progress))


def outdated_themes(
    analysis: Analysis, only: Iterable[Key] | None = None, progress: Progress = quietly
) -> list[CountedTheme]:
    """Of these themes, or of all, those whose record is missing, out of date or not final."""
    themes = _with_those_under(analysis, only, progress)
    return [one for one in themes if not is_up_to_date(analysis, one) or _unread(analysis, one)]


def _unread(analysis: Analysis, theme: CountedTheme) -> int:
    return record.unread if (record := record_of(analysis, theme.key)) else 0


def recording(learner: "Learner", themes: list[CountedTheme], progress: Progress) -> Callable[[Decisions], Decisions]:
    """Code these themes. The result puts their records into any decisions that have the themes as they are now."""
    now, records = learner.analysis.decisions, dict[Key, Record]()
    for done, theme in enumerate(themes):
        progress(f"Coding {theme.name}", done / len(themes))
        earlier = now.coding(theme.key).record
        if earlier and earlier.model and not learner.edition:
            continue
        if not is_up_to_date(learner.analysis, theme) or _unread(learner.analysis, theme) > learner.unread:
            records[theme.key] = learner.record(theme)
    return partial(_with_records, now, records)


def _with_records(now: Decisions, records: dict[Key, Record], decisions: Decisions) -> Decisions:
    for key, record in records.items() if decisions.unit == now.unit else ():
        if all(part(decisions, key) == part(now, key) for part in (Decisions.coding, Decisions.theme_of)):
            decisions = decisions.with_coding(replace(decisions.coding(key), record=record))
    return decisions


def _with_those_under(
    analysis: Analysis, only: Iterable[Key] | None, progress: Progress = quietly
) -> list[CountedTheme]:
    """These themes and those that stand under them, or with None all of them."""
    if only is None:
        return analysis.themes(progress)
    keys = set(only)
    keys.update(theme.key for theme in analysis.decisions.descendants(keys))
    return [theme for theme in analysis.themes(progress) if theme.key in keys]


def code_before_saving(work: Transaction) -> None:
    """A session that has coded passages is saved with them up to date, so that it counts the same without the model."""
    if recorded := [one.theme for one in work.decisions.codings if one.record]:
        code_for_now(work, recorded)


def ready_to_count(work: Transaction) -> None:
    """Do what must be done before any count goes out."""
    if work.count == "uses":
        finish_judging(work)
    else:
        code_passages(work)


def ready_to_validate(work: Transaction, only: Iterable[Key] | None = None) -> None:
    """Code the passages. If a column or a project scores a theme, also record what it codes without their answers."""
    code_passages(work)
    now, records = work.decisions, {}
    for theme in _with_those_under(work.analysis, only):
        record, coding = record_of(work.analysis, theme.key), now.coding(theme.key)
        is_wanted = record and record.held_out is None and (coding.rounds if now.against else coding.imported)
        if record and is_wanted and is_up_to_date(work.analysis, theme) and record.model == work.learner().edition:
            records[theme.key] = replace(record, held_out=work.learner().held_out(theme))
    if records:
        work.amend(partial(_with_records, now, records))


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
        work.renew_imported_answers()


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
    work.chosen_count = arguments.one_of(argument, COUNTS, "thing to count")
    return f"Maps, comparisons and exports count {COUNTS[work.count]}."


def describe(work: Transaction, argument: str) -> str:
    name, _, description = (single_spaced(part) for part in argument.partition("="))
    if not name or not any(map(str.isalnum, description)):
        raise ViaError(
            f'"{argument[:60]}" does not describe a theme. Write as in Loneliness=feeling alone and forgotten'
        )
    return give_description(work, name, description)


def give_description(work: Transaction, name: str, description: str) -> str:
    """Give a theme a description as its note, or make a theme that has only that."""
    own = work.decisions.theme_named(name)
    theme = replace(own or work.decisions.admitted(Theme(name, source="description")), note=description)
    work.decide(work.decisions.with_theme(theme))
    if theme.source != "tree":
        work.select(theme.key)
    return f'Described "{name}".' if own else f'Made "{name}", which codes passages by their meaning.'
