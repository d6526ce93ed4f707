"""The names by which scholars cite a text's divisions: the text's own numbers, where it has them."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from via_tui.engine.text.heading_words import HeadingWords

_WORDS_OF_A_TITLE = 3


class Division(NamedTuple):
    title: str
    level: int
    words: int
    """Those under it, up to the next heading of any level."""
    number: int
    """A section's number in the table of sections. 0 for a chapter."""


def paths(divisions: Sequence[Division], has_own_sections: bool, words: HeadingWords) -> list[tuple[str, ...]]:
    """For each division, its name after those of the divisions that hold it, as in ("2", "5") for book 2, chapter 5.

    Subheadings without numbers count as chapters. Sections that are files or rows keep the numbers of the table.
    """
    is_deep = any(one.level > 2 and words.own_number(one.title) for one in divisions)
    children: defaultdict[int, list[int]] = defaultdict(list)
    above: list[int] = []
    for at, one in enumerate(divisions):
        if one.level == 1 or one.words or is_deep:
            above = [other for other in above if divisions[other].level < min(one.level, one.level if is_deep else 2)]
            children[above[-1] if above else -1].append(at)
            above.append(at)
    found: dict[int, tuple[str, ...]] = {-1: ()}
    for parent, held in children.items():  # A parent always comes before its children.
        counted = [str(divisions[at].number if parent < 0 else place) for place, at in enumerate(held, 1)]
        titles = [divisions[at].title for at in held]
        names = _names(titles, counted, words) if has_own_sections or parent >= 0 else counted
        found |= {at: (*found[parent], name) for at, name in zip(held, names, strict=True)}
    return [found.get(at, ()) for at in range(len(divisions))]


def _names(titles: list[str], counted: list[str], words: HeadingWords) -> list[str]:
    """Chapter 5 is 5 whatever stands before it. Then the others go by their titles: Letter 2, Preface."""
    own = list(map(words.own_number, titles))
    labels = Counter(one[0] for one in reversed(own) if one)
    if not labels:
        return counted
    main = max(labels, key=lambda label: (words.divisions.get(label) != "letter", labels[label]))
    numbers = {at: one[1] for at, one in enumerate(own) if one and one[0] == main}
    rises = all(lower <= higher for lower, higher in pairwise(numbers.values()))
    is_usual = 3 * labels.total() > len(titles) and 2 * len(set(numbers.values())) > len(numbers)
    if not (rises and is_usual) or all(counted[at] == str(number) for at, number in numbers.items()):
        return counted
    return [
        str(numbers[at]) if at in numbers else name if name == "0" else _short(title, one)
        for at, (title, one, name) in enumerate(zip(titles, own, counted, strict=True))
    ]


def _short(title: str, own: tuple[str, int] | None) -> str:
    if own and own[0]:
        return f"{own[0].capitalize()} {own[1]}"
    words = " ".join(title.partition(":")[0].split()[:_WORDS_OF_A_TITLE]).rstrip(".,")
    return words.title() if words.isupper() else words
