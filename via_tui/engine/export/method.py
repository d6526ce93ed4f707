"""The part of the report that gives the method, and says how to get the same result again."""

from collections.abc import Iterator
from importlib.metadata import version

from msgspec import Struct
from msgspec.structs import asdict

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import Choices, Count, Decisions, Key, Theme
from via_tui.engine.export.coding import coding_method
from via_tui.engine.export.markup import escaped, list_html, scope_text
from via_tui.engine.io.cache import digest
from via_tui.engine.themes.checking import precision
from via_tui.engine.themes.offers import LEFT_OUT

LABELS = {"grouping": "root groups", "edits": "thesaurus edits", "dropped": "kept from being keys"}
"""For the fields of the decisions whose own names would not tell a reader enough."""
TOLD_ELSEWHERE = {"keys", "current", "common", "own", "sections", "speakers", "themes", "all_uses", "checks"}
TOLD_ELSEWHERE |= {"reference_where", "groups", "answers", "dictionary_phrases", "codings", "quotes"}


def method_html(analysis: Analysis, count: Count = "uses") -> str:
    sentences = [*_method(analysis), *(() if count == "uses" else coding_method(analysis, count))]
    return f'<p class="method">{escaped(" ".join(sentences))}</p>'


def _method(analysis: Analysis) -> Iterator[str]:
    """The sentences of a paragraph that can go into a paper."""
    thesaurus, themes, decisions = analysis.as_loaded, analysis.themes(), analysis.decisions
    entries = digest(ascii(([head.id for head in thesaurus.heads], thesaurus.spellings)).encode())[:8]
    size = f"{plural(len(thesaurus.heads), 'head')}, {plural(len(thesaurus.spellings), 'entry', 'entries')}"
    yield (
        f"{analysis.text.title} ({scope_text(analysis.scope)}, {plural(len(analysis.scope), 'word')}) was analysed with"
        f" VIA {version('via-tui')} and the thesaurus {thesaurus.name} ({size}, digest {entries})."
    )
    if drafts := [one for one in decisions.themes if one.source == "draft"]:
        yield from _on_drafts(drafts, decisions.all_uses)
    if names := sorted({one.dictionary for theme in decisions.listed_themes for one in theme.lists if one.dictionary}):
        yield (
            f"A theme with a “dictionary” counts every use of the entries of one category of {' or '.join(names)}."
            " A theme that “holds” others counts all that they count, and each use once."
        )
    if decisions.listed_themes:
        yield _corrections_sentence(decisions.listed_themes)
    if analysis.keys:
        yield (
            "A theme with a “search” counts every use of every word that the thesaurus links to its key, but for what"
            " was pruned. There a word’s fit is that of its category to this text."
        )
    if themes:
        yield "Within a theme no stretch of text counts twice. Sample passages stand at even steps through its uses."
    if any(precision(theme, decisions) for theme in themes):
        yield (
            "Precision is the share of a seeded random sample of counted uses that the analyst judged to belong, with"
            " Wilson’s interval. It does not measure what a theme misses."
        )


def _on_drafts(drafts: list[Theme], all_uses: bool) -> Iterator[str]:
    models = sorted({one.model for one in drafts})
    means = (f"the sentence encoder {model}" if model else "no model" for model in models)
    yield (
        "Each drafted theme began with its keys. VIA ranked the text’s words by their nearness to the keys in"
        f" meaning and in the thesaurus, and by the company that they keep in the text, using {' or '.join(means)}."
        " A word’s fit, from 0 to 1, is its score in that ranking."
    )
    if left_out := sum(len(one.offered(origin)) for one in drafts for origin in LEFT_OUT):
        yield f"It left out {plural(left_out, 'related word')} as opposites or names."
    if all_uses:
        yield "Every use of a listed word counts."
    else:
        aside = sum(len(one.aside) for one in drafts)
        # Drafts of session version 2, which name their model without a digest, also went by a use's subject.
        went_by_subject = any(model and "SHA-256" not in model for model in models)
        reason = "in another sense or on another subject" if went_by_subject else "in another sense"
        yield f"VIA marked {plural(aside, 'use')} to be set aside, as being {reason}."


def _corrections_sentence(themes: list[Theme]) -> str:
    refused = sum(len(one.forms_with("refused")) + len(one.refused_entries) for one in themes)
    added = sum(len(one.forms_with("added", "taken")) + len(one.added_entries) for one in themes)
    uses = sum(len(one.use_verdicts) for one in themes)
    if not refused + added + uses:
        return "The analyst corrected no word or use."
    return (
        f"The analyst refused {plural(refused, 'form')}, added or confirmed {added:,},"
        f" and decided {plural(uses, 'single use')}."
    )


def settings_html(analysis: Analysis) -> str:
    """The other decisions are shown field by field, whatever they are, so that none can be forgotten here."""
    decisions, usual = analysis.decisions, asdict(Decisions())
    inputs = {
        "files": [file.name for file in analysis.text.files],
        "read with": {name: value for name, value in vars(analysis.text.options).items() if value},
        "reference": analysis.reference_name,
        "rules for keys": [key for key in decisions.keys if key.kind != "word"],
    }
    others = {name: one for name, one in asdict(decisions).items() if name not in TOLD_ELSEWHERE and one != usual[name]}
    common = choices_html(analysis, decisions.common)
    return _fields(inputs | others) + list_html({f"{name}, for all": html for name, html in common.items()})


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
