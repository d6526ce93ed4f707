"""The command `record`, by which a script gives a drafted theme back part by part, with no model."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.drafting import name_and_keys
from via_tui.commands.managing import current_theme
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Theme, ThemeWord
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.themes.uses import form_in

VERDICTS = ("added", "taken", "refused")


def heading(theme: Theme) -> str:
    """The argument of the `record` that begins a theme."""
    return f"theme {theme.name} = {', '.join(theme.keys)}"


def records(theme: Theme) -> Iterator[str]:
    """The arguments that record the rest of it."""
    yield from [f"width {theme.width}"] * bool(theme.width) + [f"model {theme.model}"] * bool(theme.model)
    for word in theme.words:
        kind = "unjudged" if word.unjudged else "word"
        yield f"{kind} {word.word} | {', '.join(word.forms)} | {word.fit} | {word.why}"
    yield from (f"form {form} | {verdict}" for form, verdict in sorted(theme.form_verdicts.items()))
    yield from (f"use {label} | {fit}" for label, fit in sorted(theme.aside.items()))
    yield from (
        f"use {label} | {'taken' if taken else 'refused'}" for label, taken in sorted(theme.use_verdicts.items())
    )


def record(work: Transaction, argument: str) -> str:
    kind, _, rest = argument.partition(" ")
    if kind == "theme":
        theme = Theme(*name_and_keys(rest))
        work.decide(replace(work.decisions.with_theme(theme), current=theme.key))
    elif kind == "shelved":
        theme, decisions = current_theme(work), work.decisions
        others = tuple(one for one in decisions.themes if one is not theme)
        work.decide(replace(decisions, themes=others, shelved=(*decisions.shelved, theme), current=None))
    elif kind == "check" and (found := re.fullmatch(r"(\w+) \| ([yn]+)", rest)):
        work.decide(replace(work.decisions, checks=work.decisions.checks | {found[1]: found[2]}))
    else:
        work.decide(work.decisions.with_theme(_with_part(current_theme(work), kind, rest)))
    return ""


def _with_part(theme: Theme, kind: str, rest: str) -> Theme:
    match kind, [part.strip() for part in rest.split("|", 3)]:
        case "width", [width] if width.removeprefix("-").isdecimal() and len(width) < 5:
            return replace(theme, width=int(width))
        case "model", _:
            return replace(theme, model=rest)
        case "word" | "unjudged", [name, forms, fit, why] if name and all(arguments.listed(forms)):
            word = ThemeWord(name, tuple(arguments.listed(forms)), arguments.fit(fit), why, kind == "unjudged")
            return replace(theme, words=(*theme.words, word))
        case "form", [form, verdict] if verdict in VERDICTS:
            return replace(theme, form_verdicts=theme.form_verdicts | {form: verdict})
        case "use", [label, "taken" | "refused" as verdict] if form_in(label):
            return replace(theme, use_verdicts=theme.use_verdicts | {label: verdict == "taken"})
        case "use", [label, fit] if form_in(label):
            return replace(theme, aside=theme.aside | {label: arguments.fit(fit)})
    raise ViaError(f'"{kind} {rest[:40]}" cannot be recorded. `via script` prints these lines.')
