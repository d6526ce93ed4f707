"""A dictionary's categories as themes, with exactly their entries."""

from collections.abc import Sequence
from functools import cache

from via_tui.engine.decisions import EntryList, Match, Theme
from via_tui.engine.decisions.theme import first_id
from via_tui.engine.roots.function_words import function_words
from via_tui.engine.text import as_form
from via_tui.engine.thesaurus import Head, Thesaurus


def themes_of(dictionary: Thesaurus) -> list[Theme]:
    """A theme for each category, and then one for each branch, as the columns of the dictionary's counts."""
    heads = (_category(dictionary, head) for head in dictionary.heads)
    return [*heads, *(_branch(dictionary, path) for path in dictionary.branch_ids)]


def themes_under(dictionary: Thesaurus, id_: str) -> list[Theme]:
    """The theme of one category, or else those of all that a branch holds, with the branch's own last."""
    if found := dictionary.find(id_):
        head, entries = dictionary.head_of(*found), found[0].entries(found[1])
        listed = _entries(dictionary, head, dictionary.spellings[entries])
        return [Theme(dictionary.label(*found), source="dictionary", lists=(listed,))]
    top = next(path for path, branch in dictionary.branch_ids.items() if branch == id_)
    heads = (_category(dictionary, dictionary.heads[at]) for at in dictionary.branches[id_].tolist())
    paths = sorted((path for path in dictionary.branch_ids if path[: len(top)] == top), key=top.__eq__)
    return [*heads, *(_branch(dictionary, path) for path in paths)]


def _category(dictionary: Thesaurus, head: Head) -> Theme:
    """A category that has others inside it stands beside them, under the branch of its own name."""
    path = (*head.above, head.title) if head.is_list else ()
    parent = _parent(dictionary, path) or _parent(dictionary, path[:-1])
    return Theme(head.label, source="dictionary", parent=parent, lists=(_entries(dictionary, head, head.words),))


def _branch(dictionary: Thesaurus, path: tuple[str, ...]) -> Theme:
    name = dictionary.branch_label(dictionary.branch_ids[path])
    return Theme(name, source="dictionary", parent=_parent(dictionary, path[:-1]))


def _parent(dictionary: Thesaurus, path: Sequence[str]) -> str:
    branch = dictionary.branch_ids.get(tuple(path))
    return first_id(dictionary.branch_label(branch)) if branch else ""


def _entries(dictionary: Thesaurus, head: Head, words: Sequence[str]) -> EntryList:
    entries = [entry for entry in dict.fromkeys(words) if entry]
    if not head.is_list:  # Only a plain list asks for the function words that it has.
        are_function_words = _function_words().issuperset
        entries = [entry for entry in entries if not are_function_words(as_form(entry).split())]
    return EntryList(tuple(entries), "exact" if head.by_spelling else "root", dictionary.name)


@cache
def _function_words() -> frozenset[str]:
    return function_words()


def phrases_of(dictionary: Thesaurus) -> list[EntryList]:
    """The entries of its plain lists that may be more than one word, or no word at all."""
    found: dict[Match, dict[str, None]] = {}
    for one in (_entries(dictionary, head, head.words) for head in dictionary.heads if head.is_list):
        for entry in (entry for entry in one.entries if not entry.removesuffix("*").isalpha()):
            found.setdefault(one.match, {})[entry] = None
    return [EntryList(tuple(entries), match, dictionary.name) for match, entries in found.items()]
