"""Whether the section numbers in a session still mean the sections that the analyst chose."""

import re

from via_tui.engine.decisions import Decisions
from via_tui.engine.io.cache import digest
from via_tui.engine.text import Text

_UNMARKED = ("", ".txt", ".text", ".xml", ".tei")
_NAMED = 3


def stamp(text: Text, decisions: Decisions) -> str:
    """A digest of how the text is divided, or nothing if no decision names a section by its number."""
    conditions = " ".join([*decisions.where, decisions.reference_where]).casefold()
    by_number = re.search(r"\bsections? ?=", conditions) or "=" in decisions.groups
    if not (decisions.sections or decisions.style.known or decisions.style.unknown or by_number):
        return ""
    return digest(ascii([(one.number, one.title) for one in text.sections]).encode())[:12]


def changed_note(saved: str, text: Text, decisions: Decisions) -> list[str]:
    """A note if the text is no longer divided as it was when `saved` was made, or may not be.

    Sessions of version 1 have no stamp. Their numbers are sure only where the readers of that version divided the text
    in the same way: into files or rows, or by plain headings about which nothing is in doubt.
    """
    now = stamp(text, decisions)
    is_plain = text.is_plainly_divided and all(file.suffix.lower() in _UNMARKED for file in text.files)
    if now in ("", saved) or (not saved and (is_plain or text.columns or len(text.files) == len(text.sections) > 1)):
        return []
    chosen = [f"{one.number} is “{one.title}”" for one in text.sections if one.number in decisions.sections]
    named = f" Now section {', '.join(chosen[:_NAMED])}{', …' if len(chosen) > _NAMED else '.'}" * bool(chosen)
    changed = "have changed" if saved else "may have changed"
    return [
        f"The divisions of {text.title} {changed} since the session was saved, and it names sections by number.{named}"
        " Check that they are the ones you mean."
    ]
