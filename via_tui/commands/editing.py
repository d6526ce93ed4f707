"""Changing the thesaurus. The edits are decisions, laid over the files, which stay as they are."""

import re
from collections.abc import Iterable

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import some_of
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus.edits import Edit, ThesaurusEditor
from via_tui.engine.thesaurus.formats.categories import clean
from via_tui.engine.thesaurus.updating import read_update

_QUOTED_ID = re.compile(r'"((?>(?:[^"]|"")+))"(?: |$)')


def file(work: Transaction, argument: str) -> str:
    return file_word(work, *_before_id(work, argument, "file WORD ID"))


def file_word(work: Transaction, word: str, id_: str) -> str:
    word = clean(word)
    _require_own_words(work, id_)
    if not as_form(word).strip():
        raise ViaError("Name a word to file.")
    label = work.analysis.edited.label_of(id_)
    if _make(work, [Edit("add", id_, word=word)]):
        return f'Filed "{word}" under {label}.'
    return f'"{word}" is under {label} already.'


def unfile(work: Transaction, argument: str) -> str:
    return unfile_word(work, *_before_id(work, argument, "unfile WORD ID"))


def unfile_word(work: Transaction, word: str, id_: str) -> str:
    words, label = _entries(work, word, id_), work.analysis.edited.label_of(id_)
    _make(work, [Edit("remove", id_, word=one) for one in words])
    return f"Removed {_quoted(words)} from {label}."


def move(work: Transaction, argument: str) -> str:
    rest, target = _before_id(work, argument, "move WORD ID ID")
    return move_word(work, *_before_id(work, rest, "move WORD ID ID"), target)


def move_word(work: Transaction, word: str, source: str, target: str) -> str:
    _require_own_words(work, target)
    words, thesaurus = _entries(work, word, source), work.analysis.edited
    if source == target:
        return f"{_quoted(words)} is under {thesaurus.label_of(source)} already."
    removals = [Edit("remove", source, word=one) for one in words]
    _make(work, removals + [Edit("add", target, word=one) for one in words])
    return f"Moved {_quoted(words)} from {thesaurus.label_of(source)} to {thesaurus.label_of(target)}."


def new_category(work: Transaction, argument: str) -> str:
    """An id with spaces stands in quotation marks."""
    argument, thesaurus = clean(argument), work.analysis.edited
    quoted = _QUOTED_ID.match(argument)
    id_, title = (quoted[1].replace('""', '"'), argument[quoted.end() :]) if quoted else argument.partition(" ")[::2]
    if not (id_ := id_.strip()):
        raise ViaError("Give the category an id: new category ID TITLE")
    if thesaurus.knows(id_):
        raise ViaError(f"{thesaurus.name} has {thesaurus.label_of(id_)} already. Choose another id.")
    _make(work, [Edit("new", id_, title)])
    return f"Made the category {work.analysis.edited.label_of(id_)}. Give it words with: file WORD {id_}"


def new_suffix(work: Transaction, argument: str) -> str:
    try:
        edit = Edit("suffix", word=as_form(argument).removeprefix("-"))
    except ValueError:
        raise ViaError(f'"{argument}" is no suffix. Write letters only.') from None
    _make(work, [edit])
    return f"The method stems now cuts -{edit.word}."


def update(work: Transaction, argument: str) -> str:
    found = read_update(arguments.path(argument), work.analysis.edited)
    _make(work, found.edits)
    return " ".join([f"{argument}: {found.summary}.", *found.notes])


def calls(edits: Iterable[Edit]) -> list[tuple[str, str]]:
    """The name and the argument of each command that rebuilds these edits."""
    return list(map(_call, edits))


def _call(edit: Edit) -> tuple[str, str]:
    if edit.action == "suffix":
        return "new suffix", edit.word
    if edit.action == "new":
        needs_quotes = " " in edit.category or edit.category.startswith('"')
        id_ = '"' + edit.category.replace('"', '""') + '"' if needs_quotes else edit.category
        return "new category", id_ if edit.title in ("", edit.category) else f"{id_} {edit.title}"
    return "file" if edit.action == "add" else "unfile", f"{edit.word} {edit.category}"


def _make(work: Transaction, edits: Iterable[Edit]) -> bool:
    """Make the edits as one step, and tell whether they changed anything."""
    editor = ThesaurusEditor(work.analysis.edited)
    for edit in edits:
        editor.make(edit)
    work.decide(replace(work.decisions, edits=(*work.decisions.edits, *editor.made)))
    return bool(editor.made)


def _before_id(work: Transaction, argument: str, usage: str) -> tuple[str, str]:
    """What stands before the longest known id at the end, and that id."""
    words, thesaurus = clean(argument).split(), work.analysis.edited
    if len(words) < 2:
        raise ViaError(f"Name a word and then its category: {usage}")
    longest = max((head.id.count(" ") + 1 for head in thesaurus.heads), default=1)
    for at in range(max(1, len(words) - longest), len(words)):
        if thesaurus.find(id_ := " ".join(words[at:])) and as_form(word := " ".join(words[:at])).strip():
            return word, id_
    work.analysis.require_category(words[-1])
    raise ViaError(f'"{words[-1]}" only holds other categories. Name one of those: {usage}')


def _require_own_words(work: Transaction, id_: str) -> None:
    work.analysis.require_category(id_)
    if not work.analysis.edited.find(id_):
        raise ViaError(f'"{id_}" only holds other categories. Name one of those.')


def _entries(work: Transaction, word: str, id_: str) -> list[str]:
    """The category's entry that is spelled so, or else those of the word's root group."""
    thesaurus, groups = work.analysis.edited, work.analysis.groups
    listed = {as_form(thesaurus.spellings[entry]): thesaurus.spellings[entry] for entry in thesaurus.entries(id_)}
    if as_form(word) in listed:
        return [listed[as_form(word)]]
    if related := [entry for form, entry in listed.items() if groups.label(form) == groups.label(as_form(word))]:
        return related
    rings = some_of([head.label for _, head in thesaurus.lookup(word)])
    elsewhere = f" It is under {rings}." if rings else ""
    raise ViaError(f'{thesaurus.label_of(id_)} does not list "{word}".{elsewhere}')


def _quoted(words: list[str]) -> str:
    return ", ".join(f'"{word}"' for word in words)
