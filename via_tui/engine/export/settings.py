"""The part of the report that says how to get the same result again."""

from importlib.metadata import version

from msgspec import Struct
from msgspec.structs import asdict, replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import MODES, Key
from via_tui.engine.export.markup import escaped, scope_text
from via_tui.engine.search.key_selection import ResolvedKey

LABELS = {"common": "for all keys", "own": "for single keys", "grouping": "root groups", "keys": "keys chosen"}
"""For the fields of the decisions whose own names would not tell a reader enough."""


def settings_html(analysis: Analysis) -> str:
    """The decisions are shown field by field, whatever they are, so that none can be forgotten here."""
    decisions = {
        name: value
        for name, value in asdict(analysis.decisions).items()
        if name not in ("current", "sections", "speakers", "themes", "all_uses")
    }
    inputs = {
        "program": f"VIA {version('via-tui')}",
        "text": analysis.text.title,
        "files": [file.name for file in analysis.text.files],
        "read with": {name: value for name, value in vars(analysis.text.options).items() if value},
        "thesaurus": analysis.thesaurus.name,
        "reference": analysis.reference_name,
        "scope": scope_text(analysis.scope),
    }
    searches = {resolved.word.name: _search(resolved) for resolved in analysis.keys}
    in_effect = f"<h3>In effect for each key</h3>{_list(searches)}" if searches else ""
    return _fields(inputs | decisions) + in_effect


def _search(resolved: ResolvedKey) -> str:
    mode, depth, grain = resolved.choices.settings
    others = asdict(replace(resolved.choices, mode=None, depth=None, grain=None))
    return f"mode {mode} ({MODES[mode].name}), depth {depth}, {grain} grain{_fields(others)}"


def _fields(fields: dict[str, object]) -> str:
    return _list({LABELS.get(name, name.replace("_", " ")): _shown(value) for name, value in fields.items()})


def _list(entries: dict[str, str]) -> str:
    rows = "".join(f"<dt>{escaped(name)}</dt><dd>{html}</dd>" for name, html in entries.items() if html)
    return rows and f"<dl>{rows}</dl>"


def _shown(value: object) -> str:
    """Any part of the decisions as HTML; empty where nothing was decided."""
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case Key():
            return escaped(value)
        case Struct():
            return _fields(asdict(value))
        case dict():
            return _list({str(name): _shown(value[name]) for name in sorted(value)})
        case frozenset():
            return ", ".join(sorted(f"({_shown(one)})" if isinstance(one, tuple) else _shown(one) for one in value))
        case tuple() | list():
            parts = list(map(_shown, value))
            return ("" if any(part.startswith("<dl>") for part in parts) else ", ").join(parts)
        case str() if "\n" in value:
            return "<pre>" + "\n".join(map(escaped, value.splitlines())) + "</pre>"
    return escaped(value)
