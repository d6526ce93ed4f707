"""Where each theme came from, and how the uses of its words were counted."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.messages import listed, plural
from via_tui.engine.decisions import Count, Theme
from via_tui.engine.refi import PROJECT
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.offers import LEFT_OUT

MOST_NAMED = 12
_BEGINNINGS = {
    "description": "a description by the analyst",
    "column": "a code in a column",
    "project": "a code in another program",
}


def names_of(themes: Iterable[CountedTheme]) -> str:
    names = [f"“{one.name}”" for one in themes]
    return listed(names) if len(names) <= MOST_NAMED else f"{len(names):,} themes"


def on_themes(analysis: Analysis, count: Count) -> Iterator[str]:
    themes, decisions, by_origin = analysis.themes(), analysis.decisions, defaultdict(list)
    for theme in themes:
        by_origin[_origin(theme.theme, not analysis.thesaurus.is_empty)].append(theme)
    yield from (f"{names_of(own)} {origin}." for origin, own in by_origin.items())
    if drafts := [one.theme for one in themes if one.theme.source == "draft" and not one.theme.brought_from]:
        yield "A drafted word’s fit, from 0 to 1, is its score in the ranking."
        if left_out := sum(len(one.offered(origin)) for one in drafts for origin in LEFT_OUT):
            yield f"VIA left out {plural(left_out, 'opposite or name', 'opposites or names')}."
    if judged := [one for one in analysis.listed_themes if one.theme.words]:
        yield "Every use of a listed word counts." if decisions.all_uses else _on_judging(judged)
        if not analysis.text.language.has_english and not decisions.all_uses:
            yield "Uses were examined for a second sense only where the analyst had decided on a use of the same word."
    if any(one.words or one.lists for one in decisions.listed_themes):
        yield _on_corrections(decisions.listed_themes)
    if any(one.parent for one in decisions.listed_themes):
        yield "A theme that holds others counts all that they count."
    if themes and count == "uses":
        yield "The uses of each theme’s words were counted, and within a theme no stretch of text counts twice."
    if any(len(one.hits.starts) for one in themes):
        yield "The codebook’s sample passages stand at even steps through a theme’s uses."


def _origin(theme: Theme, has_thesaurus: bool) -> str:
    """What follows the names of the themes that came about in this way."""
    dictionaries = listed(sorted({one.dictionary for one in theme.lists if one.dictionary}))
    if theme.brought_from:
        also = f", with entries of the dictionary {dictionaries}" if dictionaries else ""
        kind = "project" if theme.brought_from.lower().endswith(PROJECT) else "session"
        return f"came ready-made from the {kind} {theme.brought_from}{also}"
    if theme.source == "tree":
        return (
            "took every use of every word that the thesaurus links to a key, but for what was pruned; there a word’s"
            " fit is that of its category to this text"
        )
    if theme.source == "dictionary":
        return f"took every use of the entries of a category of the dictionary {dictionaries}".rstrip()
    if theme.source in _BEGINNINGS:
        return f"began as {_BEGINNINGS[theme.source]}"
    keys = "keys that VIA found in the text" if theme.typical else "key words"
    if not (theme.model or has_thesaurus):
        return f"took the forms of {keys}, with no model and no thesaurus"
    nearness = "in meaning" if theme.model else "in the thesaurus"
    if theme.model and has_thesaurus:
        nearness = "in meaning and in the thesaurus"
    means = (
        f"Meaning was measured by the sentence encoder {theme.model}" if theme.model else "No model was used for that"
    )
    return (
        f"began with {keys}. VIA drafted a list of the text’s words, ranked by their nearness to the keys {nearness},"
        f" and by the company that they keep in the text. {means}"
    )


def _on_judging(themes: list[CountedTheme]) -> str:
    """The uses are those of the scope."""
    aside, models = 0, sorted({one.theme.model for one in themes})
    for theme in themes:
        aside += sum(word.uses - word.count for word in theme.words)
    if not aside:
        return "No use of a listed word was set aside."
    if not any(models):
        return f"{plural(aside, 'use')} of listed words did not count, being names, parts of other phrases or refused."
    # Drafts of session version 2, which name their model without a digest, also went by a use's subject.
    went_by_subject = any(model and "SHA-256" not in model for model in models)
    reason = "in another sense or on another subject" if went_by_subject else "in another sense"
    judges = listed(filter(None, models)) if any(one.theme.brought_from for one in themes) else ""
    judged = f"judged by the sentence encoder {judges}" if judges else "judged"
    return f"{plural(aside, 'use')} of listed words did not count, being {judged} to be {reason}, or refused."


def _on_corrections(themes: list[Theme]) -> str:
    refused = sum(len(one.forms_with("refused")) + len(one.refused_entries) for one in themes)
    added = sum(len(one.forms_with("added", "taken")) + len(one.added_entries) for one in themes)
    uses = sum(len(one.use_verdicts) for one in themes)
    if not refused + added + uses:
        return "The analyst corrected no word or use."
    return (
        f"The analyst refused {plural(refused, 'form')}, added or confirmed {added:,},"
        f" and decided {plural(uses, 'single use')}."
    )
