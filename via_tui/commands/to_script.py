"""A session as the commands that rebuild it. Neither text nor thesaurus is loaded."""

import shlex
from collections.abc import Iterable, Iterator
from pathlib import Path

from via_tui.commands import arguments, editing, recording, style
from via_tui.commands.parser import Call, spelled
from via_tui.commands.script import REBUILDS
from via_tui.engine.decisions import Choices, Decisions, Grouping, Key, Style, Theme
from via_tui.engine.decisions.theme import first_id
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.roots.labels import table
from via_tui.engine.session.file import Source, Sources
from via_tui.engine.text.document import ReadingOptions
from via_tui.engine.thesaurus import DEFAULT

_TRUSTED_IN_A_LINE = 10
_ON_WORDS = (
    "key",
    "select",
    "omit",
    "prune word",
    "grow",
    "add",
    "split",
    "merge",
    "mark",
    "unmark",
    "count phrase",
    "map",
)
_TRUSTED = {"trust words": _ON_WORDS, "trust categories": ("key category", "prune", "spare")}
"""The commands whose arguments another text or thesaurus may lack."""


def script_lines(name: str, sources: Sources, decisions: Decisions, documents: str = "") -> list[str]:
    """The script of the session `name`, in paragraphs. `documents` are the fingerprints that the session holds."""
    paragraphs = [
        [*_counting(sources, decisions), *_grouping(decisions.grouping), *_corrections(decisions)],
        [Call(*call) for call in editing.calls(decisions.edits)],
        *_keys(decisions),
        _style(decisions.style),
    ]
    if _adds_function_words(decisions):  # `add` refuses those, so there are none until the keys have been chosen.
        grouping = [Call("use function words", "default"), *paragraphs[0]]
        paragraphs = [[Call("use function words", "= zzz")], *paragraphs[1:], grouping]
    if documents and (decisions.themes or decisions.answers or decisions.codings or decisions.quotes):
        paragraphs.append([Call("record", f"documents {documents}")])
    trust = _trust([call for calls in paragraphs for call in calls])
    lines = list(_comments(name, sources))
    for calls in filter(None, [list(_reading(sources.reading)), list(trust), *paragraphs]):
        lines += ["", *map(spelled, calls)]
    return lines


def _adds_function_words(decisions: Decisions) -> bool:
    """Whether a word that was added to a tree has since become a function word."""
    listed = function_words(table(decisions.grouping, "function words")) - decisions.corrections.content_words
    added = (word for choices in (decisions.common, *(one.choices for one in decisions.own)) for word in choices.added)
    return any((listed | decisions.corrections.function_words).issuperset(word.split()) for word in added)


def _comments(name: str, sources: Sources) -> Iterator[str]:
    texts, thesauri = list(map(_shown, sources.texts)), list(map(_shown, sources.thesauri))
    options = [] if thesauri == [DEFAULT] else [part for one in thesauri for part in ("--thesaurus", one)]
    yield f"{REBUILDS} {name}."
    yield from (f"# Text: {one}" for one in texts)
    yield from (f"# Thesaurus: {one}" for one in thesauri)
    yield f"# To replay: {shlex.join(['via', 'run', 'THIS_FILE', *texts, *options])}"


def _shown(source: Source) -> str:
    """A file in or under the present folder is named from there, so that the script can move with it."""
    if isinstance(source, str):
        return source
    path = source.relative_to(Path.cwd()) if source.is_relative_to(Path.cwd()) else source
    return path.as_posix() if path.suffix or path.is_absolute() else f"./{path.as_posix()}"


def _trust(calls: list[Call]) -> Iterator[Call]:
    for kind, commands in _TRUSTED.items():
        named = (arguments.listed(argument) for name, argument in calls if name in commands)
        names = sorted({name for some in named for name in some})
        for at in range(0, len(names), _TRUSTED_IN_A_LINE):
            yield Call(kind, ", ".join(names[at : at + _TRUSTED_IN_A_LINE]))


def _reading(options: ReadingOptions) -> Iterator[Call]:
    for name, value in vars(options).items():
        if name in ("headings", "speaker_pattern") and value and value != value.strip():
            value = f"(?:{value})"  # A command's argument loses the spaces at its ends.
        if value:
            yield Call(
                "labels" if name == "speaker_pattern" else name.replace("_", " "), "on" if value is True else value
            )


