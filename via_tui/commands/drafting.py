"""Making themes and drafting their words."""

from collections.abc import Sequence
from itertools import chain, count
from pathlib import Path

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, printable, some_of
from via_tui.engine.decisions import Theme, ThemeWord
from via_tui.engine.encoder.choice import NONE, Models
from via_tui.engine.heads.carriers import carrying_words
from via_tui.engine.roots.lexicon import lexicon_of
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.elisions import cut_apart
from via_tui.engine.text.forms import as_phrase
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.offers import LEFT_OUT, offers_of
from via_tui.engine.themes.uses import positions_of
from via_tui.engine.themes.words import narrowed, would_lose_corrections

KEYS_OF_A_CATEGORY = 3
MOST_TOLD = 10
"""A message gives the sizes of so many themes."""
MOST_NAMED = 20
"""It names so many of the words that came, and of those that went."""


def selected_themes(work: Transaction) -> list[Theme]:
    """The themes that commands now act on: the current one, or all if nothing is current."""
    return [theme for theme in work.decisions.listed_themes if work.decisions.current in (None, theme.key)]


def required_themes(work: Transaction) -> list[Theme]:
    if themes := selected_themes(work):
        return themes
    raise ViaError("That works on a drafted theme or a dictionary's. Select one, or make one: theme NAME=KEY,KEY")


def keep(work: Transaction, theme: Theme) -> None:
    """Put a theme into the decisions, with the uses of its new words judged unless that is to wait."""
    language, is_first = work.analysis.text.language, all(one.source != "draft" for one in work.decisions.themes)
    if theme.source == "draft" and theme.model and is_first and not language.has_english:
        work.note_once(
            f"In {language.name} a draft may hold opposites, and counts a word in all its senses until you refuse a"
            " use of it. Read the list."
        )
    if theme.is_unjudged and not (work.defers_slow_work or work.decisions.all_uses):
        theme = work.drafter().judged(theme, work.progress)
    work.decide(work.decisions.with_theme(theme))


def sizes(work: Transaction, themes: list[Theme]) -> str:
    """How large these themes are now."""
    if len(themes) > MOST_TOLD:
        return f"That holds for {plural(len(themes), 'theme')}."
    keys = {theme.key for theme in themes}
    return " ".join(_size(one) for one in work.analysis.listed_themes if one.key in keys)


def _size(theme: CountedTheme) -> str:
    """While uses wait to be judged, their number would soon be wrong."""
    uses = "" if theme.theme.is_unjudged else f" and {plural(len(theme.hits.starts), 'use')}"
    unused = sum(not word.uses for word in theme.words)
    more = f" It lists {unused:,} more with no use here." if unused else ""
    return f"{theme.name} has {plural(len(theme.words) - unused, 'word')}{uses}.{more}"


def name_and_keys(argument: str) -> tuple[str, tuple[str, ...]]:
    """Read `NAME=KEY,KEY` or `NAME: KEY, KEY`. With no name, the keys as written are the name."""
    name, mark, written = argument.rpartition("=" if "=" in argument else ":")
    keys = tuple(dict.fromkeys(filter(None, map(as_phrase, written.split(",")))))
    if not keys or (mark and not name.strip()):
        raise ViaError(f'"{argument}" does not name a theme. Write its name and its keys: Ships=ship,boat')
    return printable(name if mark else written).strip(), keys


def theme(work: Transaction, argument: str) -> str:
    """Draft a theme. The name of one that is there selects it, and with other keys it is drafted again."""
    if named := work.decisions.theme_named(argument):
        return draft(work, named.name, named.keys)
    return draft(work, *name_and_keys(argument))


def draft(work: Transaction, name: str, keys: tuple[str, ...]) -> str:
    """Select the theme of this name, and draft it first unless it is there with these keys."""
    before = wanted = work.decisions.theme_named(name) or work.decisions.admitted(Theme(name))
    if wanted.source == "tree":
        work.decide(work.decisions.without_flipped(wanted))
        wanted = replace(wanted, source="draft")
    if wanted.keys != keys:
        for key in keys:
            _require_key(work, key)
        wanted = work.drafter().drafted(replace(wanted, keys=keys))
    if wanted not in work.decisions.themes:
        keep(work, wanted)
    work.select(wanted.key)
    if before.keys == keys:
        return sizes(work, [wanted])
    return _came_and_went(work, [before]) if before.keys else sizes(work, [wanted]) + _left_out(wanted)


def _left_out(theme: Theme) -> str:
    kinds = [
        f"{title.lower()} ({_some(words, 3)})" for origin, title in LEFT_OUT.items() if (words := theme.offered(origin))
    ]
    return f" Left out, and listed under it: {' and '.join(kinds)}." if kinds else ""


def _came_and_went(work: Transaction, themes: list[Theme]) -> str:
    """How large these themes are now, and which words they have gained and lost since they were as given."""
    if len(themes) > MOST_TOLD:
        return sizes(work, themes)
    said = []
    for old in themes:
        new = work.decisions.theme_of(old.key) or old
        changes = {"Came": _lacked_by(old, new), "Went": _lacked_by(new, old)}
        told = [f"{change}: {_some(words, MOST_NAMED)}." for change, words in changes.items() if words]
        said += [sizes(work, [new]), *(told or ["No word came or went."])]
    return " ".join(said)


