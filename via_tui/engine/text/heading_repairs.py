"""Mends what printers and typists have done to a count of headings.

Texts that are read as English go without this, since their sections have been published.
"""

from difflib import get_close_matches
from itertools import pairwise

from via_tui.engine.text.heading_candidates import NUMERAL, Candidate, Page

_TITLE_PAGE = 100
"""In lines."""
_FAR_OFF = 10
_MOST_WORDS = 4


def repaired(page: Page, numbered: dict[str, list[Candidate]]) -> dict[str, list[Candidate]]:
    """The families of numbered lines, with misspelled headings, and without page numbers or a title page's volume."""
    families = {}
    for label, family in numbered.items():
        kind = page.words.divisions.get(label)
        is_on_title_page = len(family) == 1 and family[0].first < _TITLE_PAGE
        if label == NUMERAL:
            families[label] = _without_page_numbers(family)
        elif not (is_on_title_page and kind in ("volume", "vol") and len(numbered) > 1):
            families[label] = _with_misspelled(page, family, label) if kind else family
    return families


def _without_page_numbers(family: list[Candidate]) -> list[Candidate]:
    """The count steps over them."""
    strays = {
        one.first
        for above, one, below in zip(family, family[1:], family[2:], strict=False)
        if below.number == above.number + 1 and one.number > below.number + _FAR_OFF
    }
    return [one for one in family if one.first not in strays]


def _with_misspelled(page: Page, family: list[Candidate], label: str) -> list[Candidate]:
    """Where the count skips one number, a lone line with the label has it: "Einunddreißgstes Kapitel"."""
    missed = []
    for above, below in pairwise(family):
        if below.number == above.number + 2:
            lines = [at for at in range(above.stop, below.first) if _is_alone_with(page, at, label)]
            if len(lines) == 1:
                missed.append(Candidate(lines[0], lines[0] + 1, above.number + 1))
    return sorted([*family, *missed], key=lambda one: one.first)


def _is_alone_with(page: Page, at: int, label: str) -> bool:
    if page[at - 1] or page[at + 1] or not page.bare(at)[:1].isupper():
        return False
    words = page.bare(at).lower().split()
    return len(words) <= _MOST_WORDS and bool(get_close_matches(label, words, cutoff=0.8))
