"""The lines that begin with something like a name, each with the punctuation that frames it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from via_tui.engine.text.document import speaker_key
from via_tui.engine.text.letters import CAPITALS, SMALL_LETTERS
from via_tui.engine.text.speaker_labels import Label, could_be_a_name
from via_tui.engine.text.transcripts.replies import has_only_reply_words
from via_tui.engine.text.transcripts.times import CLOCK

_STAMP = rf"[\[({{<#]{{0,2}}{CLOCK}[\])}}>#]{{0,2}}"
_BEFORE = rf"^(?P<indent> *+)(?P<number>\d{{1,4}}[.)]? ++)?(?P<time>{_STAMP} ++(?:[-–] )?)?"
_WORD = r"[^\W_]{1,24}+(?>(?:[_'’-][^\W_]{1,24}+){0,2})"
_CAPITAL = f"[{CAPITALS}]"
_INITIALS = rf"{_CAPITAL}\.(?: ?{_CAPITAL}\.){{0,3}}"
_SEVERAL_INITIALS = rf"(?:{_CAPITAL}\.){{1,3}}{_CAPITAL}\.?|{_CAPITAL}\. {_INITIALS}"
_NAME = rf"(?:{_INITIALS}(?: {_WORD})?|(?:(?:Mrs?|Ms|Dr|Prof)\. )?{_WORD}(?: {_WORD}){{0,3}})"
_ASIDE = r"(?P<aside> ?[\[(][^\[\]()\n]{1,60}+[\])])?"
_OPENER = r"(?P<opener>[-–—•*_\[({<«|/=~#@>]{0,3}+) ?"
_CLOSER = r" {0,8}+(?P<closer>\.[-–—]|[-–—•*_\])}>»|/=~#:;→]{1,3}+)"
_SPEECH = rf"(?=[{CAPITALS}“\"‘(\[¿¡])"
_WAYS = (
    rf"{_OPENER}(?P<name>{_NAME}){_ASIDE}{_CLOSER}(?:(?!\S)|{_SPEECH}(?!.[-–—]))",  # {Ida}, Ida –, **Ida**, Ida>
    rf"(?=.(?P<closer>\.))(?P<opener>)(?P<name>{_SEVERAL_INITIALS})(?!\S)",  # I.V.
    r"(?P<opener>)(?P<name>[A-ZА-Я]|[A-ZА-Я]{1,3}\d{1,3})(?P<closer>\.)(?!\S)",  # R., P1.
    rf"(?P<opener>[@#])(?P<name>{_WORD})(?P<closer>)(?= )",  # @ida
    rf"(?P<opener>)(?P<name>{_WORD})(?P<closer> ) *+{_SPEECH}",  # Ida, and a tab that has become a space
    rf"(?P<opener>)(?P<name>{_WORD} {_WORD})(?P<closer> ) *+{_SPEECH}",
    rf"(?P<opener>)(?P<name>{_NAME})(?=(?P<closer>\n))",
)
_DASHES = re.compile("[-–—]+")
_SMALL_LETTER = re.compile(f" *+[{SMALL_LETTERS}]")


class Frame(NamedTuple):
    before: str
    after: str
    words: int = 0
    """The number of words in the name, where only a space shows its end."""

    @property
    def is_marked(self) -> bool:
        return not self.after.isspace()

    @property
    def is_alone(self) -> bool:
        """The name has a line of its own."""
        return self.after == "\n"

    @property
    def encloses(self) -> bool:
        return self.before.endswith(("{", "[", "<", "«"))

    @property
    def may_begin_a_name(self) -> bool:
        return self.after in (" ", ".")


def framed_labels(body: str) -> Iterator[tuple[Frame, Label]]:
    """A line may be read in several frames. Each line comes once in a frame, though not all in order."""
    seen = set()
    for way in _WAYS:
        for found in re.finditer(_BEFORE + way, body, re.MULTILINE):
            frame = _frame(found)
            if (frame, found.start()) not in seen and _is_name(found["name"], frame):
                seen.add((frame, found.start()))
                yield frame, _label(found)


def _frame(found: re.Match[str]) -> Frame:
    """Typists mix their dashes. A number before the name counts the turns or the lines."""
    before = ("1" if found["number"] else "") + ("0:00" if found["time"] else "") + found["opener"]
    words = len(found["name"].split()) if found["closer"] == " " else 0
    return Frame(_DASHES.sub("-", before), _DASHES.sub("-", found["closer"]), words)


def _is_name(name: str, frame: Frame) -> bool:
    is_nick = bool(frame.before or frame.after in (">", "-")) and len(name) > 1 and " " not in name
    return could_be_a_name(name) and (is_nick or not name[0].islower()) and not has_only_reply_words(name)


def _label(found: re.Match[str]) -> Label:
    """It is doubtful if a sentence seems to run into it or on from it."""
    name, body = found["name"], found.string
    before = body[max(0, found.start() - 8) : found.start()]
    shape = (len(found["indent"]), before.endswith("\n\n") or not before, name.isupper())
    name_stop = found.start("aside") if found.groupdict().get("aside") else found.end()
    spans = (found.start(), name_stop, found.end())
    label = Label(*spans, name, speaker_key(name), "recurring", False, shape, before.rstrip()[-1:], bool(found["time"]))
    runs_on = label.interrupts or bool(_SMALL_LETTER.match(body, found.end()))
    return label._replace(doubtful=runs_on and not found["opener"])