def _lacked_by(theme: Theme, other: Theme) -> list[ThemeWord]:
    """The other's words of which the theme has no form."""
    forms = set(theme.forms)
    return [word for word in other.words if forms.isdisjoint(word.forms)]


def _some(words: Sequence[ThemeWord], most: int) -> str:
    return some_of([word.word for word in words], most)


def opposite(work: Transaction, _argument: str = "") -> str:
    """Draft a theme from the two best opposites of the one that is shown."""
    theme = work.analysis.shown_theme()
    if not (offers := offers_of(theme, "opposite")):
        raise ViaError(f'"{theme.name}" has no opposites here. Only a drafted theme offers them.')
    return draft_from(work, [offer.word for offer in offers[:2]])


def draft_from(work: Transaction, words: Sequence[str]) -> str:
    """Draft a theme from these keys and name it after them, or select the theme that has just these."""
    keys = tuple(dict.fromkeys(filter(None, map(as_phrase, words))))
    if not keys:
        raise ViaError("A theme needs a word as its key.")
    if same := work.decisions.theme_with_keys(keys):
        return draft(work, same.name, same.keys)
    return draft(work, unused_name(work, ", ".join(keys)), keys)


def _require_key(work: Transaction, key: str) -> None:
    """A key need not be in the text or the thesaurus, but a word that its language lacks too is likely a slip."""
    text, words = work.analysis.text, key.split()
    if text.language.reading.own_elided:
        words = [cut_apart(word, text.language.reading)[-1] for word in words]
    if not all(len(positions_of(text, word)) or lexicon_of(text.language).is_word(word) for word in words):
        arguments.word(work, key)


def add_keys(work: Transaction, argument: str) -> str:
    last = required_themes(work)[-1]
    return draft(work, last.name, tuple(dict.fromkeys(last.keys + name_and_keys(argument)[1])))


def unused_name(work: Transaction, name: str) -> str:
    names = chain([name], (f"{name} {number}" for number in count(2)))
    return next(one for one in names if not work.decisions.theme_named(one))


def from_category(work: Transaction, argument: str) -> str:
    """Draft a theme from the words that best stand for a category, or for a range of ranked heads, in this text."""
    title, words = carrying_words(work.analysis, argument)
    titular = [word for word in words if word == title.lower()]
    keys = list(dict.fromkeys(titular + work.drafter().typical(words, KEYS_OF_A_CATEGORY)))[:KEYS_OF_A_CATEGORY]
    same = (one.name for one in work.decisions.listed_themes if one.keys == tuple(keys))
    return draft(work, next(same, unused_name(work, printable(title).strip())), tuple(map(as_phrase, keys)))


def is_spared(work: Transaction, own: Theme, other: Theme) -> bool:
    """Whether the analyst would lose work if another theme took this one's place. If so, a note says that it stays."""
    coding = work.decisions.coding(own.key)
    is_checked = coding.check.strata or any(answer.theme == own.key for answer in work.decisions.answers)
    if not (is_checked or coding.is_taught) and not would_lose_corrections(own, other):
        return False
    remedy = "To get the other, rename or drop yours first."
    work.notes += (f'"{own.name}" was left as you have corrected or checked it. {remedy}',)
    return True


def _drafts(work: Transaction) -> list[Theme]:
    """The selected themes that have keys. Nothing is drafted into a dictionary's category until it is given some."""
    if themes := [theme for theme in required_themes(work) if theme.keys]:
        return themes
    kind = "A dictionary's category" if required_themes(work)[0].source == "dictionary" else "A theme without keys"
    raise ViaError(f"{kind} has just its own words. To draft more, give it keys: with keys WORDS")


def redraft(work: Transaction, _argument: str) -> str:
    for one in (themes := _drafts(work)):
        keep(work, work.drafter().drafted(one))
    return _came_and_went(work, themes)


def wider(work: Transaction, _argument: str) -> str:
    themes = _drafts(work)
    return _resized(work, themes, list(map(work.drafter().widened, themes)), "The text has no more words to offer.")


def narrower(work: Transaction, _argument: str) -> str:
    themes = _drafts(work)
    return _resized(work, themes, list(map(narrowed, themes)), "Only the keys and your own words are left.")


def _resized(work: Transaction, before: list[Theme], after: list[Theme], if_same: str) -> str:
    if after == before:
        raise ViaError(if_same)
    for old, new in zip(before, after, strict=True):
        if new.width > old.width:
            keep(work, new)
        else:
            work.decide(work.decisions.with_theme(new))
    return _came_and_went(work, before)


def all_uses(work: Transaction, argument: str) -> str:
    work.decide(replace(work.decisions, all_uses=arguments.switch(argument)))
    for one in work.decisions.unjudged_themes:
        keep(work, one)
    return (
        "Every use of a theme's words counts." if work.decisions.all_uses else "Uses that are set aside do not count."
    )


def named_model(argument: str) -> Path | str | None:
    """A folder, NONE, or None for VIA's own model."""
    return {NONE: NONE, "default": None}.get(argument, arguments.path(argument))


def use_model(work: Transaction, argument: str) -> str:
    work.models = Models(named_model(argument), work.models.consent)
    if work.models.consent:
        work.models.consent.allow_asking_again()
    return "Drafts are made without a model." if argument == NONE else f"Drafts are made with the model: {argument}."
