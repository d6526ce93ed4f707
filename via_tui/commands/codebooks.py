"""Taking themes as they are: from another session, a project, a dictionary's file, or the thesaurus in use."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from msgspec.structs import replace

from via_tui.commands import arguments, entries
from via_tui.commands.carrying import carry_teaching, codes_in_file
from via_tui.commands.drafting import MOST_TOLD, from_category, is_spared, sizes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, printable
from via_tui.engine.decisions import Decisions, EntryList, Key, Theme
from via_tui.engine.matching.entries import hopeless_note, signs_in
from via_tui.engine.refi import CODEBOOK, PROJECT
from via_tui.engine.session.file import SessionFile, is_session
from via_tui.engine.session.open import analyse
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.themes.dictionaries import phrases_of, themes_of, themes_under
from via_tui.engine.thesaurus import load_thesaurus

MOST_SENSES = 1_000


def themes_from(work: Transaction, argument: str) -> str:
    return take_file(work, arguments.path(argument))


def take_file(work: Transaction, path: Path, selects: bool = False) -> str:
    """Take the themes of a session or a project, or make some of a dictionary, and perhaps select the first."""
    if is_from_session := is_session(path) or path.suffix.lower() in (PROJECT, CODEBOOK):
        there = SessionFile(path).read()[1] if is_session(path) else codes_in_file(work, path)
        by_key = _themes_of_session(path, there)
        name = printable(path.name)
        themes = [one if one.source == "project" else replace(one, brought_from=name) for one in by_key.values()]
        phrases = list(there.dictionary_phrases)
        _note_other_matching(work, path, there)
    else:
        dictionary = load_thesaurus(
            [path], work.progress, work.sources.reading.thesaurus_encoding, work.analysis.text.language
        )
        if len(dictionary.heads) > MOST_SENSES and dictionary.heads[0].is_sense:
            raise ViaError(
                f"{path}: its {len(dictionary.heads):,} sets of synonyms are too many to be themes."
                " Give it as the thesaurus, with --thesaurus, and choose keys."
            )
        work.note_once(*dictionary.notes, *hopeless_note(dictionary))
        themes, phrases = themes_of(dictionary), phrases_of(dictionary)
    if not themes:
        raise ViaError(f"{path}: it has no themes.")
    taken = _take(work, themes, phrases)
    if is_from_session:
        carry_teaching(work, path, there, {key: theme.key for key, theme in zip(by_key, taken, strict=True)})
    if selects and (first := work.decisions.theme_of(taken[0].key)) and first.source != "tree":
        work.select([first, *work.decisions.ancestors(first)][-1].key)
    if is_from_session and len(taken) <= MOST_TOLD:
        return sizes(work, taken)
    return f"Took {plural(len(taken), 'theme')} from {path.name}."


def _note_other_matching(work: Transaction, path: Path, there: Decisions) -> None:
    """These two settings hold for a whole session, and do not travel with its themes."""
    here, options = work.decisions, []
    if there.longest_match != here.longest_match:
        options.append("--longest-match" if there.longest_match else "no longest match")
    if there.match != here.match:
        options.append(f"--match {there.match}" if there.match else "no --match")
    if options and there.entry_lists:
        work.note_once(f"{path.name} counts its entries with {' and '.join(options)}. Here they may count otherwise.")


def _themes_of_session(path: Path, decisions: Decisions) -> dict[Key, Theme]:
    """By their keys there. A plain key comes as a theme with the words of its tree."""
    if not decisions.keys:
        return {theme.key: theme for theme in decisions.listed_themes}
    return {source.key: source.as_list() for source in analyse(path).theme_sources()}


def use_category(work: Transaction, argument: str) -> str:
    """Make a theme of a category's entries, or themes of all that a branch holds."""
    work.analysis.require_category(argument)
    taken = _take(work, themes_under(work.analysis.edited, argument), phrases_of(work.analysis.edited))
    work.select(taken[-1].key)
    return sizes(work, taken[-1:])


def theme_of_category(work: Transaction, id_: str) -> str:
    """A dictionary's category is taken as it is. One of Roget's is far too wide for that, and is drafted from."""
    thesaurus = work.analysis.edited
    is_listed = (found := thesaurus.find(id_)) and thesaurus.head_of(*found).by_spelling
    is_dictionary = thesaurus.knows(id_) and all(head.is_list for head in thesaurus.heads)
    if is_listed or is_dictionary or (not found and id_ in thesaurus.branches):
        return use_category(work, id_)
    return from_category(work, id_)


def _take(work: Transaction, themes: list[Theme], phrases: Sequence[EntryList]) -> list[Theme]:
    """Put themes from elsewhere in place of any namesakes that the analyst has not worked on.

    `phrases` are those of their dictionaries.
    """
    lists = [*phrases, *(one for theme in themes for one in theme.lists)]
    work.use_signs(work.decisions.signs | signs_in(entry for one in lists for entry in one.entries))  # Before judging.
    names = {one.dictionary for one in lists}
    others = (one for one in work.decisions.dictionary_phrases if one.dictionary not in names)
    decisions, taken = replace(work.decisions, dictionary_phrases=(*others, *phrases)), {}
    for theme in themes:
        admitted = decisions.admitted(_carried_over(work, theme))
        if (own := decisions.theme_of(admitted.key)) and is_spared(work, own, admitted):
            taken[theme.id] = own
        else:
            taken[theme.id] = replace(_judged(work, admitted), choices=decisions.choices(admitted.key), parent="")
            decisions = decisions.without_flipped(admitted).with_theme(taken[theme.id])
    for child, parent in _nesting(themes, taken):
        decisions = decisions.with_parent(child.key, parent.key)
    work.decide(decisions)
    entries.tidy(work)
    return list(taken.values())


def _nesting(themes: list[Theme], taken: dict[str, Theme]) -> Iterable[tuple[Theme, Theme]]:
    """Each theme and its parent as they stand here, where their ids may be others."""
    return ((taken[theme.id], taken[theme.parent]) for theme in themes if theme.parent in taken)


def _carried_over(work: Transaction, theme: Theme) -> Theme:
    """Only drafted words need the model. Entries are spelled out whenever they are counted."""
    return work.drafter().carried_over(theme) if theme.words else replace(theme, use_verdicts={})


def _judged(work: Transaction, theme: Theme) -> Theme:
    if theme.is_unjudged and not work.decisions.all_uses:
        return work.drafter().judged(theme, work.progress, keeps_words=True)
    return theme
