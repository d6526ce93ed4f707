"""The analyst's corrections to a theme's list of words. They are final: no later draft undoes one."""

import re
from collections.abc import Callable, Sequence

from msgspec.structs import replace

from via_tui.commands import arguments, entries
from via_tui.commands.drafting import keep, required_themes, selected_themes, sizes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Choices, Theme, ThemeWord, Verdict
from via_tui.engine.drafting.candidate_names import candidate_name
from via_tui.engine.matching.compounds import compound_spellings
from via_tui.engine.matching.entries import can_match, signs_in, speller_for
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_form, as_phrase
from via_tui.engine.themes.labels import form_in, label_at, locate, with_id
from via_tui.engine.themes.uses import find_uses, positions_of
from via_tui.engine.themes.words import decided_forms, with_form_verdict, with_verdict

_WORD_AND_PLACE = re.compile(r"(\D+?|\S+) +(\d.*|[IVXLCDM]+\.\d+|p\. \d+)")


def listed_word(work: Transaction, theme: Theme, spelling: str) -> ThemeWord | None:
    """The theme's word that has this name or this form, or else is of the same root group."""
    if not theme.words:
        return None
    form, label = as_phrase(spelling), work.analysis.groups.label
    named = (word for word in theme.words if form == word.word or form in word.forms)
    return next(named, None) or next((word for word in theme.words if label(word.forms[0]) == label(form)), None)


def _forms_in_text(work: Transaction, spelling: str, may_be_unknown: bool) -> tuple[str, tuple[str, ...]]:
    """A word's name and forms. A root group's own name stands for all of it, and any other form for its inflections."""
    analysis, form = work.analysis, as_phrase(spelling)
    spellings = compound_spellings(form, analysis.groups)
    if spellings and not ((found := analysis.vocabulary.find(form)) and found.name == form):
        return form, spellings
    if " " in form and len(positions_of(analysis.text, form)) and not analysis.vocabulary.find(form):
        return form, (form,)
    if may_be_unknown and can_match(form) and not analysis.vocabulary.find(spelling):
        return form, (form,)
    word = analysis.vocabulary.require(spelling)
    forms = [analysis.vocabulary.forms[at] for at in analysis.vocabulary.term_forms.listed(word.term)]
    forms = [one for one in forms if (one == form if word.is_function else one not in analysis.groups.function_words)]
    if form != word.name:
        name = candidate_name(analysis.groups, form)
        if name != word.name and (own := [one for one in forms if candidate_name(analysis.groups, one) == name]):
            return name, tuple(dict.fromkeys(own))
    return word.name, tuple(dict.fromkeys([*forms, *spellings])) or (form,)


def decide_words(verdict: Verdict, work: Transaction, argument: str) -> str:
    """Add, take or refuse one word, or several with commas between."""
    spellings = [argument] if names_entry(work, argument) else arguments.listed(argument)
    return give_verdict(work, verdict, [one for one in spellings if one])


def give_verdict(work: Transaction, verdict: Verdict, spellings: Sequence[str]) -> str:
    """Add, take or refuse words, wildcards and phrases in the selected themes."""
    themes = required_themes(work)
    changed = list(themes)
    for spelling in spellings:
        decided = [_with_verdict(work, theme, spelling, verdict) for theme in changed]
        if not any(decided):
            place = f'"{themes[0].name}"' if len(themes) == 1 else "any theme"
            raise ViaError(f'"{spelling}" is not in {place}.')
        changed = [new or old for new, old in zip(decided, changed, strict=True)]
    for theme in changed:
        if verdict == "added":
            keep(work, theme)
        else:
            work.decide(work.decisions.with_theme(theme))
    if verdict != "refused":
        entries.tidy(work)
        note_if_absent(work, spellings)
    return f"{_DONE[verdict]} {', '.join(spellings)}. {sizes(work, themes)}"


