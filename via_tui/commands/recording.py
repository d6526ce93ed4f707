"""The command `record`, by which a script gives a drafted theme back part by part, with no model."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.drafting import name_and_keys
from via_tui.commands.managing import current_theme
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Answer, Decisions, Theme, ThemeWord
from via_tui.engine.session.following import Change
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import Text
from via_tui.engine.text.identity import read_fingerprints
from via_tui.engine.themes.labels import form_in, with_id
from via_tui.engine.themes.words import would_lose_corrections

VERDICTS = ("added", "taken", "refused")
_CHECK = re.compile(r"(\w+) \| ([yn]+)")
_ANSWER = re.compile(r"(?P<letter>[yn]) \| (?P<at>[0-9]{1,9}) (?P<of>[0-9]{1,9}) \| (?P<use>[^|]+) \| (?P<theme>.+)")


def heading(theme: Theme) -> str:
    """The argument of the `record` that begins a theme."""
    return f"theme {theme.name} = {', '.join(theme.keys)}"


def records(theme: Theme) -> Iterator[str]:
    """The arguments that record the rest of it."""
    if theme.width:
        yield f"width {theme.width}"
    if theme.model:
        yield f"model {theme.model}"
    for word in theme.words:
        kind = "unjudged" if word.unjudged else "word"
        yield f"{kind} {word.word} | {', '.join(word.forms)} | {word.fit} | {word.why}"
    yield from (f"form {form} | {verdict}" for form, verdict in sorted(theme.form_verdicts.items()))
    yield from (f"use {label} | {fit}" for label, fit in sorted(theme.aside.items()))
    yield from (
        f"use {label} | {'taken' if taken else 'refused'}" for label, taken in sorted(theme.use_verdicts.items())
    )
    if theme.new_documents:  # It comes last, since they are judged at once if they can be.
        yield f"new {' '.join(sorted(theme.new_documents))}"


def answer_records(decisions: Decisions) -> Iterator[str]:
    """The arguments that record the answers of all checks."""
    for stamp, letters in sorted(decisions.checks.items()):
        yield f"check {stamp} | {letters}"
    for one in decisions.answers:
        yield f"answer {'y' if one.is_right else 'n'} | {one.drawn_at} {one.drawn_from} | {one.use} | {one.theme}"


def record(work: Transaction, argument: str) -> str:
    kind, _, rest = argument.partition(" ")
    if kind == "theme":
        theme = Theme(*name_and_keys(rest))
        if (own := work.decisions.theme_named(theme.name)) and would_lose_corrections(own, theme):
            work.notes += (f'The script\'s "{theme.name}" takes the place of your corrected theme of that name.',)
        work.decide(replace(work.decisions.with_theme(theme), current=theme.key))
    elif kind == "shelved":
        theme, decisions = current_theme(work), work.decisions
        others = tuple(one for one in decisions.themes if one is not theme)
        work.decide(replace(decisions, themes=others, shelved=(*decisions.shelved, theme), current=None))
    elif kind == "check" and (found := _CHECK.fullmatch(rest)):
        work.decide(replace(work.decisions, checks=work.decisions.checks | {found[1]: found[2]}))
    elif kind == "answer" and (found := _ANSWER.fullmatch(rest)) and form_in(found["use"]):
        answer = Answer(found["theme"], found["use"], found["letter"] == "y", int(found["at"]), int(found["of"]))
        work.decide(replace(work.decisions, answers=(*work.decisions.answers, answer)))
    elif kind == "documents":
        _follow(work, rest)
    else:
        work.decide(work.decisions.with_theme(_with_part(current_theme(work), kind, rest, work.analysis.text)))
    return ""


def _follow(work: Transaction, written: str) -> None:
    """The script has told which documents it was made on. This text may have others."""
    try:
        before = read_fingerprints(written)
    except ValueError as error:
        raise ViaError(f"The documents cannot be recorded: {error}.") from None
    work.decide(Change(before, work.analysis.text).with_uses_followed(work.decisions))


def _with_part(theme: Theme, kind: str, rest: str, text: Text) -> Theme:
    match kind, [part.strip() for part in rest.split("|", 3)]:
        case "width", [width] if width.removeprefix("-").isdecimal() and len(width) < 5:
            return replace(theme, width=int(width))
        case "model", _:
            return replace(theme, model=rest)
        case "new", [ids]:
            return replace(theme, new_documents=frozenset(ids.split()))
        case "word" | "unjudged", [name, forms, fit, why] if name and all(arguments.listed(forms)):
            word = ThemeWord(name, tuple(arguments.listed(forms)), arguments.fit(fit), why, kind == "unjudged")
            return replace(theme, words=(*theme.words, word))
        case "form", [form, verdict] if verdict in VERDICTS:
            return replace(theme, form_verdicts=theme.form_verdicts | {form: verdict})
        case "use", [label, "taken" | "refused" as verdict] if form_in(label):
            return replace(theme, use_verdicts=theme.use_verdicts | {with_id(text, label): verdict == "taken"})
        case "use", [label, fit] if form_in(label):
            return replace(theme, aside=theme.aside | {with_id(text, label): arguments.fit(fit)})
    raise ViaError(f'"{kind} {rest[:40]}" cannot be recorded. `via script` prints these lines.')
