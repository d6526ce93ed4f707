"""The analyst's corrections to drafted themes. They are final: no later draft undoes one."""

import re
from collections.abc import Callable

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.drafting import keep, required_themes, selected_themes, sizes
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Choices, Theme, ThemeWord, Verdict
from via_tui.engine.matching.compounds import compound_spellings
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.forms import as_phrase
from via_tui.engine.themes.candidates import candidate_name
from via_tui.engine.themes.labels import form_in, label_at, locate, with_id
from via_tui.engine.themes.uses import find_uses, positions_of
from via_tui.engine.themes.words import decided_forms, with_verdict

_WORD_AND_PLACE = re.compile(r"(\D+?) +(\d.*|[IVXLCDM]+\.\d+|p\. \d+)")


def listed_word(work: Transaction, theme: Theme, spelling: str) -> ThemeWord | None:
    """The theme's word that has this name or this form, or else is of the same root group."""
    form, label = as_phrase(spelling), work.analysis.groups.label
    named = (word for word in theme.words if form == word.word or form in word.forms)
    return next(named, None) or next((word for word in theme.words if label(word.forms[0]) == label(form)), None)


def _forms_in_text(work: Transaction, spelling: str) -> tuple[str, tuple[str, ...]]:
    """A word's name and forms. A root group's own name stands for all of it, and any other form for its inflections."""
    analysis, form = work.analysis, as_phrase(spelling)
    spellings = compound_spellings(form, analysis.groups)
    if spellings and not ((found := analysis.vocabulary.find(form)) and found.name == form):
        return form, spellings
    if " " in form and len(positions_of(analysis.text, form)) and not analysis.vocabulary.find(form):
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
    for theme in (themes := required_themes(work)):
        for spelling in filter(None, arguments.listed(argument)):
            listed = listed_word(work, theme, spelling)
            is_named = listed and (verdict == "refused" or as_phrase(spelling) == listed.word)
            name, forms = (listed.word, listed.forms) if listed and is_named else _forms_in_text(work, spelling)
            if is_named and verdict != "refused":  # A form that was refused by itself stays so.
                refused = theme.forms_with("refused")
                forms = tuple(form for form in forms if form not in refused) or forms
            theme = with_verdict(theme, name, dict.fromkeys(forms), verdict, work.analysis.groups)
        if verdict == "added":
            keep(work, theme)
        else:
            work.decide(work.decisions.with_theme(theme))
    return f"{_DONE[verdict]} {argument}. {sizes(work, themes)}"


def decide_form(verdict: Verdict, work: Transaction, argument: str) -> str:
    form = as_phrase(argument)
    for theme in (themes := required_themes(work)):
        if not len(positions_of(work.analysis.text, form)) and form not in theme.forms:
            raise ViaError(f'{work.analysis.text.title} has no form "{form}".')
        work.decide(work.decisions.with_theme(with_verdict(theme, form, [form], verdict, work.analysis.groups)))
    return f'{_DONE[verdict]} the form "{form}". {sizes(work, themes)}'


_DONE = {"added": "Added", "taken": "Took", "refused": "Refused"}


def decide_use(is_taken: bool, work: Transaction, argument: str) -> str:
    """Take or refuse one use: by its label, by a word and which of its uses it is, or by a word and a location."""
    labels = {theme.name: _labels(work, theme, argument) for theme in required_themes(work)}
    if not (themes := [theme for theme in required_themes(work) if labels[theme.name]]):
        raise ViaError(f'"{argument}" is no use of a word of the theme. Write as in: craft 3, or craft 16 ¶4')
    for theme in themes:
        verdicts = theme.use_verdicts | dict.fromkeys(labels[theme.name], is_taken)
        work.decide(work.decisions.with_theme(replace(theme, use_verdicts=verdicts)))
    return f"{'Took' if is_taken else 'Refused'} that use. {sizes(work, themes)}"


def _labels(work: Transaction, theme: Theme, argument: str) -> list[str]:
    text = work.analysis.text
    if form := form_in(argument):
        return list(locate(text, [with_id(text, argument)])) if form in theme.forms else []
    found = _WORD_AND_PLACE.fullmatch(argument)
    if not (found and (word := listed_word(work, theme, found[1]))):
        return []
    starts, _, forms = (one.tolist() for one in find_uses(text, word.forms))
    if found[2].isdecimal() and len(found[2]) < 10:
        chosen = [at for at in [int(found[2]) - 1] if 0 <= at < len(starts)]
    else:
        chosen = [at for at, start in enumerate(starts) if text.location(start) == found[2]]
    return [label_at(text, word.forms[forms[at]], starts[at]) for at in chosen]


def pruned_words(work: Transaction, theme: Theme, pruning: Choices) -> list[ThemeWord]:
    """The theme's words that a prune names, or that stand under a category which it names. Keys stand above those."""
    words = [word for name in pruning.pruned_words if (word := listed_word(work, theme, name))]
    if pruning.pruned_categories:
        counted = next(one for one in work.analysis.drafted_themes if one.key == theme.key)
        for branch in work.analysis.branches(counted):
            if branch.category and {branch.category.category, branch.category.head} & pruning.pruned_categories:
                words += [theme.words[word.number] for word in branch.words if word.word not in theme.keys]
    return words


def refuse_pruned(work: Transaction, pruning: Choices, spares_decided: bool = False) -> None:
    """In a drafted theme, to prune is also to refuse."""
    for theme in selected_themes(work):
        for word in pruned_words(work, theme, pruning) if theme.words else ():
            if not (spares_decided and decided_forms(theme).intersection(word.forms)):
                theme = with_verdict(theme, word.word, word.forms, "refused", work.analysis.groups)
        work.decide(work.decisions.with_theme(theme))


def lift_verdicts(work: Transaction, verdict: Verdict, words: Callable[[Theme], list[ThemeWord]]) -> None:
    """Forget that some words were refused or added. A word that only this verdict had listed goes."""
    for theme in selected_themes(work):
        forms = {form for word in words(theme) for form in word.forms} & theme.forms_with(verdict)
        verdicts = {form: kept for form, kept in theme.form_verdicts.items() if form not in forms}
        staying = tuple(
            word for word in theme.words if not (word.why.endswith("by you") and forms.issuperset(word.forms))
        )
        work.decide(work.decisions.with_theme(replace(theme, words=staying, form_verdicts=verdicts)))
