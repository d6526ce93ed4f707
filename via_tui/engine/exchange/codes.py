"""Codes as themes, and themes as codes."""

from collections import Counter
from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from via_tui.engine.base.messages import single_spaced
from via_tui.engine.decisions import Coding, Decisions, Key, Theme
from via_tui.engine.language.folding import name_key
from via_tui.engine.refi.project import GUID, Code, guid_for
from via_tui.engine.text.attributes import distinct_names
from via_tui.engine.themes.counted import CountedTheme


def keys_of(decisions: Decisions) -> dict[str, Key]:
    """The theme of each code that has one, by its GUID."""
    return {guid: coding.theme for coding in decisions.codings for guid in coding.codes}


def with_codes(decisions: Decisions, codes: Sequence[Code], remembered: Decisions) -> Decisions:
    """The decisions with a theme for each code. One that is there stays as it is.

    A new one has the code's name, note and parent, and all else that `remembered` knows of it.
    """
    parents = {code.parent for code in codes}
    for code, name in zip(codes, _names(codes), strict=True):
        if own := _theme_for(code, name, decisions):
            coding = decisions.coding(own.key)
            decisions = decisions.with_coding(replace(coding, codes=tuple(dict.fromkeys([*coding.codes, code.guid]))))
            continue
        if earlier := _theme_for(code, name, remembered):
            theme, coding = earlier, remembered.coding(earlier.key)
            name = code.name if code.name == earlier.name and not decisions.theme_named(code.name) else name
        else:
            theme = Theme(name, source="project")
            is_folder = not code.is_codable or (code.guid in parents and not code.description)
            coding = Coding(theme.key, by="words" if is_folder else None)  # With no words, it codes nothing itself.
        # A theme with no words and no description has only its name to go by.
        note = code.description or (name if theme.source in ("project", "column") else "")
        theme = decisions.admitted(replace(theme, name=name, note=note, parent=""))
        decisions = decisions.with_theme(theme).with_coding(replace(coding, theme=theme.key, codes=(code.guid,)))
        if parent := keys_of(decisions).get(code.parent):
            decisions = decisions.with_parent(theme.key, parent)
    return decisions


def _theme_for(code: Code, name: str, decisions: Decisions) -> Theme | None:
    """Some programs give a code a new GUID each time that they write it."""
    return decisions.theme_of(keys_of(decisions).get(code.guid)) or decisions.theme_named(name)


def _names(codes: Sequence[Code]) -> list[str]:
    """Codes under different parents may have the same name, and themes may not."""
    plain = {code.guid: single_spaced(code.name).replace("=", "-") or "Code" for code in codes}
    times = Counter(map(name_key, plain.values()))
    return distinct_names(
        f"{plain[code.parent]} / {plain[code.guid]}"
        if code.parent in plain and times[name_key(plain[code.guid])] > 1
        else plain[code.guid]
        for code in codes
    )


def guid_of(theme: CountedTheme, decisions: Decisions) -> str:
    """A theme that came from a code goes back as that code."""
    own = filter(GUID.fullmatch, decisions.coding(theme.key).codes)
    return next(own, None) or guid_for("theme", theme.theme.id)


def as_codes(themes: Sequence[CountedTheme], decisions: Decisions, codable: set[Key]) -> list[Code]:
    """A theme that holds others is a mere folder unless it is among the `codable`."""

    def under(parent_id: str, parent_guid: str) -> Iterator[Code]:
        for one in (one for one in themes if one.theme.parent == parent_id):
            guid, note = guid_of(one, decisions), "" if one.theme.note == one.name else one.theme.note
            children = list(under(one.theme.id, guid))
            yield from (Code(guid, one.name, note, parent_guid, one.key in codable or not children), *children)

    return list(under("", ""))
