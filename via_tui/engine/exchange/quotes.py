"""The selections that become quotes: VIA's own, and those with a note or with no code."""

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.coding.quotes import new_quote, themes_at, words_in
from via_tui.engine.decisions import Decisions, Quote
from via_tui.engine.exchange.codes import keys_of
from via_tui.engine.exchange.placing import PlacedProject
from via_tui.engine.exchange.users import coder_of
from via_tui.engine.refi.project import VIA


def with_quotes(analysis: Analysis, project: PlacedProject, remembered: Decisions, is_as_coded: bool) -> Decisions:
    """`is_as_coded` says that the themes code what they did when VIA wrote the project."""
    text, keys = analysis.text, keys_of(analysis.decisions)
    folders = {keys[code.guid] for code in project.project.codes if not code.is_codable}
    earlier, found = {one.place: one.themes for one in remembered.quotes}, dict[tuple[str, str, int], Quote]()
    for one in project.selections:
        selection = one.selection
        if not (one.is_quote or selection.note or not selection.codings):
            continue
        new = new_quote(text, one.span)
        codings = [(keys[code], user) for code, user in selection.codings if code in keys]
        verdicts = {key: True for key, user in codings if user != VIA}
        verdicts |= {key: verdict for key, verdict in earlier.get(new.place, ()) if key in folders}
        if one.is_quote and is_as_coded:
            given = {key for key, _ in codings}
            has = themes_at(analysis, words_in(text, one.span))
            verdicts |= {key: key in given for key in has if key not in folders and has[key] != (key in given)}
        quote = found.get(new.place) or replace(new, coder=coder_of(selection.author))
        note = " ".join(filter(None, dict.fromkeys([quote.note, selection.note])))
        found[new.place] = replace(quote, note=note).with_themes(verdicts)
    own = {one.place: one for one in analysis.decisions.quotes}
    return replace(analysis.decisions, quotes=(*own.values(), *(found[place] for place in found if place not in own)))
