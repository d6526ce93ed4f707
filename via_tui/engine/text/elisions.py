"""What leans on a word. The l' of l'hiver is a word of its own, and dit-il is one word, with the form dit."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from via_tui.engine.base.arrays import Ints
from via_tui.engine.language.folding import APOSTROPHES, HYPHENS
from via_tui.engine.language.reading import ReadingRules
from via_tui.engine.text.spellings import forms_of

_BEFORE_A_VOWEL = re.compile(r"[^']+'(?=[aeiouyhàâèéêëìîïòôùûœæ])")
_FOREIGN_SHARE = 0.005
"""The share of sure elisions among the words of a text that shows it to be French or Italian."""
_FIRST = re.compile(f"[^{HYPHENS}{APOSTROPHES}]+[{APOSTROPHES}](?=.)")


class Piece(NamedTuple):
    """One word, with its span in a spelling."""

    start: int
    stop: int
    form: str


def cuts(spellings: Sequence[str], forms: Sequence[str], counts: Ints, rules: ReadingRules) -> dict[int, list[Piece]]:
    """The words in each spelling that has an elision or a clitic."""
    if not rules.own_elided:
        return _of_quotations(spellings, forms, counts, rules)
    joined = (at for at, form in enumerate(forms) if ("'" in form or "-" in form) and form[-1] not in ".'")
    found = {at: _pieces(spellings[at], rules) for at in joined}
    return {at: some for at, some in found.items() if some and some[0].form != forms[at]}


def cut_apart(form: str, rules: ReadingRules) -> list[str]:
    """The words that a text may have for this form."""
    if rules.own_elided:
        return [piece.form for piece in _pieces(form, rules)] or [form]
    word = _quoted_elision(form, rules)
    return [word, form.removeprefix(word)] if word else [form]


def _of_quotations(
    spellings: Sequence[str], forms: Sequence[str], counts: Ints, rules: ReadingRules
) -> dict[int, list[Piece]]:
    """In a language that has no elision of its own. D'Arcy and L'Estrange stay whole."""
    found = {at: word for at, form in enumerate(forms) if "'" in form and (word := _quoted_elision(form, rules))}
    sure = {
        at: word for at, word in found.items() if word in rules.quoted_elided and spellings[at][len(word)].islower()
    }
    is_foreign = len(sure) > 1 and counts[list(sure)].sum() > _FOREIGN_SHARE * counts.sum()
    return {
        at: [Piece(0, len(word), word), Piece(len(word), len(spellings[at]), forms[at].removeprefix(word))]
        for at, word in (found if is_foreign else sure).items()
    }


def _quoted_elision(form: str, rules: ReadingRules) -> str:
    found = _BEFORE_A_VOWEL.match(form)
    return found[0] if found and found[0] in rules.elided else ""


def _pieces(spelling: str, rules: ReadingRules) -> list[Piece]:
    """The elided words and the word that they lean on. The 800 of l'800 is no word."""
    *elided, rest = _with_elided(spelling, 0, len(spelling), rules)
    if not any(map(str.isalpha, rest.form)):
        return elided
    return [*elided, rest if rest.form in rules.uncut else rest._replace(form=_without_clitics(rest.form, rules))]


def _with_elided(spelling: str, start: int, stop: int, rules: ReadingRules) -> list[Piece]:
    found = []
    while (rest := _piece(spelling, start, stop, rules)).form not in rules.uncut:
        first = _FIRST.match(spelling, start, stop)
        if not first or (piece := _piece(spelling, *first.span(), rules)).form not in rules.own_elided:
            break
        found.append(piece)
        start = first.end()
    return [*found, rest]


def _without_clitics(form: str, rules: ReadingRules) -> str:
    """As in a-t-elle, donnez-m'en, and dir-lhe-ei, which is direi."""
    parts = form.split("-")
    ending = parts.pop() if len(parts) > 2 and parts[-1] in rules.verb_endings else ""
    clitic = ""
    while len(parts) > 1 and _with_elided(parts[-1], 0, len(parts[-1]), rules)[-1].form in rules.clitics:
        clitic = parts.pop()
        if len(parts) > 1 and parts[-1] in rules.links:
            parts.pop()
    verb = "-".join(parts)
    return _alone(verb, clitic, rules) + ending if clitic and any(map(str.isalpha, verb)) else form


def _alone(verb: str, clitic: str, rules: ReadingRules) -> str:
    """The verb as it is spelled without its clitic: fazer, from fazê-lo."""
    for pattern, ending in rules.before_clitics.items():
        if found := re.search(f"(?:{pattern})$", f"{verb}-{clitic}"):
            return verb[: found.start()] + ending
    return verb


def _piece(spelling: str, start: int, stop: int, rules: ReadingRules) -> Piece:
    return Piece(start, stop, forms_of([spelling[start:stop]], rules)[0])
