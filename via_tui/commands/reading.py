"""How the text's files are read, and whose words count."""

from typing import get_args

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.errors import ViaError, did_you_mean
from via_tui.engine.text.document import Cards, Kind
from via_tui.engine.wording import plural
from via_tui.engine.workspace import Workspace

GUESS = "guess"
"""The argument that leaves a setting to VIA again."""
KINDS: dict[Kind, str] = {
    "prose": "cited by chapter and paragraph",
    "verse": "cited by book and line",
    "play": "with speakers; cited by act, scene and line",
    "speech": "a transcript, with speakers",
}
CARDS: tuple[Cards, ...] = get_args(Cards)


def encoding(work: Workspace, argument: str) -> str:
    return _reread(work, encoding=argument)


def headings(work: Workspace, argument: str) -> str:
    return _reread(work, headings=argument)


def kind(work: Workspace, argument: str) -> str:
    return _reread(work, kind=arguments.one_of(argument, [*KINDS, GUESS], "kind of text"))


def cards(work: Workspace, argument: str) -> str:
    return _reread(work, cards=arguments.one_of(argument, [*CARDS, GUESS], "kind of card deck"))


def text_column(work: Workspace, argument: str) -> str:
    return _reread(work, text_column=argument)


def stage_directions(work: Workspace, argument: str) -> str:
    return _reread(work, stage_directions=arguments.switch(argument))


def _reread(work: Workspace, **change: object) -> str:
    work.reread({name: None if value == GUESS else value for name, value in change.items()})
    text = work.analysis.text
    sections = plural(sum(one.number > 0 for one in text.sections), "section")
    return " ".join([f"Read as {text.kind}: {plural(len(text), 'word')} in {sections}.", *text.notes])


def speaker(work: Workspace, argument: str) -> str:
    text = work.analysis.text
    known = {_plain(name): name for name in text.speakers}
    typed = [argument] if _plain(argument) in known else argument.split(",")
    if argument == "all":  # In small letters, since a play may well have a speaker ALL.
        typed = []
    for name in typed:
        if not known:
            raise ViaError(f"{text.title} has no speakers. If it is a play or a transcript, set its kind.")
        if _plain(name) not in known:
            some = f" Its speakers are {', '.join(text.speakers[:8])}{'…' if len(known) > 8 else '.'}"
            raise ViaError(f'{text.title} has no speaker "{name.strip()}".{did_you_mean(_plain(name), known) or some}')
    chosen = frozenset(known[_plain(name)] for name in typed)
    work.decide(replace(work.decisions, speakers=chosen))
    return f"Counting the words of {', '.join(sorted(chosen)) or 'all speakers'}."


def _plain(name: str) -> str:
    return " ".join(name.casefold().split()).strip(".:")
