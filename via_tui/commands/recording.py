"""The command `record`, by which a script gives a theme back part by part, with no model."""

import re
from collections.abc import Iterator
from typing import TypeVar, get_args

import msgspec
from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.drafting import name_and_keys
from via_tui.commands.managing import current_theme
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import REASONS, Answer, Coding, Decisions, EntryList, Key, Origin, Quote, Theme, ThemeWord
from via_tui.engine.session.following import Change
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import Text
from via_tui.engine.text.identity import read_fingerprints
from via_tui.engine.themes.labels import form_in, with_id
from via_tui.engine.themes.words import would_lose_corrections

VERDICTS = ("added", "taken", "refused")
Part = TypeVar("Part")
_CHECK = re.compile(r"(\w+) \| ([yn]+)")
_ANSWER = re.compile(r"(?P<letter>[yn]) \| (?P<at>[0-9]{1,9}) (?P<of>[0-9]{1,9}) \| (?P<use>[^|]+) \| (?P<theme>.+)")


def heading(theme: Theme) -> str:
    """The argument of the `record` that begins a theme."""
    return f"theme {theme.name} = {', '.join(theme.keys)}".rstrip()


def records(theme: Theme) -> Iterator[str]:
    """The arguments that record the rest of it."""
    if not theme.is_drafted:
        yield f"from {theme.source}"
    if theme.width:
        yield f"width {theme.width}"
    if theme.model:
        yield f"model {theme.model}"
    if theme.brought_from:
        yield f"brought {_written(theme.brought_from)}"
    if theme.typical:
        yield f"typical {theme.typical}"
    for word in theme.words:
        kind = "unjudged" if word.unjudged else "word"
        yield f"{kind} {word.word} | {', '.join(word.forms)} | {word.fit} | {word.why}"
        if word.origin != _origin(word.why):
            yield f"origin {word.origin}"
    yield from (f"{word.origin} {word.word} | {', '.join(word.forms)} | {word.why}" for word in theme.left_out)
    yield from (f"entries {_written(one)}" for one in theme.lists)
    yield from (f"refused {entry}" for entry in sorted(theme.refused_entries))
    yield from (f"form {form} | {verdict}" for form, verdict in sorted(theme.form_verdicts.items()))
    yield from (f"use {label} | {fit}" for label, fit in sorted(theme.aside.items()))
    yield from (
        f"use {label} | {'taken' if taken else 'refused'}" for label, taken in sorted(theme.use_verdicts.items())
    )
    if theme.new_documents:  # It comes last, since they are judged at once if they can be.
        yield f"new {' '.join(sorted(theme.new_documents))}"


def _origin(why: str) -> Origin:
    """A script of release 2 tells a word's origin only by its reason."""
    return next((origin for origin, reason in REASONS.items() if reason == why), "draft")


def _written(value: object) -> str:
    """As JSON, since entries and names may hold any sign that could part them."""
    return msgspec.json.encode(value).decode()


def _read(written: str, kind: type[Part]) -> Part:
    try:
        return msgspec.json.decode(written, type=kind)
    except msgspec.DecodeError:
        raise _unknown(written) from None


def _unknown(part: str) -> ViaError:
    return ViaError(f'"{part[:50]}" cannot be recorded. `via script` prints these lines.')


def shared_records(decisions: Decisions) -> Iterator[str]:
    """The arguments that record what ties themes together: their dictionaries' phrases, and their parents."""
    yield from (f"phrases {_written(one)}" for one in decisions.dictionary_phrases)
    for theme in decisions.themes:
        yield from (f"parent {_written((theme.name, parent.name))}" for parent in decisions.ancestors(theme)[:1])


def answer_records(decisions: Decisions) -> Iterator[str]:
    """The arguments that record the answers of all checks, how each theme codes passages, and the quotes."""
    for stamp, letters in sorted(decisions.checks.items()):
        yield f"check {stamp} | {letters}"
    for one in decisions.answers:
        named = _named(decisions, one.theme)
        yield f"answer {'y' if one.is_right else 'n'} | {one.drawn_at} {one.drawn_from} | {one.use} | {named}"
    for coding in decisions.codings:
        yield f"coding {_written((_named(decisions, coding.theme), coding))}"
    for quote in decisions.quotes:
        themes = [(_named(decisions, key), is_given) for key, is_given in quote.themes]
        yield f"quote {_written((replace(quote, themes=()), themes))}"


def _named(decisions: Decisions, key: Key) -> str:
    return f"theme {theme.name}" if (theme := decisions.theme_of(key)) else str(key)


