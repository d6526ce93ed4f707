"""Words that a line end has cut in two."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import cache, cached_property
from itertools import pairwise

from via_tui.engine.text.forms import as_form

_LONGEST = 60
_CUTS = {hyphen: re.compile(rf"{hyphen}(?<=[^\W_].)[^\S\n]*+\n") for hyphen in "-\u2010\xad"}
"""A pattern for each hyphen, since a search is quickest for one fixed character."""
_PART = r"[^\W_][\w\u0300-\u036f\xad]*+"
_HEAD = re.compile(rf"(?<![\w\u0300-\u036f\xad])({_PART})(?<!\xad)[-\u2010]$|(\xad)$")
_TAIL = re.compile(rf"(\s*+)((?=[^\W\d_])({_PART})\S*+)\s*+")
_WORD = re.compile(r"[^\W_]+(?:-[^\W_]+)*")
_AFTER_A_DASH = frozenset(["and", "or", "nor", "but", "to", "the", "a", "i"])
"""A hyphen before one of these is left hanging on purpose: "pre- and post-war"."""
_BEFORE_A_NAME = frozenset(["anti", "ex", "mid", "neo", "non", "post", "pre", "pro", "un"])


def rejoin(text: str) -> str:
    """Over a line end, "govern-" and "ment" become government, "well-" and "known" well-known.

    Every other word keeps its line.
    """
    cuts = sorted(cut.start() for hyphen, pattern in _CUTS.items() if hyphen in text for cut in pattern.finditer(text))
    if not cuts:
        return text
    spellings = Spellings(text)
    lines = text.split("\n")
    emptied = set()
    number = offset = 0
    for cut in cuts:
        number += text.count("\n", offset, cut)
        offset = cut
        # A page break or double spacing may put a blank line between the halves.
        below = number + 1 if lines[number + 1].strip() else min(number + 2, len(lines) - 1)
        upper, lower = lines[number].rstrip(), lines[below]
        head, tail = _HEAD.search(upper, max(0, len(upper) - _LONGEST)), _TAIL.match(lower)
        if not head or not tail:
            continue
        joint = "" if head[2] else spellings.joint(head[1], tail[3].rstrip("_"), tail[2])
        if joint is None or (joint and below > number + 1):
            continue
        if tail.end() < len(lower):
            lines[number], lines[below] = upper[:-1] + joint + tail[2], tail[1] + lower[tail.end() :]
            continue
        # The tail is all that its line has, so the word goes down to it: an empty line would end the paragraph.
        kept, _, moved = upper.rpartition(" ")
        if len(moved) <= _LONGEST:
            lines[number], lines[below] = kept, tail[1] + moved[:-1] + joint + tail[2]
            if not kept.strip():
                emptied.add(number)
    return "\n".join(line for number, line in enumerate(lines) if number not in emptied)


class Spellings:
    """The text's own spellings decide, and after them the dictionary's."""

    def __init__(self, text: str) -> None:
        self._text = text

    def joint(self, head: str, tail: str, run: str) -> str | None:
        """What stands between the halves: nothing, a hyphen, or None for two words. `run` is the tail up to a space."""
        first, second = as_form(head), as_form(tail)
        solid, hyphenated = self._counts[first + second], self._counts[f"{first}-{second}"]
        if tail[0].isupper() and head[-1].islower():
            # Speech that breaks off, or a verse that ends in a dash, unless it is a name.
            named = first in _BEFORE_A_NAME or (head.istitle() and tail.istitle() and not is_english(second))
            return "-" if hyphenated or (named and not run.endswith(":")) else None
        if solid or hyphenated:
            return "" if solid >= hyphenated else "-"
        if is_english(first + second):
            # The dictionary has "wellknown" as well as "well-known".
            return "-" if is_english(f"{first}-{second}") and not _commonness(first + second) else ""
        if (second in _AFTER_A_DASH and "-" not in run) or run.endswith(":"):
            return None
        return "-" if not first.isalpha() or (self._is_word(first) and self._is_word(second)) else ""

    def _is_word(self, half: str) -> bool:
        """The dictionary has many scraps of two or three letters, so those must be common."""
        return is_english(half) and (len(half) > 4 or _commonness(half) >= 4)

    @cached_property
    def _counts(self) -> Counter[str]:
        """How often each word stands alone, and each pair with a hyphen."""
        counts: Counter[str] = Counter()
        for run, count in Counter(self._text.split()).items():
            for word in _WORD.findall(as_form(run)):
                parts = word.split("-")
                for spelling in (*parts, *map("-".join, pairwise(parts))):
                    counts[spelling] += count
        return counts


def _commonness(word: str) -> float:
    """The Zipf frequency, or 0 for a word that comes less than once in a million."""
    from wordfreq import zipf_frequency

    return float(zipf_frequency(word, "en", "small"))


def is_english(word: str) -> bool:
    return word in _dictionary()


@cache
def _dictionary() -> Mapping[str, str]:
    from simplemma.strategies import DefaultDictionaryFactory

    return DefaultDictionaryFactory().get_dictionary("en")
