"""A dictionary's patterns, such as `abandon*`, spelled out in the forms of one text."""

import fnmatch
import re
from bisect import bisect_left
from functools import cached_property

import numpy as np

from via_tui.engine.base.arrays import Buckets, Ints
from via_tui.engine.text import Text, as_form
from via_tui.engine.thesaurus import Head, Paragraph, Thesaurus

_WILD = re.compile(r"[*?]")


def spelled_out(thesaurus: Thesaurus, text: Text) -> Thesaurus:
    """The thesaurus with each pattern replaced by what it matches. One that matches nothing stays."""
    patterned = {at for at, head in enumerate(thesaurus.heads) if head.is_list and _WILD.search("".join(head.words))}
    if not patterned:
        return thesaurus
    speller = Speller(text)

    def spell(head: Head) -> Head:
        found = (speller.spellings(as_form(word)) if _WILD.search(word) else [] for word in head.words)
        words = (one for word, matches in zip(head.words, found, strict=True) for one in matches or [word])
        return head._replace(paragraphs=[Paragraph("", [list(dict.fromkeys(words))])])

    heads = (spell(head) if at in patterned else head for at, head in enumerate(thesaurus.heads))
    return Thesaurus(thesaurus.name, heads, thesaurus.notes)


class Speller:
    def __init__(self, text: Text) -> None:
        self._forms, self._form_ids = text.forms, text.form_ids  # Not the text itself, which may be keeping this.
        self._order = sorted(range(len(text.forms)), key=text.forms.__getitem__)
        self._sorted = [text.forms[form] for form in self._order]

    @cached_property
    def _places(self) -> Buckets:
        return Buckets(self._form_ids, len(self._forms))

    def forms(self, pattern: str) -> Ints:
        """The forms that match one word, in which `*` is any letters and `?` is one."""
        start = _WILD.split(pattern)[0]
        first, last = bisect_left(self._sorted, start), bisect_left(self._sorted, start + "\U0010ffff")
        # The expressions that fnmatch makes never backtrack over an earlier star.
        matches = re.compile(fnmatch.translate(pattern.replace("[", "[[]"))).match if first < last else None
        found = [self._order[at] for at in range(first, last) if matches and matches(self._sorted[at])]
        return np.array(found, dtype=np.int32)

    def spellings(self, pattern: str) -> list[str]:
        """The distinct words, or rows of words, of the text that match."""
        parts = [self.forms(part) for part in pattern.split()]
        if len(parts) == 1:
            return [self._forms[form] for form in parts[0]]
        rarest = min(range(len(parts)), key=lambda at: self._places.sizes[parts[at]].sum())
        starts = self._places.gather(parts[rarest]) - rarest
        starts = starts[(starts >= 0) & (starts + len(parts) <= len(self._form_ids))]
        for at, forms in enumerate(parts):
            starts = starts[np.isin(self._form_ids[starts + at], forms)]
        rows = np.unique(self._form_ids[starts[:, None] + np.arange(len(parts))], axis=0)
        return sorted(" ".join(self._forms[form] for form in row) for row in rows)