def record(work: Transaction, argument: str) -> str:
    kind, _, rest = argument.partition(" ")
    if kind == "theme":
        _begin(work, Theme(*name_and_keys(rest)) if rest.rstrip(" =") == rest else _without_keys(rest))
    elif kind == "id" and rest.isalnum():
        _give_id(work, current_theme(work), rest)
    elif kind == "shelved":
        work.decide(replace(work.decisions.with_theme(replace(current_theme(work), source="tree")), current=None))
    elif kind == "parent":
        child, parent = (_key(work, f"theme {name}") for name in _read(rest, tuple[str, str]))
        work.decide(work.decisions.with_parent(child, parent))
    elif kind == "phrases":
        phrases = dict.fromkeys([*work.decisions.dictionary_phrases, _read(rest, EntryList)])
        work.decide(replace(work.decisions, dictionary_phrases=tuple(phrases)))
    elif kind == "signs":
        work.use_signs(work.decisions.signs.union(rest.split()))
    elif kind == "check" and (found := _CHECK.fullmatch(rest)):
        work.decide(replace(work.decisions, checks=work.decisions.checks | {found[1]: found[2]}))
    elif kind == "answer" and (found := _ANSWER.fullmatch(rest)) and form_in(found["use"]):
        answer = Answer(
            _key(work, found["theme"]), found["use"], found["letter"] == "y", int(found["at"]), int(found["of"])
        )
        work.decide(replace(work.decisions, answers=(*work.decisions.answers, answer)))
    elif kind == "coding":
        named, coding = _read(rest, tuple[str, Coding])
        work.decide(work.decisions.with_coding(replace(coding, theme=_key(work, named))))
    elif kind == "quote":
        quote, themes = _read(rest, tuple[Quote, list[tuple[str, bool]]])
        quote = quote.with_themes({_key(work, named): is_given for named, is_given in themes})
        others = (one for one in work.decisions.quotes if one.place != quote.place)
        work.decide(replace(work.decisions, quotes=(*others, quote)))
    elif kind == "documents":
        _follow(work, rest)
    else:
        work.decide(work.decisions.with_theme(_with_part(current_theme(work), kind, rest, work.analysis.text)))
    return ""


def _without_keys(written: str) -> Theme:
    if not (name := written.removesuffix("=").strip()):
        raise _unknown(written)
    return Theme(name)


def _begin(work: Transaction, theme: Theme) -> None:
    theme = work.decisions.admitted(theme)
    if (own := work.decisions.theme_of(theme.key)) and would_lose_corrections(own, theme):
        work.notes += (f'The script\'s "{theme.name}" takes the place of your corrected theme of that name.',)
    work.decide(replace(work.decisions.without_flipped(theme).with_theme(theme), current=theme.key))


def _give_id(work: Transaction, theme: Theme, id_: str) -> None:
    """A theme that was renamed has another id than its name would give. One that is taken here stays so."""
    decisions, key = work.decisions, Key("theme", id_)
    if decisions.theme_of(key) or decisions.children(theme.key):
        return
    themes = tuple(replace(one, id=id_) if one is theme else one for one in decisions.themes)
    decisions = decisions.with_coding(Coding(theme.key)).with_coding(replace(decisions.coding(theme.key), theme=key))
    work.decide(replace(decisions.with_answers_moved(theme.key, key), themes=themes, current=key))


def _key(work: Transaction, written: str) -> Key:
    """A key as in `word ship`, or a theme by its name as in `theme Ships`."""
    kind, _, value = written.partition(" ")
    if kind == "word":
        return Key("word", value)
    if kind == "theme" and (theme := work.decisions.theme_named(value)):
        return theme.key
    raise _unknown(written)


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
        case "from", ["dictionary" | "description" | "column" | "project" as source] if not theme.keys:
            return replace(theme, source=source)
        case "entries", _:
            return replace(theme, lists=(*theme.lists, _read(rest, EntryList)))
        case "refused", _ if rest:
            return replace(theme, refused_entries=theme.refused_entries | {rest})
        case "origin", [origin] if origin in get_args(Origin) and theme.words:
            return replace(theme, words=(*theme.words[:-1], replace(theme.words[-1], origin=origin)))
        case "model", _:
            return replace(theme, model=rest)
        case "brought", _:
            return replace(theme, brought_from=_read(rest, str))
        case "typical", [id_]:
            return replace(theme, typical=id_)
        case "new", [ids]:
            return replace(theme, new_documents=frozenset(ids.split()))
        case "word" | "unjudged", [name, forms, fit, why] if name and all(arguments.listed(forms)):
            listed = tuple(arguments.listed(forms))
            word = ThemeWord(name, listed, arguments.fit(fit), why, _origin(why), unjudged=kind == "unjudged")
            return replace(theme, words=(*theme.words, word))
        case "opposite" | "name" as offered, [name, forms, why] if name and all(arguments.listed(forms)):
            word = ThemeWord(name, tuple(arguments.listed(forms)), 0, why, offered)
            return replace(theme, left_out=(*theme.left_out, word))
        case "form", [form, verdict] if verdict in VERDICTS:
            return replace(theme, form_verdicts=theme.form_verdicts | {form: verdict})
        case "use", [label, "taken" | "refused" as verdict] if form_in(label):
            return replace(theme, use_verdicts=theme.use_verdicts | {with_id(text, label): verdict == "taken"})
        case "use", [label, fit] if form_in(label):
            return replace(theme, aside=theme.aside | {with_id(text, label): arguments.fit(fit)})
    raise _unknown(f"{kind} {rest}")
