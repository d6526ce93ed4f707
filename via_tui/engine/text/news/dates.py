"""The dates of newspapers, in the languages in which the databases most often write them."""

import re
from contextlib import suppress
from datetime import date

from via_tui.engine.base.patterns import lazy_pattern

_MONTHS = (
    "january januar janvier januari enero gennaio janeiro",
    "february februar février februari febrero febbraio fevereiro",
    "march märz mars maart marzo março",
    "april avril abril aprile",
    "may mai mei mayo maggio maio",
    "june juni juin junio giugno junho",
    "july juli juillet julio luglio julho",
    "august août augustus agosto",
    "september sept septembre septiembre settembre setembro",
    "october oktober octobre octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december dezember décembre diciembre dicembre dezembro",
)
MONTH_NUMBERS = {
    spelling: number
    for number, names in enumerate(_MONTHS, 1)
    for name in names.split()
    for spelling in (name, name[:3])
}
_MONTH = rf"(?P<month>{'|'.join(MONTH_NUMBERS)})\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.)?"
_LAYOUTS = [
    lazy_pattern(rf"(?:[^\W\d]{{3,10}},? )??{layout}\b", re.IGNORECASE)
    for layout in (
        rf"{_MONTH} {_DAY},? (?P<year>\d{{4}})",
        rf"{_DAY} (?:de )?{_MONTH},? (?:de )?(?P<year>\d{{4}})",
        r"(?P<year>\d{4})-(?P<month>\d\d)-(?P<day>\d\d)",
        r"(?P<year>\d{4}) ?年 ?(?P<month>\d\d?) ?月 ?(?P<day>\d\d?) ?日",
        rf"{_MONTH},? (?P<year>\d{{4}})(?P<day>)",
    )
]


def iso_date(line: str) -> str | None:
    """The date with which a line begins, after any weekday, as YYYY-MM-DD. A month with no day is YYYY-MM."""
    for found in filter(None, (layout.match(line) for layout in _LAYOUTS)):
        with suppress(ValueError):
            month = MONTH_NUMBERS.get(found["month"].lower()) or int(found["month"])
            return date(int(found["year"]), month, int(found["day"] or 1)).isoformat()[: 10 if found["day"] else 7]
    return None