def _with_verdict(work: Transaction, theme: Theme, spelling: str, verdict: Verdict) -> Theme | None:
    """None if there is nothing to refuse. A draft remembers any refusal, since drafting again might bring the word."""
    found = entries.named(work, theme, spelling)
    if found.entries or (found.forms and not theme.is_drafted and verdict == "refused"):
        return entries.with_verdict(theme, found, verdict)
    if entries.is_no_plain_word(spelling):
        return None if verdict == "refused" else entries.with_entry(theme, as_form(spelling), "exact")
    if not theme.is_drafted:
        return None if verdict == "refused" else entries.with_word(theme, spelling, found, verdict)
    listed = listed_word(work, theme, spelling)
    if listed and verdict == "refused":
        name, forms = listed.word, listed.forms
    elif listed and as_phrase(spelling) == listed.word:  # A form that was refused by itself stays so.
        refused = theme.forms_with("refused")
        name, forms = listed.word, tuple(form for form in listed.forms if form not in refused) or listed.forms
    else:
        name, forms = _forms_in_text(work, spelling, may_be_unknown=verdict != "refused")
    return with_verdict(theme, name, dict.fromkeys(forms), verdict, work.analysis.groups)


def note_if_absent(work: Transaction, spellings: Sequence[str]) -> None:
    """A codebook may hold what this text lacks, but that may as well be a slip."""
    for spelling in (one for one in spellings if one not in work.trusted_words):
        analysis = work.analysis if entries.is_no_plain_word(spelling) else work.analysis.with_phrase(spelling)
        if analysis.vocabulary.spellings(spelling) or speller_for(analysis.text).spellings(as_form(spelling)):
            continue
        is_word = analysis.vocabulary.find(spelling) or entries.is_no_plain_word(spelling)
        nearest = "" if is_word else analysis.vocabulary.nearest_spellings(spelling)
        work.note_once(f'"{spelling}" does not occur in {analysis.text.title}. It is kept, with a count of 0.{nearest}')


def names_entry(work: Transaction, spelling: str) -> bool:
    """Whether any of the selected themes has an entry that is spelled just so."""
    return any(entries.named(work, theme, spelling).entries for theme in selected_themes(work))


def decide_form(verdict: Verdict, work: Transaction, argument: str) -> str:
    is_sign = bool(signs_in([argument]) & work.analysis.text.signs)
    return give_form_verdict(work, verdict, as_form(argument) if is_sign else as_phrase(argument))


def give_form_verdict(work: Transaction, verdict: Verdict, form: str) -> str:
    themes = required_themes(work)
    for theme, listed in [(theme, work.analysis.counted(theme).uses.form_numbers) for theme in themes]:
        if not len(positions_of(work.analysis.text, form)) and form not in listed:
            raise ViaError(f'{work.analysis.text.title} has no form "{form}".')
        if form in listed and form not in theme.forms:
            theme = with_form_verdict(theme, [form], verdict)
        elif theme.is_drafted:
            theme = with_verdict(theme, form, [form], verdict, work.analysis.groups)
        elif verdict != "refused":
            theme = entries.with_entry(theme, form, "exact")
        elif len(themes) == 1:
            raise ViaError(f'"{theme.name}" has no form "{form}".')
        work.decide(work.decisions.with_theme(theme))
    return f'{_DONE[verdict]} the form "{form}". {sizes(work, themes)}'


_DONE = {"added": "Added", "taken": "Took", "refused": "Refused"}


def decide_use(is_taken: bool, work: Transaction, argument: str) -> str:
    """Take or refuse one use: by its label, by a word and which of its uses it is, or by a word and a location."""
    return _decide_uses(work, is_taken, lambda theme: _labels(work, theme, argument), argument)


def decide_use_at(work: Transaction, is_taken: bool, form: str, start: int) -> str:
    """Take or refuse the use of a form that begins at this position."""
    label = label_at(work.analysis.text, form, start)
    return _decide_uses(work, is_taken, lambda theme: [label] if _has_form(work, theme, form) else [], form)


def _decide_uses(work: Transaction, is_taken: bool, labels_in: Callable[[Theme], list[str]], named: str) -> str:
    labels = {theme.id: labels_in(theme) for theme in required_themes(work)}
    if not (themes := [theme for theme in required_themes(work) if labels[theme.id]]):
        raise ViaError(f'"{named}" is no use of a word of the theme. Write as in: craft 3, or craft 16 ¶4')
    for theme in themes:
        verdicts = theme.use_verdicts | dict.fromkeys(labels[theme.id], is_taken)
        work.decide(work.decisions.with_theme(replace(theme, use_verdicts=verdicts)))
    return f"{'Took' if is_taken else 'Refused'} that use. {sizes(work, themes)}"