def _counting(sources: Sources, decisions: Decisions) -> Iterator[Call]:
    if decisions.signs:
        yield Call("record", f"signs {' '.join(sorted(decisions.signs))}")
    yield from _each("attributes", map(_shown, sources.attributes))
    yield from _each("reference", [*map(_shown, sources.reference), *filter(None, [decisions.reference_where])])
    yield from (Call("where", condition) for condition in decisions.where)
    chosen = {
        "by": decisions.groups,
        "cluster": decisions.cluster,
        "weight": decisions.weight,
        "against": decisions.against,
    }
    yield from (Call(name, value) for name, value in chosen.items() if value)
    if decisions.sections:
        yield Call("section", arguments.sections_text(decisions.sections))
    if decisions.speakers:
        yield Call("speaker", "All" if decisions.speakers == {"all"} else ",".join(sorted(decisions.speakers)))
    if decisions.match:
        yield Call("match", decisions.match)
    if decisions.longest_match:
        yield Call("longest match", "on")
    if decisions.unit != Decisions().unit:
        yield Call("unit", decisions.unit)
    if decisions.all_uses:
        yield Call("all uses", "on")
    if decisions.paths != Decisions().paths:
        yield Call("paths", decisions.paths)


def _grouping(grouping: Grouping) -> Iterator[Call]:
    """The lists are written out, since the session's copy may have outlived its file."""
    method = Grouping().method
    for own in grouping.lists:
        is_suffixes = own.role not in ("function words", "prefixes")
        if is_suffixes:
            yield Call("roots", own.role)
        yield Call(f"use {'suffixes' if is_suffixes else own.role}", arguments.table_text(own.content))
    if grouping.method != method or grouping.lists:
        yield Call("roots", grouping.method)
    if grouping.join_prefixes:
        yield Call("join prefixes", "on")


def _corrections(decisions: Decisions) -> Iterator[Call]:
    corrections = decisions.corrections
    yield from _each("split", corrections.split)
    yield from _each("merge", map(", ".join, corrections.merged))
    yield from _each("mark", corrections.function_words)
    yield from _each("unmark", corrections.content_words)
    yield from _each("count phrase", decisions.phrases)


def _keys(decisions: Decisions) -> Iterator[list[Call]]:
    """What holds for all comes first, since setting it overrules what single keys have."""
    if common := list(_choices(decisions.common)):
        yield [Call("select all", ""), *common]
    adjusted = [key for key in decisions.adjusted() if key.kind == "word" and key not in decisions.keys]
    for key in decisions.keys:
        yield [_choosing(key), *_choices(decisions.choices(key))]
    yield [*_each("omit", decisions.dropped)]
    for key in adjusted:
        yield [Call("select", key.value), *_choices(decisions.choices(key))]
    for theme in decisions.themes:
        yield list(_theme(theme))
    yield [Call("record", one) for one in recording.shared_records(decisions)]
    yield [Call("record", one) for one in recording.answer_records(decisions)]
    yield [Call("map", word) for word in decisions.mapped]
    selected = [
        None,
        *decisions.keys,
        *adjusted,
        *(None if one.source == "tree" else one.key for one in decisions.themes),
    ]
    if (current := decisions.current) == selected[-1]:
        return
    if theme_now := decisions.current_theme:
        yield [Call("theme", theme_now.name)]
    elif current is None or current.kind == "theme":
        yield [Call("select all", "")]
    else:
        yield [Call("select", current.value) if current.kind == "word" else _choosing(current)]


def _theme(theme: Theme) -> Iterator[Call]:
    """Its choices come before its words, so that a prune refuses none of them again."""
    yield Call("record", recording.heading(theme))
    if theme.id != first_id(theme.name):
        yield Call("record", f"id {theme.id}")
    yield from _choices(theme.choices)
    yield from _each("note", filter(None, [theme.note]))
    yield from (Call("record", one) for one in recording.records(theme))
    if theme.source == "tree":
        yield Call("record", "shelved")


def _style(choices: Style) -> list[Call]:
    changed = (field for field in Style.__struct_fields__ if getattr(choices, field) != getattr(Style(), field))
    return [Call(f"style {field}", style.written(choices, field)) for field in changed]


def _choosing(key: Key) -> Call:
    return Call("key" if key.kind == "word" else f"key {key.kind}", key.value)


def _choices(choices: Choices) -> Iterator[Call]:
    settings = {"mode": choices.mode, "depth": choices.depth, "grain": choices.grain, "prune weak": choices.min_fit}
    yield from (Call(name, str(value)) for name, value in settings.items() if value is not None)
    yield from _each("spare", choices.restored)
    yield from _each("prune", choices.pruned_categories)
    yield from _each("prune word", choices.pruned_words)
    yield from _each("grow", choices.grown)
    yield from _each("add", choices.added)


def _each(name: str, values: Iterable[str]) -> Iterator[Call]:
    return (Call(name, value) for value in sorted(values))
