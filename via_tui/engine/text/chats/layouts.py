"""How each kind of chat begins a message: with a time and a name, in one order or the other."""

import re
from typing import NamedTuple

_MONTH = r"[^\W\d_]{3,10}+\.?"
_DAY = r"\d\d?(?:st|nd|rd|th|\.)?"
_WEEKDAY = r"(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day"
_IN_FIGURES = r"\d{1,4}[./-] ?\d\d?(?:[./-] ?\d{1,4})?\.?"
_SPELLED = rf"(?:{_WEEKDAY},? )?(?:{_DAY}[ -]{_MONTH},?[ -]\d{{2,4}}|{_MONTH} {_DAY},? \d{{4}})"
_RECENT = rf"Today|Yesterday|Heute|Gestern|Aujourd[’']hui|Hier|Hoy|Ayer|{_WEEKDAY}"
_DATE = rf"(?:{_IN_FIGURES}|{_SPELLED})"
_AT = r"(?:[,،]? {1,2}(?:(?:at|à|às|um|om|klo|kl\.|a las) )?|T)"
_HALF_OF_DAY = r"(?i: ?[ap]\.? ?m\b\.?| Uhr)"
_TIME = rf"(?:(?:[上下中]午|[晚早]上|凌晨|午[前後]|오[전후]) ?)?\d\d?(?:[:.h]| h )\d\d(?:[:.]\d\d)?{_HALF_OF_DAY}?"
_CLOCK = rf"\d\d?:\d\d(?::\d\d)?{_HALF_OF_DAY}?"
_DATED = rf"(?P<stamp>{_DATE}{_AT}{_TIME}|{_CLOCK}, {_DATE})"
_LATELY = rf"(?P<stamp>(?:{_DATE}|{_RECENT}){_AT}{_TIME})"
_PERHAPS_DATED = rf"(?P<stamp>(?:{_DATE}{_AT})?{_CLOCK})"
_TIME_OF_DAY = r"[^\d\n:\]-]{0,16}?"
"""Other languages' words for a.m. and p.m., such as "da manhã"."""

_NAME = r"(?P<name>[^\s:][^:\n]{0,79}?)"
_SENDER = rf"{_NAME} ?:(?!\S)"
_NICK = r"<[ @+%&~]?(?P<name>[^\s<>/]{1,40}+)>(?!\S)"
_OF_THE_SERVER = r"(?=(?:\*\*\*|\*|-!-|-->|<--|===|---) ++[\w\[])"
_FROM = r"(?<=:\d\d:\d\d) ++(?:From|Von|De) ++"
_RECIPIENT = r"(?: ++(?:[Tt]o|an|à|a|para) [^:\n]{1,100})?"
_END_OF_LINE = r":? *+$"

TIME_OR_NICK = re.compile(r"\d ?[:.h] ?\d\d|<")
"""Every head has one, so that a novel costs next to nothing."""
DIVIDER = re.compile(rf"\[?{_CLOCK}\]?|{_SPELLED}|{_WEEKDAY}, {_MONTH} {_DAY}|Today|Yesterday")
"""A line that an app shows between messages."""


class Layout(NamedTuple):
    pattern: str
    """It has the groups `stamp` and `name`. Where it matches with no name, the line is the app's own."""
    is_above: bool = False
    """The head is a line of its own, so that a title or a date line may look like one."""
    is_of_transcripts: bool = False
    """Transcripts are laid out so too, and only the app's own lines show that this is a chat."""
    is_unmistakable: bool = False

    @property
    def head(self) -> re.Pattern[str]:
        return re.compile(rf"^\u200e? *+{self.pattern}", re.MULTILINE)


LAYOUTS = (
    # [09:15] <ida> Hello
    Layout(rf"(?:\[?{_PERHAPS_DATED}\]? ++)?(?:{_NICK}|{_OF_THE_SERVER})"),
    # 09:15:02 From Ida to Everyone: Hello
    Layout(rf"{_PERHAPS_DATED}{_FROM}{_NAME}{_RECIPIENT} {{0,2}}:", is_unmistakable=True),
    # 03/02/2024, 09:15 - Ida: Hello
    Layout(rf"{_DATED}{_TIME_OF_DAY} [-–] (?:{_SENDER})?"),
    # [03/02/2024, 09:15:02] Ida: Hello
    Layout(rf"[\[(]{_DATED}{_TIME_OF_DAY}[\])] (?:{_SENDER})?"),
    # 2024-02-03 09:15 Ida: Hello
    Layout(rf"{_DATED}[:,]? ++(?![-–] )(?:{_SENDER})?"),
    # [03/02/2024 09:15] Ida
    Layout(rf"\[{_DATED}\] {_NAME}{_END_OF_LINE}", is_above=True),
    # Feb 3, 2024 9:15 AM, with Ida on the next line
    Layout(rf"{_DATED}\n{{1,2}}{_NAME}(?<![.?!]) *+$", is_above=True),
    # Ida — Today at 09:15
    Layout(rf"{_NAME}\s{{1,4}}—\s{{1,4}}(?P<stamp>(?:(?:{_DATE}|{_RECENT}){_AT})?{_TIME}) *+$", is_above=True),
    # Ida, [03.02.2024 09:15]
    Layout(rf"{_NAME}, \[{_DATED}\]{_END_OF_LINE}", is_above=True, is_unmistakable=True),
    # Ida  Feb 3rd, 2024 at 9:15 AM
    Layout(rf"{_NAME}(?:,| [-–])?\s{{1,4}}[\[(]?{_LATELY}[\])]?{_END_OF_LINE}", is_above=True),
    # 09:15:02 Ida: Hello
    Layout(rf"\[?(?P<stamp>{_CLOCK})\]? ++{_SENDER}", is_of_transcripts=True),
    # Ida  9:15 AM
    Layout(rf"{_NAME}\s{{1,4}}\[?(?P<stamp>{_CLOCK})\]? *+$", is_above=True, is_of_transcripts=True),
)
"""Of two that fit as many messages, the earlier is meant."""
