"""How the text's files are read, and whose words count."""

import dataclasses
from typing import Any, get_args

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.messages import listed, plural, some_of
from via_tui.engine.language import language_of
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import Text
from via_tui.engine.text.document import Cards, Kind, speaker_key

GUESS = "guess"
"""The argument that leaves a setting to VIA again."""
KINDS: dict[Kind, str] = {
    "prose": "cited by chapter and paragraph",
    "verse": "cited by book and line",
    "play": "with speakers; cited by act, scene and line",
    "speech": "a transcript, with speakers",
}
CARDS: tuple[Cards, ...] = get_args(Cards)


def encoding(work: Transaction, argument: str) -> str:
    return _reread(work, encoding=argument)


def headings(work: Transaction, argument: str) -> str:
    return _reread(work, headings=argument)


def speaker_pattern(work: Transaction, argument: str) -> str:
    return _reread(work, speaker_pattern=argument)


def thesaurus_encoding(work: Transaction, argument: str) -> str:
    _reread(work, thesaurus_encoding=argument)
    return " ".join([f"Read {work.analysis.as_loaded.name} again.", *work.analysis.as_loaded.notes])


def kind(work: Transaction, argument: str) -> str:
    return _reread(work, kind=arguments.one_of(argument, [*KINDS, GUESS], "kind of text"))


def language(work: Transaction, argument: str) -> str:
    said = _reread(work, language=argument if argument == GUESS else language_of(argument).code)
    return f"The language is {work.analysis.text.language.name}. {said}"


def cards(work: Transaction, argument: str) -> str:
    return _reread(work, cards=arguments.one_of(argument, [*CARDS, GUESS], "kind of card deck"))


def text_column(work: Transaction, argument: str) -> str:
    return _reread(work, text_column=argument)


def name_parts(work: Transaction, argument: str) -> str:
    said = _reread(work, name_parts=None if argument == "none" else argument)
    return f"{said} Its attributes are {listed(work.analysis.text.attributes) or 'none'}."


def stage_directions(work: Transaction, argument: str) -> str:
    return _reread(work, stage_directions=arguments.switch(argument))


def whole_tables(work: Transaction, argument: str) -> str:
    return _reread(work, whole_tables=arguments.switch(argument))


def _reread(work: Transaction, **change: object) -> str:
    options: dict[str, Any] = {name: None if value == GUESS else value for name, value in change.items()}
    work.use_sources(dataclasses.replace(work.sources, reading=dataclasses.replace(work.sources.reading, **options)))
    text = work.analysis.text
    sections = plural(sum(one.number > 0 for one in text.sections), "section")
    return " ".join([f"Read as {text.kind}: {plural(len(text), 'word')} in {sections}.", *text.notes])


def speaker(work: Transaction, argument: str) -> str:
    text = work.analysis.text
    is_one_name = speaker_key(argument) in map(speaker_key, text.speakers)
    typed = [argument] if is_one_name else argument.split(",")
    # Only in small letters, since a play may well have a speaker ALL.
    chosen = frozenset(() if argument == "all" else (_speaker_named(name.strip(), text) for name in typed))
    return choose_speakers(work, chosen)


def choose_speakers(work: Transaction, chosen: frozenset[str]) -> str:
    """An empty choice counts everyone's words."""
    work.decide(replace(work.decisions, speakers=chosen))
    return f"Counting the words of {', '.join(sorted(chosen)) or 'all speakers'}."


def _speaker_named(name: str, text: Text) -> str:
    """The speaker of this name, or the only one who has it as a part of theirs."""
    known, wanted = {speaker_key(one): one for one in text.speakers}, speaker_key(name)
    if not known:
        raise ViaError(f"{text.title} has no speakers. If it is a play or a transcript, set its kind.")
    found = [known[wanted]] if wanted in known else [known[key] for key in known if f" {wanted} " in f" {key} "]
    if len(found) == 1:
        return found[0]
    if found:
        raise ViaError(f'"{name}" may be {" or ".join(found)}. Give the whole name.')
    some = f" Its speakers are {some_of(text.speakers)}."
    raise ViaError(f'{text.title} has no speaker "{name}".{did_you_mean(wanted, known) or some}')
