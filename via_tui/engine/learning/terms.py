"""The words of passages as TF-IDF vectors. They carry what the model blurs, and stand in for it where it is missing."""

import re
from collections.abc import Sequence

import numpy as np

from via_tui.engine.base.arrays import Ints, distinct
from via_tui.engine.base.results import kept
from via_tui.engine.learning.sparse import Sparse
from via_tui.engine.text import as_form
from via_tui.engine.text.passages import Passages

TERM_LETTERS = 5
"""A term is the start of a form. That joins most inflections, and needs no root groups, which are slow to make."""
_WORD = re.compile(r"[^\W\d_]+(?:['’-][^\W\d_]+)*")


def forms_in(words: str) -> list[str]:
    """For words that are not the text's own: a description, or a passage of another text."""
    return _WORD.findall(as_form(words))


class Terms:
    def __init__(self, passages: Passages) -> None:
        text = passages.text
        beginnings = [form[:TERM_LETTERS] for form in text.forms]
        self._numbers = {term: at for at, term in enumerate(sorted(set(beginnings)))}
        of_forms = np.array([self._numbers[term] for term in beginnings], dtype=np.int64)
        owners = np.repeat(np.arange(len(passages)), passages.stops - passages.starts)
        rows, columns = self._cells(owners, of_forms[text.form_ids])
        self._weights = np.log((len(passages) + 1) / np.bincount(columns, minlength=len(self._numbers)).clip(1))
        self.of_passages = self._weighted(rows, columns, len(passages))

    def of(self, texts: Sequence[str]) -> Sparse:
        """The vectors of other texts. Terms that this text lacks are left out."""
        terms = ((row, form[:TERM_LETTERS]) for row, text in enumerate(texts) for form in forms_in(text))
        known = [(row, self._numbers[term]) for row, term in terms if term in self._numbers]
        rows, columns = np.array(known, dtype=np.int64).reshape(-1, 2).T
        return self._weighted(*self._cells(rows, columns), len(texts))

    def _cells(self, rows: Ints, columns: Ints) -> tuple[Ints, Ints]:
        """Each pair once, in order."""
        return np.divmod(distinct(rows * len(self._numbers) + columns), len(self._numbers) or 1)

    def _weighted(self, rows: Ints, columns: Ints, size: int) -> Sparse:
        values = self._weights[columns]
        values /= np.sqrt(np.bincount(rows, values**2, size))[rows]
        return Sparse(rows, columns, values.astype(np.float32), (size, len(self._numbers)))


@kept()
def terms_of(passages: Passages) -> Terms:
    return Terms(passages)
