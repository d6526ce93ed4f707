"""Keeping quotes, changing them, and writing them out by theme."""

from collections.abc import Mapping
from pathlib import Path
from textwrap import shorten

from msgspec.structs import replace

from via_tui.commands import arguments, tables
from via_tui.commands.coding import code_for_now
from via_tui.commands.drafting import MOST_TOLD
from via_tui.engine.base.errors import OutputError, ViaError
from via_tui.engine.base.messages import plural, single_spaced, some_of
from via_tui.engine.coding.coded import passages_in
from via_tui.engine.coding.quotes import new_quote, part_of, placed_quotes, quote_notes
from via_tui.engine.decisions import Key, Quote
from via_tui.engine.export.quotes import WRITERS
from via_tui.engine.export.result_tables import table_file
from via_tui.engine.io.spreadsheet import TABLE_SUFFIXES
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.document import Span


def quote(work: Transaction, argument: str) -> str:
    place, _, note = argument.partition("|")
    passage, _, words = place.strip().partition(" ")
    return quote_words(work, passage, words, note)


def quote_words(work: Transaction, passage: str, words: str = "", note: str = "") -> str:
    """Keep the passage with this id, or some of its words."""
    passages = passages_in(work.analysis)
    return keep(work, part_of(passages, passages.require(passage), words.strip()), note)


def keep(work: Transaction, span: Span, note: str = "", theme: Key | None = None) -> str:
    """Keep the text between two offsets, under this theme whatever it codes. Keeping it again only adds to it."""
    new, quotes = new_quote(work.analysis.text, span), work.decisions.quotes
    at = next((at for at, one in enumerate(quotes) if one.place == new.place), len(quotes))
    kept = quotes[at] if at < len(quotes) else replace(new, coder=work.coder)
    kept = replace(kept, note=single_spaced(note) or kept.note).with_themes({theme: True} if theme else {})
    _put(work, at + 1, kept)
    return f"Kept {new.citation} as quote {at + 1}."


def _put(work: Transaction, number: int, *new: Quote) -> None:
    quotes = work.decisions.quotes
    work.decide(replace(work.decisions, quotes=(*quotes[: number - 1], *new, *quotes[number:])))


def _number_and_rest(work: Transaction, argument: str) -> tuple[int, str]:
    if not work.decisions.quotes:
        raise ViaError("No quote has been kept yet.")
    number, _, rest = argument.partition(" ")
    return arguments.number(number, "quote's number", len(work.decisions.quotes)), rest.strip()


def note(work: Transaction, argument: str) -> str:
    return write_note(work, *_number_and_rest(work, argument))


def write_note(work: Transaction, number: int, note: str) -> str:
    _put(work, number, replace(work.decisions.quotes[number - 1], note=single_spaced(note)))
    return f"{'Noted' if note else 'Took away the note'} for quote {number}."


def themes(work: Transaction, argument: str) -> str:
    """Give a quote just the themes that are named, of those that there are now."""
    from via_tui.engine.coding.sheets import theme_named

    number, written = _number_and_rest(work, argument)
    known = work.analysis.themes()
    named = {theme_named(known, name).key for name in written.split("|") if name.strip()}
    return give_themes(work, number, {theme.key: theme.key in named for theme in known})


def give_themes(work: Transaction, number: int, verdicts: Mapping[Key, bool]) -> str:
    _put(work, number, work.decisions.quotes[number - 1].with_themes(verdicts))
    return f"Changed the themes of quote {number}."


def unquote(work: Transaction, argument: str) -> str:
    number, rest = _number_and_rest(work, argument)
    if rest:
        raise ViaError("Give the number of one quote.")
    return drop(work, number)


def drop(work: Transaction, number: int) -> str:
    dropped = work.decisions.quotes[number - 1]
    _put(work, number)
    return f"Dropped the quote “{shorten(dropped.text, 50, placeholder='…')}”."


def quotes(work: Transaction, argument: str) -> str:
    """Say which quotes there are, or write them."""
    if argument:
        return write(work, arguments.path(argument))
    if not work.decisions.quotes:
        return "No quote has been kept yet."
    code_for_now(work)
    work.note_once(*quote_notes(work.analysis))
    found = placed_quotes(work.analysis)
    told = some_of([f"{one.number}: {one.citation}" for one in found], MOST_TOLD, between="; ")
    return f"{plural(len(found), 'quote')}. {told}"


def write(work: Transaction, path: Path) -> str:
    suffix, suffixes = path.suffix.lower(), (*WRITERS, *TABLE_SUFFIXES, ".json")
    if suffix not in suffixes:
        raise OutputError(f"{path}: the name must end in one of {', '.join(suffixes)}, which chooses the format.")
    if not work.decisions.quotes:
        raise ViaError("No quote has been kept yet, so there is nothing to write.")
    work.check_output(path)
    found = tables.result(work, "quotes")
    work.write(path, WRITERS[suffix](work.analysis) if suffix in WRITERS else table_file(path, found))
    work.note_once(*found.notes)
    return f"Wrote {plural(len({row[1] for row in found.rows}), 'quote')} to {path}."
