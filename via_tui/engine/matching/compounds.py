"""The spellings of a compound that is asked for: open, hyphenated and closed, as in health care and healthcare."""

from via_tui.engine.base.results import kept
from via_tui.engine.matching.phrases import SHORTEST_PART, PhraseFinder, finder_for
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.roots.labels import Labeller, parts


def may_close(words: list[str], groups: RootGroups) -> bool:
    """Whether words in a row are the word that they spell together. "The rapist" and "be am" do so by accident."""
    is_pair = len(words) == 2 and min(map(len, words)) >= SHORTEST_PART
    return is_pair and groups.function_words.isdisjoint([*words, "".join(words)])


def is_group_of_a_part(term: int | None, phrase: str, groups: RootGroups) -> bool:
    """Whale-ship is in the root group of whale, but "whale ship" must not count every whale, unless it was merged."""
    if " " not in phrase or term is None or groups.label(phrase) in groups.numbers:
        return False
    return any(groups.numbers.get(groups.label(word)) == term for word in parts(phrase))


def phrases_for(asked: str, groups: RootGroups) -> list[str]:
    """What to look for as words in a row: a phrase itself, or each way to write a single word with hyphens."""
    if " " in asked:
        return [asked]
    if groups.labeller.grouping.method == "none":
        return []
    spellings = dict.fromkeys([asked, *_alike(asked, groups)])
    hyphenated = [form for form in spellings if _may_open(parts(form), groups)]
    splits = ([asked[:at], asked[at:]] for at in range(len(asked)) if "-" not in asked)
    pairs = (pair for pair in splits if pair[0] in _forms(groups) and may_close(pair, groups))
    return list(dict.fromkeys([*hyphenated, *map("-".join, pairs)]))


def _may_open(words: list[str], groups: RootGroups) -> bool:
    """A hyphen shows that these words make a compound. But "day to day" has no to-day in it."""
    return len(words) > 2 or (len(words) == 2 and words[0] not in groups.function_words)


def open_spellings(phrase: str, finder: PhraseFinder) -> list[str]:
    """How the text spells this phrase, or this hyphenated word, as words in a row."""
    labeller = finder.labeller
    if " " not in phrase and not _may_stand_in_a_row(parts(phrase), labeller):  # It spares a walk of the text.
        return []
    labeller.prepare()
    patterns = [labeller.pattern(phrase), labeller.hyphenated_pattern(phrase)]
    runs = finder.find(patterns, with_commas=patterns if "," in phrase else ())
    return sorted(" ".join(words) for _, (words, _) in runs if finder.is_inflection(words, phrase))


def _may_stand_in_a_row(words: list[str], labeller: Labeller) -> bool:
    """Whether the first word is ever followed by a form of the second."""
    text = labeller.text
    if words[0] not in text.forms:
        return False
    following = text.form_ids[1:][text.form_ids[:-1] == text.forms.index(words[0])]
    near = (text.forms[form] for form in set(following.tolist()) if text.forms[form].startswith(words[1][0]))
    return labeller.in_phrase(words[1]) in map(labeller.in_phrase, near)


def single_spellings(phrase: str, groups: RootGroups) -> list[str]:
    """How the text spells a phrase as one word, with hyphens or without."""
    if groups.labeller.grouping.method == "none" or "," in phrase:
        return []
    words = parts(phrase)
    alike = _alike("".join(words), groups)
    hyphenated = [form for form in alike if parts(form)[:-1] == words[:-1]]
    return alike if hyphenated or may_close(words, groups) else []


def compound_spellings(asked: str, groups: RootGroups) -> tuple[str, ...]:
    """All the text's spellings of a phrase or a compound, single words first. Any other word has none."""
    finder, phrases = finder_for(groups.labeller), phrases_for(asked, groups)
    in_a_row = [spelling for phrase in phrases for spelling in open_spellings(phrase, finder)]
    singles = single_spellings(asked, groups) if " " in asked else _alike(asked, groups)
    is_compound = " " in asked or in_a_row or (phrases and any("-" in form for form in [asked, *singles]))
    return tuple(dict.fromkeys([*singles, *in_a_row])) if is_compound else ()


def _alike(word: str, groups: RootGroups) -> list[str]:
    """The text's forms that differ from this word only in hyphens and inflection."""
    closed, plain = word.replace("-", ""), groups.labeller.in_phrase
    near = _by_beginning(groups).get(closed[:SHORTEST_PART], [])
    return [
        form
        for form in near
        if plain(form.replace("-", "")) == plain(closed)
        and form not in groups.function_words
        and form not in groups.apart
    ]


@kept()
def _forms(groups: RootGroups) -> frozenset[str]:
    return frozenset(groups.text.forms)


@kept()
def _by_beginning(groups: RootGroups) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for form in groups.text.forms:
        found.setdefault(form.replace("-", "")[:SHORTEST_PART], []).append(form)
    return found
