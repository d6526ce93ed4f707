"""Words that a line end has cut in two."""

import re
from collections import Counter
from functools import cached_property
from itertools import pairwise

from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.text.forms import as_form
from via_tui.engine.text.known_words import commonness, is_known

_LONGEST = 60
_CUTS = {hyphen: re.compile(rf"{hyphen}(?<=[^\W_].)[^\S\n]*+\n") for hyphen in "-\u2010\xad"}
"""A pattern for each hyphen, since a search is quickest for one fixed character."""
_PART = r"[^\W_][\w\u0300-\u036f\xad]*+"
_HEAD = re.compile(rf"(?<![\w\u0300-\u036f\xad])({_PART})(?<!\xad)[-\u2010]$|(\xad)$")
_TAIL = re.compile(rf"(\s*+)((?=[^\W\d_])({_PART})\S*+)\s*+")
_WORD = re.compile(r"[^\W_]+(?:-[^\W_]+)*")


def rejoin(text: str, language: Language = ENGLISH) -> str:
    """Over a line end, "govern-" and "ment" become government, "well-" and "known" well-known.

    Every other word keeps its line.
    """
    cuts = sorted(cut.start() for hyphen, pattern in _CUTS.items() if hyphen in text for cut in pattern.finditer(text))
    if not cuts:
        return text
    spellings = Spellings(text, language)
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

    def __init__(self, text: str, language: Language) -> None:
        self._text, self._language, self._rules = text, language, language.reading

    def joint(self, head: str, tail: str, run: str) -> str | None:
        """What stands between the halves: nothing, a hyphen, or None for two words. `run` is the tail up to a space."""
        first, second, rules = as_form(head), as_form(tail), self._rules
        solid, hyphenated = self._counts[first + second], self._counts[f"{first}-{second}"]
        if tail[0].isupper() and head[-1].islower():
            # Speech that breaks off, or a verse that ends in a dash, unless it is a name.
            named = first in rules.before_a_name or (head.istitle() and self._may_end_a_name(tail))
            return "-" if hyphenated or (named and not run.endswith(":")) else None
        if "-" not in run and any(re.search(f"(?:{one})$", f"{first}-{second}") for one in rules.suspended):
            return None
        if (first in rules.links and second in rules.clitics) or (second in rules.links and "-" in run):  # a-t-il
            return "-"
        if solid or hyphenated:
            return "" if solid >= hyphenated else "-"
        if self._is_known(first + second):
            # The dictionary has "wellknown" as well as "well-known".
            return "-" if self._is_known(f"{first}-{second}") and not commonness(first + second, self._language) else ""
        if (second in rules.after_a_dash and "-" not in run) or run.endswith(":"):
            return None
        return "-" if not first.isalpha() or second in rules.clitics or self._keep_hyphen(head, tail) else ""

    def _may_end_a_name(self, tail: str) -> bool:
        """Where every noun has a capital, a compound with a hyphen has two: Goethe-Institut."""
        return self._language.words.capitalises_nouns or (tail.istitle() and not self._is_known(as_form(tail)))

    def _keep_hyphen(self, head: str, tail: str) -> bool:
        """For halves that make no known word without it."""
        first, second = as_form(head), as_form(tail)
        if not self._language.is_english and self._is_known(f"{first}-{second}"):
            return True
        if self._language.words.closes_compounds:
            return head.isupper() and not tail.isupper()  # EU-Kommission
        return self._is_word(first) and self._is_word(second)

    def _is_known(self, word: str) -> bool:
        return is_known(word, self._language)

    def _is_word(self, half: str) -> bool:
        """The dictionary has many scraps of two or three letters, so those must be common."""
        return self._is_known(half) and (len(half) > 4 or commonness(half, self._language) >= 4)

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
