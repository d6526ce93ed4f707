"""The end of the report: all else that is needed to get the same result again."""

from msgspec import Struct
from msgspec.structs import asdict

from via_tui.engine.analysis import Analysis
from via_tui.engine.decisions import Choices, Decisions, Key
from via_tui.engine.export.markup import escaped, list_html
from via_tui.engine.export.method.material import LEFT_OUT, reading_notes

LABELS = {"grouping": "root groups", "edits": "thesaurus edits", "dropped": "kept from being keys"}
"""For the fields of the decisions whose own names would not tell a reader enough."""
TOLD_ELSEWHERE = {"keys", "current", "common", "own", "sections", "speakers", "themes", "all_uses", "checks"}
TOLD_ELSEWHERE |= {"reference_where", "groups", "answers", "dictionary_phrases", "codings", "quotes"}
TOLD_ELSEWHERE |= {"cluster", "weight", "against"}


def settings_html(analysis: Analysis) -> str:
    """The other decisions are shown field by field, whatever they are, so that none can be forgotten here."""
    decisions, usual = analysis.decisions, asdict(Decisions())
    options = vars(analysis.text.options) | {"language": None}  # The methods say that.
    inputs = {
        "files": [file.name for file in analysis.text.files],
        "on reading them": " ".join(note for note in reading_notes(analysis.text) if LEFT_OUT not in note),
        "read with": {name: value for name, value in options.items() if value},
        "reference": analysis.reference_name if _uses_keyness(analysis) else "",
        "rules for keys": [key for key in decisions.keys if key.kind != "word"],
    }
    others = {name: one for name, one in asdict(decisions).items() if name not in TOLD_ELSEWHERE and one != usual[name]}
    common = choices_html(analysis, decisions.common)
    return _fields(inputs | others) + list_html({f"{name}, for all": html for name, html in common.items()})


def _uses_keyness(analysis: Analysis) -> bool:
    return (
        not analysis.decisions.has_themes
        or analysis.compared_with is not None
        or any(key.kind not in ("word", "category", "roots", "categories") for key in analysis.decisions.keys)
    )


def choices_html(analysis: Analysis, choices: Choices, apart_from: Choices | None = None) -> dict[str, str]:
    """What was pruned, spared and grown, with each category by its title."""
    wider, label = apart_from or Choices(), analysis.thesaurus.label_of
    weak = f"senses with a fit below {choices.min_fit:g}" if choices.min_fit else "no weak senses"
    pruned = [
        *map(label, sorted(choices.pruned_categories - wider.pruned_categories)),
        *sorted(choices.pruned_words - wider.pruned_words),
    ]
    if choices.min_fit is not None and choices.min_fit != (wider.min_fit or 0):
        pruned.append(weak)
    spared = list(map(label, sorted(choices.restored - wider.restored))) if choices.min_fit else []
    found = {"pruned": pruned, "spared": spared, "grown": sorted(choices.grown - wider.grown)}
    return {name: escaped("; ".join(names)) for name, names in found.items()}


def _fields(fields: dict[str, object]) -> str:
    return list_html({LABELS.get(name, name.replace("_", " ")): _shown(value) for name, value in fields.items()})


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
            return list_html({str(name): _shown(value[name]) for name in sorted(value)})
        case frozenset():
            return ", ".join(sorted(f"({_shown(one)})" if isinstance(one, tuple) else _shown(one) for one in value))
        case tuple() | list():
            parts = list(map(_shown, value))
            return ("" if any(part.startswith("<dl>") for part in parts) else ", ").join(parts)
        case str() if "\n" in value:
            return "<pre>" + "\n".join(map(escaped, value.splitlines())) + "</pre>"
    return escaped(value)
