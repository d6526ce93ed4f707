"""What programs and people write in a cell for a value that is missing, or an answer that was not given."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from via_tui.engine.base.messages import listed
from via_tui.engine.base.patterns import lazy_pattern
from via_tui.engine.language.folding import name_key
from via_tui.engine.text.attributes import MISSING, missing_among_numbers

_NAMED = 4
_LONGEST = 40
_ERRORS = (
    r"#N/?[ABDV]|#[¡¿]?(?:NULL?|NULO|LEEG|DIV/0|DEEL/0|VALUE|VALEUR|VALORE?|WERT|WAARDE|REF|RIF|BEZUG|VERW"
    r"|NAME|NAAM|NOME?|NOMBRE|NUM|ZAHL|GETAL|SPILL|CALC|ERROR)[!?]"
)
"""A spreadsheet's errors as it saves them in CSV, in several languages."""
_IN_BRACKETS = (
    r"(?i:[\[(<] ?(?:(?:deleted|removed)(?: by \w+)?|blank|empty|missing|null|none|n/?a|unavailable|skipped"
    r"|no (?:answer|response|data)|not (?:answered|asked|provided|stated)) ?[\])>])"
)
_OF_PROGRAMS = rf"N/A|n/a|N\.A\.?|n\.a\.?|NULL|null|NaN|nan|NaT|\\N|\.[a-z]|{_ERRORS}|{_IN_BRACKETS}"
_SIGNS, _CODE = r"[-–—._?/]+", r"-(?:66|77|88|9[789]{1,3})(?:\.0+)?"
_DOUBTFUL = {"NA": r"(?=[A-Z])[A-Z&]{2,5}", _SIGNS: r"[^\w\s]+", _CODE: r"[-−][0-9.,]+"}
"""These are values among others of their kind: NA beside EU, a dash beside a plus, and -99 beside -3."""
_MARK = lazy_pattern("|".join([_OF_PROGRAMS, *_DOUBTFUL]))
_NO_ANSWER = lazy_pattern(
    rf"{_MARK.pattern}|-9|undefined|MISSING"
    r"|(?i:no (?:answer|response)(?: given| provided)?"
    r"|not (?:answered|applicable)|(?:respondent )?skipped(?: this question)?)"
)
_TYPED = lazy_pattern(r"(?:n ?[/\\.]? ?a|not applicable)[./]?", re.IGNORECASE)
"""As a respondent spells it: N/a, Na or N/A with a full stop."""


def no_answers(cells: Iterable[str]) -> tuple[list[str], list[str]]:
    """The distinct cells of text that stand for no answer, and those that only may.

    A respondent's own spelling of N/A stands for none in a table that has the usual marks too.
    """
    short = _short(cells)
    marks, typed = _matching(_NO_ANSWER, short), _matching(_TYPED, short)
    if any(map(_has_letters, marks)):
        return list(dict.fromkeys([*marks, *typed])), []
    return marks, typed


def without_marks(attributes: Mapping[str, list[str]], name: str) -> tuple[dict[str, list[str]], list[str]]:
    """The attributes with each mark of a missing value as an empty cell, and a note if there were any."""
    found, marked = dict(attributes), dict[str, list[str]]()
    for label, cells in attributes.items():
        if marks := _marks_among(cells):
            marked[label], empty = marks, dict.fromkeys(marks, "")
            found[label] = [empty.get(cell, cell) for cell in cells]
    if not marked:
        return found, []
    labels = listed(marked, _NAMED)
    spellings = quoted(mark for marks in marked.values() for mark in marks)
    return found, [f"{name}: in {labels}, {spellings} is read as a missing value."]


def quoted(marks: Iterable[str]) -> str:
    """The first few, as in a sentence."""
    *others, last = [f"“{mark}”" for mark in dict.fromkeys(map(str.strip, marks))][:_NAMED]
    return f"{', '.join(others)} or {last}" if others else last


def _marks_among(cells: Sequence[str]) -> list[str]:
    """Empty too where they are plain NA among numbers, which is missing in any attribute and needs no note."""
    short = _short(cells)
    if not (marks := _matching(_MARK, short)):
        return []
    values = set(short).difference(marks)
    for doubtful, kind in _DOUBTFUL.items():
        if any(re.fullmatch(doubtful, mark.strip()) for mark in marks) and _matching(re.compile(kind), values):
            marks = [mark for mark in marks if not re.fullmatch(doubtful, mark.strip())]
    keys = set(map(name_key, marks))
    is_plain = keys <= MISSING and keys <= missing_among_numbers(set(map(name_key, set(cells))))
    return [] if is_plain else marks


def is_mark(cell: str) -> bool:
    return bool(_MARK.fullmatch(cell.strip()))


def _short(cells: Iterable[str]) -> list[str]:
    return [cell for cell in dict.fromkeys(cells) if len(cell) <= _LONGEST]


def _matching(pattern: re.Pattern[str], cells: Collection[str]) -> list[str]:
    return [cell for cell in cells if pattern.fullmatch(cell.strip())]


def _has_letters(cell: str) -> bool:
    return any(map(str.isalpha, cell))
