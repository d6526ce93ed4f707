"""The words after a command, checked and turned into values."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import number_ranges
from via_tui.engine.io.files import read_bytes
from via_tui.engine.roots.rule_file import RuleFile
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import decode
from via_tui.engine.text.attributes import named
from via_tui.engine.text.scope import attribute_scale, is_on_sections
from via_tui.engine.text.section_choice import section_numbers, titles_notes
from via_tui.engine.text.section_ranges import has_label, named_ranges

Option = TypeVar("Option", bound=str)


def one_of(argument: str, options: Iterable[Option], what: str) -> Option:
    """The option that the argument names, or is the start of, in any letter case."""
    options = list(options)
    matches = [option for option in options if option.lower().startswith(argument.lower())]
    if not argument or len(matches) != 1:
        raise ViaError(f'"{argument}" is not a {what}. Choose {", ".join(options[:-1])} or {options[-1]}.')
    return matches[0]


def number(argument: str, what: str, most: int | None = None) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", argument) or not 1 <= int(argument) <= (most or int(argument)):
        limits = f"from 1 to {most}" if most else "of 1 or more"
        raise ViaError(f'"{argument}" is not a {what}. Give a whole number {limits}.')
    return int(argument)


def number_and_file(argument: str, what: str) -> tuple[int | None, Path | None]:
    """Either may be left out."""
    first, _, rest = argument.partition(" ")
    if not first.isdecimal():
        first, rest = "", argument
    return number(first, what) if first else None, path(rest.strip()) if rest.strip() else None


def two_words(argument: str) -> tuple[str, str]:
    words = argument.split(",") if "," in argument else argument.split()
    if len(words) != 2:
        raise ViaError("Name two words. If one is a phrase, put a comma between them.")
    return words[0].strip(), words[1].strip()


def word(work: Transaction, argument: str) -> str:
    """The name of a word's root group. An unknown word is an error, unless a script trusts it."""
    return argument if argument in work.trusted_words else work.analysis.vocabulary.require(argument).name


def handle(work: Transaction, argument: str) -> str:
    """The same, but never a name that would be read back as a function word: `wills` and not `will`."""
    vocabulary = work.analysis.vocabulary
    return argument if argument in work.trusted_words else vocabulary.handle(vocabulary.require(argument))


def category(work: Transaction, argument: str) -> str:
    """A category's id. An unknown one is an error, unless a script trusts it."""
    if argument not in work.trusted_categories:
        work.analysis.require_category(argument)
    return argument


def listed(argument: str) -> list[str]:
    return [part.strip() for part in argument.split(",")]


def sections(work: Transaction, argument: str) -> frozenset[int]:
    """The sections written as `3`, `3-5`, `1,4` or `chapter 11-16`, with a note of their titles. `all` gives none."""
    text = work.analysis.text
    work.note_once(*titles_notes(text, [("", argument)]))
    return section_numbers(argument, text)


def named_sections(work: Transaction, argument: str) -> list[tuple[str, frozenset[int]]]:
    """The same for groups, as in `Early=1-3 Late=chapter 7-9`."""
    text, groups = work.analysis.text, named_ranges(argument)
    work.note_once(*titles_notes(text, groups))
    return [(name, section_numbers(written, text)) for name, written in groups]


def condition(work: Transaction, argument: str) -> str:
    """A condition as a session keeps it: `sections=chapter 3` has the section's number in the table.

    A note tells of any doubt about how the attribute's numbers or dates are read.
    """
    name, _, written = (part.strip() for part in argument.partition("="))
    text = work.analysis.text
    if written and is_on_sections(name, text):
        chosen = sections(work, written)
        if has_label(written) or "+" in written:
            return f"{name}={sections_text(chosen)}"
    elif written:
        name = named(text.attributes, name, text.title)
        work.note_once(*attribute_scale(text, name).notes(name))
    return argument


def sections_text(numbers: Iterable[int]) -> str:
    """The shortest way to write these sections."""
    return ",".join(number_ranges(numbers, "-")) or "all"


def path(argument: str) -> Path:
    try:
        return Path(argument).expanduser()
    except RuntimeError:  # `~name` where there is no such user.
        return Path(argument)


def table(argument: str) -> RuleFile:
    """A file, or the lines themselves, as in `= first line|second line`. `\\|` is a bar inside a line."""
    if argument.startswith("= "):
        lines = re.split(r"(?<!\\)\|", argument[2:])
        return RuleFile("the list given in the command", "\n".join(lines).replace("\\|", "|"))
    return RuleFile(argument, decode(read_bytes(path(argument)), argument, ViaError))


def table_text(content: str) -> str:
    """A table as the argument that `table` reads, without its comments."""
    lines = (line.partition("#")[0].rstrip() for line in content.removeprefix("\ufeff").splitlines())
    escaped = (line.replace("|", "\\|") + (" " if line.endswith("\\") else "") for line in lines if line)
    return f"= {'|'.join(escaped) or '|'}"


def switch(argument: str) -> bool:
    return one_of(argument or "on", ["on", "off"], "setting") == "on"


def fit(argument: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+(e-[0-9]+)?", argument) or float(argument) > 1:
        raise ViaError(f'"{argument}" is not a fit. Give a number from 0 to 1.')
    return float(argument)