def _has_form(work: Transaction, theme: Theme, form: str) -> bool:
    return form in work.analysis.counted(theme).uses.form_numbers


def _labels(work: Transaction, theme: Theme, argument: str) -> list[str]:
    text = work.analysis.text
    if form := form_in(argument):
        return list(locate(text, [with_id(text, argument)])) if _has_form(work, theme, form) else []
    if not (found := _WORD_AND_PLACE.fullmatch(argument)):
        return []
    word = listed_word(work, theme, found[1])
    own = word.forms if word else sorted(entries.named(work, theme, found[1]).forms)
    starts, _, forms = (one.tolist() for one in find_uses(text, own))
    if found[2].isdecimal() and len(found[2]) < 10:
        chosen = [at for at in [int(found[2]) - 1] if 0 <= at < len(starts)]
    else:
        chosen = [at for at, start in enumerate(starts) if text.location(start) == found[2]]
    return [label_at(text, own[forms[at]], starts[at]) for at in chosen]


def pruned_words(work: Transaction, theme: Theme, pruning: Choices) -> list[ThemeWord]:
    """The theme's words that a prune names, or that stand under a category which it names. Keys stand above those."""
    if not theme.words:
        return []
    words = [word for name in pruning.pruned_words if (word := listed_word(work, theme, name))]
    if pruning.pruned_categories:
        counted, own = work.analysis.counted(theme), {word.word: word for word in theme.words}
        for branch in work.analysis.branches(counted):
            if branch.category and {branch.category.category, branch.category.head} & pruning.pruned_categories:
                words += [own[word.word] for word in branch.words if word.word in own.keys() - theme.keys]
    return words


def refuse_pruned(work: Transaction, pruning: Choices, spares_decided: bool = False) -> None:
    """In a theme with a list of words, to prune is also to refuse."""
    decisions = work.decisions
    for theme in selected_themes(work):
        for word in pruned_words(work, theme, pruning):
            if not (spares_decided and decided_forms(theme).intersection(word.forms)):
                theme = with_verdict(theme, word.word, word.forms, "refused", work.analysis.groups)
        for found in (entries.pruned(work, theme, name) for name in sorted(pruning.pruned_words)):
            theme = entries.with_verdict(theme, found, "refused")
        decisions = decisions.with_theme(theme)
    work.decide(decisions)


def lift_refusals(work: Transaction, named: Choices | None) -> None:
    """Forget that the words which a prune would name were refused, or with None that any were."""
    decisions = work.decisions
    for theme in selected_themes(work):
        if named is None:
            theme = replace(_lifted(theme, "refused", theme.forms_with("refused")), refused_entries=frozenset())
        else:
            theme = _lifted(theme, "refused", _forms(pruned_words(work, theme, named)))
            for name in sorted(named.pruned_words):
                theme = entries.with_refusal_lifted(work, theme, name)
        decisions = decisions.with_theme(theme)
    work.decide(decisions)


def lift_addition(work: Transaction, spelling: str) -> None:
    """Forget that a word was added."""
    decisions = work.decisions
    for theme in selected_themes(work):
        words = pruned_words(work, theme, Choices(pruned_words=frozenset([spelling])))
        theme = entries.with_addition_lifted(theme, entries.named(work, theme, spelling))
        decisions = decisions.with_theme(_lifted(theme, "added", _forms(words)))
    work.decide(decisions)
    entries.tidy(work)


def _forms(words: list[ThemeWord]) -> set[str]:
    return {form for word in words for form in word.forms}


def _lifted(theme: Theme, verdict: Verdict, forms: set[str]) -> Theme:
    """The theme without this verdict on these forms. A word that only the verdict had listed goes."""
    forms = forms & theme.forms_with(verdict)
    verdicts = {form: kept for form, kept in theme.form_verdicts.items() if form not in forms}
    words = (
        word for word in theme.words if word.origin not in ("added", "refused") or not forms.issuperset(word.forms)
    )
    return replace(theme, words=tuple(words), form_verdicts=verdicts)
