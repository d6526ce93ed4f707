"""Whether the numbers in a book of verse count its poems, or the parts of each."""

from bisect import bisect
from itertools import groupby, pairwise

from via_tui.engine.text.heading_candidates import NUMERAL, TITLED_NUMERAL, Candidate, Page

_LABELS_OF_PARTS = (NUMERAL, TITLED_NUMERAL, "part", "section", "canto")


def parts_of_poems(page: Page, titles: list[Candidate], numbered: dict[str, list[Candidate]]) -> list[str]:
    """The labels of the families that number the parts of the poems with these titles."""
    labels = []
    kinds = {label: page.words.divisions.get(label, label) for label in numbered}
    for label in [label for kind in _LABELS_OF_PARTS for label in numbered if kinds[label] == kind]:
        others = (page.words.divisions.keys() & numbered.keys()) - {label}
        books = [book for other in others for book in numbered[other]]
        # A line such as "23. See Ovid" may be a note, and its words would be lost.
        is_credible = label != TITLED_NUMERAL or _mostly_counts(numbered[label])
        if is_credible and _are_parts(page, numbered[label], titles, books):
            labels.append(label)
    return labels


def _mostly_counts(family: list[Candidate]) -> bool:
    steps = [lower.number - upper.number in (1, 2) or lower.number <= 2 for upper, lower in pairwise(family)]
    return 3 * sum(steps) > 2 * len(steps)


def _are_parts(page: Page, family: list[Candidate], titles: list[Candidate], books: list[Candidate]) -> bool:
    """The first number under each title or book has a vote. The count of the poems themselves runs on past titles."""
    above = sorted([Candidate(-1, 0), *titles, *books], key=lambda heading: heading.first)
    firsts, title_lines = [heading.first for heading in above], {title.first for title in titles}
    votes = []
    for earlier, number in pairwise([Candidate(-2, 0, -1), *family]):
        upper = above[bisect(firsts, number.first) - 1]
        if upper.first > earlier.first:
            opens_poem = page.filled_from(upper.stop) == number.first
            counts_on = number.number == earlier.number + 1 and not opens_poem
            has_title = page.filled_from(number.stop) in title_lines
            votes.append(upper.first in title_lines and not counts_on and not has_title)
    return 2 * sum(votes) >= len(votes) and any(votes)


def is_regular(page: Page, titles: list[Candidate], parts: list[Candidate]) -> bool:
    """Whether each poem's parts count from 1, the first right under its title and each right above its stanza."""
    firsts = [title.first for title in titles]
    for place, group in groupby(parts, lambda part: bisect(firsts, part.first)):
        own = list(group)
        if len(own) < 2 or page.filled_from(titles[place - 1].stop) != own[0].first:
            return False
        if any(part.number != count or not page[part.stop] for count, part in enumerate(own, 1)):
            return False
    return True
