"""Finding punctuation. A mark is no word of the text, so it takes the place of the word that it stands beside."""

import re
import unicodedata
from typing import NamedTuple, Self

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints
from via_tui.engine.matching.counts import Hits
from via_tui.engine.text import Text
from via_tui.engine.text.scope import Scope

_PATTERNS = {
    **dict.fromkeys(["—", "--"], "—+|--+"),
    **dict.fromkeys(["…", "..."], r"…|\.{3,}|\.(?: \.){2,}"),
    ".": r"(?<!\.)(?<!\. )\.(?! ?\.)",
    "-": "(?<!-)-(?!-)",
    '"': '["“”„]',
    "'": "['‘’]",
}
"""The marks that are printed in several ways, or that are also part of a longer mark."""
_ANY_MARK = "|".join([_PATTERNS["—"], _PATTERNS["…"], r"[^\w\s*]"])
"""An asterisk, like an underscore, only stands for a kind of type."""
_NEAR = 8
"""How many other marks may stand between an opening mark and its word."""
_SPACE = re.compile(r"\s")


class PunctuationHits(Hits):
    """Each hit is the word that a mark belongs to, so one word may stand for several."""

    spans: Ints
    """A row for each mark: where it begins and ends in the text's body."""

    @classmethod
    def at(cls, words: Ints, spans: Ints) -> Self:
        hits = cls(words, words + 1)
        hits.spans = spans
        return hits

    def part(self, which: slice) -> Hits:
        return self.at(self.starts[which], self.spans[which])

    def characters(self, text: Text, number: int) -> tuple[int, int]:
        return int(self.spans[number, 0]), int(self.spans[number, 1])

    def gaps(self, text: Text) -> Hits:
        """The empty ranges of words in which the marks stand."""
        following = self.starts + (self.spans[:, 0] > text.starts[self.starts])
        return Hits(following, following)


def is_punctuation(query: str, text: Text) -> bool:
    """`*` stays a wildcard, and a sign that a dictionary asks for stays a word."""
    marks = query.strip()
    are_marks = all(unicodedata.category(one)[0] in "PS" and one != "*" for one in marks)
    return bool(marks) and are_marks and marks not in text.signs


def punctuation_hits(scope: Scope, query: str) -> PunctuationHits:
    """The marks in the scope, without those in a word, a number, a heading or a speaker's label."""
    marks = query.strip()
    return _matches(scope, _PATTERNS.get(marks, re.escape(marks)))


class Tokens(NamedTuple):
    """Words and marks in the order of the text."""

    spellings: list[str]
    words: Ints
    """The position of each word, and for a mark that of the word which it belongs to."""
    spans: Ints


def words_and_marks(scope: Scope, with_numbers: bool = False) -> Tokens:
    text, positions = scope.text, scope.positions
    marks = _matches(scope, rf"\d+(?:[.,:]\d+)*|{_ANY_MARK}" if with_numbers else _ANY_MARK)
    spellings = [text.forms[form] for form in text.form_ids[positions].tolist()]
    spellings += [text.body[begin:end] for begin, end in marks.spans.tolist()]
    spans = np.concatenate([np.column_stack([text.starts[positions], text.ends[positions]]), marks.spans])
    order = np.argsort(spans[:, 0], kind="stable")
    return Tokens([spellings[at] for at in order.tolist()], np.append(positions, marks.starts)[order], spans[order])


def _matches(scope: Scope, pattern: str) -> PunctuationHits:
    text = scope.text
    found = re.finditer(pattern, text.body if len(text) else "")
    spans = np.array([one.span() for one in found if not _is_in_number(one)], dtype=np.int32).reshape(-1, 2)
    hidden = np.array(text.document.wordless, dtype=np.int32).reshape(-1, 2)
    is_hidden = _are_inside(spans[:, 0], np.sort(hidden[:, 0]), np.sort(hidden[:, 1]))
    spans = spans[~is_hidden & ~_are_inside(spans[:, 0], text.starts, text.ends)]
    words = _owners(text, spans, is_by_speaker=bool(scope.speakers))
    is_kept = np.append(scope.holds, False)[words]
    return PunctuationHits.at(words[is_kept], spans[is_kept])


def _is_in_number(mark: re.Match[str]) -> bool:
    before, after = mark.string[mark.start() - 1 : mark.start()], mark.string[mark.end() : mark.end() + 1]
    return mark[0] in ".,:" and before.isdigit() and after.isdigit()


def _are_inside(offsets: Ints, starts: Ints, stops: Ints) -> Flags:
    is_inside: Flags = starts.searchsorted(offsets, "right") > stops.searchsorted(offsets, "right")
    return is_inside


def _owners(text: Text, spans: Ints, is_by_speaker: bool) -> Ints:
    """The word of each mark: the one before it in its paragraph, or after it if it opens. -1 where there is none."""
    offsets, document = spans[:, 0], text.document
    following = text.starts.searchsorted(offsets).astype(np.int32)
    before, after = (following - 1).clip(0), following.clip(max=len(text) - 1)
    sections = [heading.start for heading in document.headings if heading.level == 1]
    paragraphs = sorted([*sections, *document.paragraphs])

    def share(words: Ints, borders: list[int]) -> Flags:
        same: Flags = np.searchsorted(borders, text.starts[words], "right") == np.searchsorted(
            borders, offsets, "right"
        )
        return same

    gaps = np.column_stack([text.ends[before], spans, text.starts[after]]).tolist()
    opens = np.array([_opens(text.body, *gap) for gap in gaps], dtype=np.bool_)
    choices = [(share(before, paragraphs) & ~opens, before), (share(after, paragraphs), after)]
    if not is_by_speaker:  # A paragraph with no words has no speaker, but it is still part of its section.
        choices += [(share(words, sections), words) for words in (before, after)]
    return np.select([fits for fits, _ in choices], [words for _, words in choices], -1).astype(np.int32)


def _opens(body: str, last_word: int, begin: int, end: int, next_word: int) -> bool:
    """Whether a mark touches the next word and not the last, as an opening bracket does."""
    touches_next = 0 <= next_word - end <= _NEAR and not _SPACE.search(body, end, next_word)
    return touches_next and bool(_SPACE.search(body, max(last_word, begin - _NEAR), begin))
