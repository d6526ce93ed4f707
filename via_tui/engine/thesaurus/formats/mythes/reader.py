"""The lines of a `.dat` file: `word|2`, and then two senses such as `(noun)|synonym|synonym`."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import product

from via_tui.engine.base.errors import ThesaurusError
from via_tui.engine.language.folding import without_accents
from via_tui.engine.thesaurus.formats.mythes.entries import Entry, parsed, relation_of
from via_tui.engine.thesaurus.formats.mythes.files import DATA, INDEX
from via_tui.engine.thesaurus.formats.mythes.senses import mixes_senses, separated
from via_tui.engine.thesaurus.formats.notes import Notes
from via_tui.engine.thesaurus.model import SENSE, Head, Paragraph

_HEADWORD = re.compile(r"([^|]*+)\|\s*+(\d{1,9}+)")
_LABEL = re.compile(r"-?|\([^()]*\)")
_TITLE_LETTERS = 36


def read(text: str, notes: Notes) -> list[Head] | None:
    if INDEX.match(text):
        raise ThesaurusError("this is only the index of a thesaurus. Name the .dat file that stands beside it.")
    if not (first_line := DATA.match(text)):
        return None
    return sorted(_heads(_senses(_headwords_by_line(text[first_line.end() :], notes))), key=_by_alphabet)


def _by_alphabet(head: Head) -> tuple[bool, str]:
    """Numbers come last, and *Ärger* stands among the A's. The senses of one word stay in their order."""
    name = head.id.partition(".")[0]
    return not name[0].isalpha(), without_accents(name)


def _headwords_by_line(text: str, notes: Notes) -> dict[str, list[str]]:
    """Each distinct line of a sense, and the words that it stands under."""
    headwords: defaultdict[str, list[str]] = defaultdict(list)
    word, to_come = "", 0
    for line in filter(None, map(str.strip, text.split("\n"))):
        found = _HEADWORD.fullmatch(line)
        # Counts can be wrong, so they only tell a sense such as `(noun)|12` from a headword.
        if found and not (to_come > 0 and _LABEL.fullmatch(found[1].strip())):
            word, to_come = found[1], int(found[2])
        else:
            headwords[line].append(word)
            to_come -= 1
    if to_come > 0:
        notes.add("it seems to be cut short, since its last word lacks senses", word)
    return headwords


def _senses(headwords_by_line: dict[str, list[str]]) -> Iterator[list[str]]:
    """The words of each sense. Some files list them all in its line, and others leave out the headword."""
    parse = cache(parsed)
    senses: list[list[str]] = []
    lists: list[tuple[str, list[str]]] = []
    opposites: defaultdict[str, set[str]] = defaultdict(set)
    for line, headwords in headwords_by_line.items():
        label, *fields = line.split("|")
        entries = [entry for entry in map(parse, fields) if entry.word]
        if (relation := relation_of(label)) != "synonym":
            entries = [Entry(entry.word, relation) for entry in entries]
        own = [entry.word for entry in map(parse, headwords) if entry.word]
        for one, other in product(own, (entry.word for entry in entries if entry.relation == "opposite")):
            opposites[one.lower()].add(other.lower())
            opposites[other.lower()].add(one.lower())
        words = list(dict.fromkeys(entry.word for entry in entries if entry.relation == "synonym"))
        if not set(map(str.lower, words)).isdisjoint(map(str.lower, own)):
            senses.append(words)
        elif words:
            lists += [(word, words) for word in own]
    senses += separated(lists) if mixes_senses(lists) else ([word, *others] for word, others in lists)
    return (_without_opposites(words, opposites) for words in senses)


def _without_opposites(words: list[str], opposites: Mapping[str, set[str]]) -> list[str]:
    """Of two words that the file opposes anywhere, only the first stays. Lists of similar terms do have both."""
    kept, barred = [], set[str]()
    for word in words:
        if word.lower() not in barred:
            kept.append(word)
            barred.update(opposites.get(word.lower(), ()))
    return kept


def _heads(senses: Iterable[list[str]]) -> Iterator[Head]:
    """A head for each distinct sense. Its id is its first word with a number, such as `haus.2`."""
    seen: set[frozenset[str]] = set()
    numbers: Counter[str] = Counter()
    for words in senses:
        members = frozenset(map(str.lower, words))
        if len(members) > 1 and members not in seen:
            seen.add(members)
            named = _naming(words)
            name = "-".join(re.findall(r"\w+", named[0].lower()))
            numbers[name] += 1
            yield Head(f"{name}.{numbers[name]}", ", ".join(named), [Paragraph(SENSE, [words])])


def _naming(words: list[str]) -> list[str]:
    """Two or three words for a title. Phrases and abbreviations come last, and so do compounds of the first word."""
    first, *others = sorted(words, key=lambda word: not word.isalpha())
    named = [first, *sorted(others, key=lambda word: (not word.isalpha(), first.lower() in word.lower()))[:2]]
    return named if len(", ".join(named)) <= _TITLE_LETTERS else named[:2]
