"""The choices for the statistics of style. The command for a field of `Style` is `style FIELD`."""

from collections import defaultdict
from pathlib import Path
from typing import get_args, get_type_hints

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import SHORTEST_SEGMENT, Style
from via_tui.engine.export.result_tables import tables_bytes
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.style import topics

NONE = "none"
OPTIONS = {
    field: [option.replace("_", " ") for option in get_args(get_type_hints(Style)[field])]
    for field in ("measure", "by", "distance", "features")
}


def written(choices: Style, field: str) -> str:
    """A choice as its command's argument."""
    if field == "known":
        return " ".join(f"{name}={arguments.sections_text(sections)}" for name, sections in choices.known) or NONE
    if field == "unknown":
        return arguments.sections_text(choices.unknown) if choices.unknown else NONE
    return str(getattr(choices, field)).replace("_", " " if field in OPTIONS else "_")


def choose(field: str, work: Transaction, argument: str) -> str:
    choices = replace(work.decisions.style, **{field: _value(field, work, argument)})
    work.decide(replace(work.decisions, style=choices))
    return f"{field.capitalize()}: {written(choices, field)}."


def _value(field: str, work: Transaction, argument: str) -> object:
    match field:
        case "segment":
            if (size := arguments.number(argument, "number of words")) < SHORTEST_SEGMENT:
                raise ViaError(f"A segment has at least {SHORTEST_SEGMENT} words.")
            return size
        case "after":
            return argument
        case "known":
            return () if argument == NONE else _groups(work, argument)
        case "unknown":
            return frozenset() if argument == NONE else _sections(work, argument)
    return arguments.one_of(argument.replace("_", " "), OPTIONS[field], "choice here").replace(" ", "_")


def _sections(work: Transaction, argument: str) -> frozenset[int]:
    return arguments.sections(work, argument) or frozenset(
        one.number for one in work.analysis.text.sections if one.number
    )


def _groups(work: Transaction, argument: str) -> tuple[tuple[str, frozenset[int]], ...]:
    groups: defaultdict[str, frozenset[int]] = defaultdict(frozenset)
    for name, sections in arguments.named_sections(work, argument):
        groups[name] |= sections
    return tuple(groups.items())


def write_tables(work: Transaction, topic: str, path: Path) -> str:
    work.write(path, tables_bytes(path, topics.tables(work.analysis, topic, work.progress)))
    return f"Wrote {path}."
