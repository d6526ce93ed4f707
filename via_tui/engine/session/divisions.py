"""Keeping the section numbers in a session on the sections that the analyst chose."""

import re
from collections.abc import Callable, Mapping

from msgspec.structs import replace

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import number_ranges, some_of
from via_tui.engine.decisions import Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.text import Text
from via_tui.engine.text.scope import is_on_sections
from via_tui.engine.text.section_ranges import has_label, named_ranges, ranges_in

_UNMARKED = ("", ".txt", ".text", ".xml", ".tei")
_NAMED = 3
_ON_SECTIONS = re.compile(r"\s*sections?\s*=", re.IGNORECASE)
_LONGEST_RANGE = 10**6


def has_section_numbers(decisions: Decisions) -> bool:
    """Whether any decision names a section by its number."""
    by_condition = any(map(_ON_SECTIONS.match, (*decisions.where, decisions.reference_where)))
    style = decisions.style
    return bool(decisions.sections or style.known or style.unknown or by_condition or "=" in decisions.groups)


def stamp(text: Text, decisions: Decisions) -> str:
    """A digest of how the text is divided, or nothing if no decision names a section by its number."""
    if not has_section_numbers(decisions):
        return ""
    return digest(ascii([(one.number, one.title) for one in text.sections]).encode())[:12]


def renumbered(decisions: Decisions, numbers: Mapping[int, int], text: Text) -> Decisions | None:
    """The decisions with the numbers that their sections have now, or None if that cannot be told.

    A row or a file that has gone leaves its group. A chapter that has gone may have become part of another.
    """

    def followed(chosen: frozenset[int]) -> frozenset[int]:
        now = frozenset(numbers[number] for number in chosen if number in numbers)
        if len(now) < len(chosen) and not (now and text.has_documents):
            raise LookupError
        return now

    def condition(written: str) -> str:
        return _rewritten(written, followed) if is_on_sections(written.partition("=")[0], text) else written

    style = decisions.style
    try:
        known = tuple((name, followed(sections)) for name, sections in style.known)
        return replace(
            decisions,
            sections=followed(decisions.sections),
            style=replace(style, known=known, unknown=followed(style.unknown)),
            where=tuple(map(condition, decisions.where)),
            reference_where=condition(decisions.reference_where),
            groups=_rewritten(decisions.groups, followed),
        )
    except LookupError:
        return None


def _rewritten(written: str, followed: Callable[[frozenset[int]], frozenset[int]]) -> str:
    """Named ranges, such as `Early=1-3,7 Late=8` or `sections=4`, with their sections followed. Anything else stays."""
    try:
        groups = [(name, ranges, _numbers(ranges)) for name, ranges in named_ranges(written)]
    except ViaError:
        return written
    now = [followed(chosen) for _, _, chosen in groups]
    if now == [chosen for _, _, chosen in groups]:
        return written
    return " ".join(
        f"{name}={','.join(number_ranges(numbers, '-')) or ranges}"
        for (name, ranges, _), numbers in zip(groups, now, strict=True)
    )


def _numbers(ranges: str) -> frozenset[int]:
    """Ranges in the text's own numbers have none to follow."""
    ends = [] if has_label(ranges) else ranges_in(ranges) or []
    return frozenset(
        number for first, last in ends for number in range(first.number, last.number + 1)[: _LONGEST_RANGE + 1]
    )


def changed_note(saved: str, text: Text, decisions: Decisions) -> list[str]:
    """A note if the text is no longer divided as it was when `saved` was made, or may not be.

    Sessions of version 1 have no stamp. Their numbers are sure only where the readers of that version divided the text
    in the same way: into files or rows, or by plain headings about which nothing is in doubt.
    """
    now = stamp(text, decisions)
    is_plain = text.is_plainly_divided and all(file.suffix.lower() in _UNMARKED for file in text.files)
    if now in ("", saved) or (not saved and (is_plain or text.columns or len(text.files) == len(text.sections) > 1)):
        return []
    named = ""
    if chosen := [f"{one.number} is “{one.title}”" for one in text.sections if one.number in decisions.sections]:
        named = f" Now section {some_of(chosen, _NAMED)}."
    changed = "have changed" if saved else "may have changed"
    return [
        f"The divisions of {text.title} {changed} since the session was saved, and it names sections by number.{named}"
        " Check that they are the ones you mean."
    ]
