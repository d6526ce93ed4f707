"""Which lines of a plain text may begin with a speaker's name.

Labels come in styles: "Anna:", "[Anna]", "HAMLET.", "Ham." and, beside a role such as Interviewer, a bare "Anna".
Before a time at the end of the line, a name may be anything that someone has typed for a screen name.
"""

import re
from functools import cache
from typing import NamedTuple

from via_tui.engine.language import Language
from via_tui.engine.text.document import speaker_key
from via_tui.engine.text.heading_words import heading_words
from via_tui.engine.text.letters import CAPITALS, SMALL_LETTERS
from via_tui.engine.text.numerals import number_of
from via_tui.engine.text.transcripts.times import CLOCK, STAMP

_BIG, _SMALL = "[<capitals>]", "[<small><accents>]"
"""`_patterns` fills in the letters."""
_PRONOUNS = r"(?i:s?he|they) ?/ ?(?i:her|him|them|they|s?he)\b(?:/\w{1,6})?"
_SHORTENED = rf"(?>(?:(?:{_BIG}[A-Za-z]{{0,5}}+|mrs?|ms|dr|prof|[a-z])\.){{1,3}})"
_WORD = rf"(?!{_PRONOUNS})(?>{_SHORTENED}[\w<accents>'’-]{{0,24}}+|[^\W_][\w<accents>'’-]{{0,24}}+)(?!:\d)"
_NAME = rf"(?P<name>{_WORD}(?:(?:,? | ?[&/|] ?| #| [-–] ){_WORD}){{0,8}})"
_CAPITALS = rf"{_BIG}[<capitals><accents>'’-]{{1,24}}+(?![^\W_])"
_PROPER = rf"(?:O['’]|Ma?c)?{_BIG}(?>{_SMALL}{{1,14}})(?:-{_BIG}(?>{_SMALL}{{1,14}}))?"
_MISTER = r"(?:Mrs?|Ms|Dr)\. "
_REMARK = r",? ?[\[(][^\[\]()\n]{1,120}+[\])]"
_ASIDE = rf"(?P<aside>{_REMARK})?"
_ABOUT = rf"(?P<aside>(?:(?!,? ?{STAMP}){_REMARK}){{1,2}}(?:, [A-Z][^:\na-z]{{1,80}}+)?|[ ,|-]{{1,3}}{_PRONOUNS})?"
"""What follows a name and is no part of it: "(she/her)", "(sadly)", "(D-OH), COMMITTEE CHAIR"."""
_BEFORE = rf"(?:>> ?)?(?P<time>{STAMP}[ -]{{0,4}})?"
_AFTER_COLON = rf"(?: {{1,8}}+(?P<after>[\[(]{CLOCK}[\])]|{CLOCK}(?=$|  )))?"
_STYLES = {
    "colon": rf"(?=.*[:：]){_BEFORE}[_*]{{0,2}}{_NAME}[_*]{{0,2}}{_ABOUT}"
    rf"(?:(?P<later>(?: {{1,8}}+(?:[-|] )?|(?=[\[(])){STAMP})(?::|$|(?=  ))| ?[:：](?![\d/:]){_AFTER_COLON}"
    rf"|(?(time)$(?!\n++ *+{STAMP})|(?!)))",
    "bracket": rf"{_BEFORE}[\[<]{_NAME}{_ABOUT}:?[\]>](?P<later> {{1,8}}+{STAMP})?(?: ?:|(?!\S))",
    "capitals": rf"[_*]{{0,2}}(?P<name>(?:\d\.? ?)?(?:(?:MRS?|MS|DR|ST)\. )?{_CAPITALS}"
    rf"(?:(?: | and |, | ?[&/] ?){_CAPITALS}){{0,4}}(?: \d)?)[_*]{{0,2}}{_ASIDE}"
    rf"(?:\.(?![\w.]{{2}})|$|(?= ++(?:[\[(]|[‘’'\"“]? ?(?:{_BIG}['’]?{_SMALL}|[AIO]\b))))",
    "stop": rf"[_*]{{0,2}}(?P<name>(?:{_MISTER}|{_PROPER} )(?:Mc)?(?![IVX]++\.){_CAPITALS}"
    rf"|(?:\d\.? |{_MISTER})?{_PROPER}(?: {_PROPER}){{0,2}}|[QA])"
    rf"[_*]{{0,2}}{_ASIDE}\.(?![^\s_*])",
    "bare": rf"(?P<name>{_WORD}(?: {_WORD}){{0,4}}){_ABOUT}(?:$| [-–—](?= ))",
    "timed": rf"(?=.*:\d)(?P<name>[^\s:][^:\n]{{0,79}}?)(?<![ .,:]){_ASIDE}(?P<later> {{1,8}}+{STAMP}):?$",
}
_WITH_COMMA = rf"(?P<name>{_CAPITALS}(?: {_CAPITALS}){{0,3}})(?P<aside>, _?{_SMALL}[^.?!\n]{{0,80}}\._?)"
"""French and Italian plays set a direction off by a comma: "ÉLISE, à part."."""
_BEFORE_A_COLON = re.compile("[\xa0\u202f\u2009](?=:)")
MARKED_STYLES = ("colon", "bracket")
"""In these a mark sets the name apart, so that it may be in small letters."""

_ROLE = re.compile(
    r"(?:interviewe[re]|respondent|participant|moderator|facilitator|researcher|informant|speaker|host)"
    r"(?: \w+|[ _]?#?\d+)?"
    r"|(?:unknown|unidentified|audience|male|female)(?: \w+)? (?:speaker|member|voice|participant|male|female)(?: \d+)?"
    r"|q|question|int|[prsiq] ?\d{1,3}"
)
"""Matches the names of speakers that occur only in transcripts."""
_ORDINAL = re.compile(r"(?:first|second|third)(?: \S+){1,4}")
_COUNTED = """act scene chapter book part section article canto volume letter page figure fig table step item day verse
song sonnet note footnote example problem theorem"""
"""Words that are not a speaker when a number follows, as in "Act 2"."""
_FIELDS = """note notes re cc bcc from to sent subject date time place location venue title author by source sources
duration length file email phone tel address name age topic summary abstract keywords example examples warning
caution tip hint important update edit todo action actions decision agenda present apologies status result results
method methods ingredients directions problem solution pros cons definition proof theorem act scene verse song sonnet
contents introduction conclusion preface induction curtain end finis enter exit exeunt yes no well oh ah ay so okay
ok right now look listen but and then why what good thanks monday tuesday wednesday thursday friday saturday sunday
first firstly secondly thirdly finally lastly attendees"""
_REMARKS = re.compile(
    r"\b(?:applau|laugh|chuckl|music|inaudible|unintelligible|indistinct|unclear|crosstalk|pause|silence|cheer|sigh"
    r"|cough|noise|aside|enter|exit|exeunt|illustration|sidenote|footnote|chorus|bridge|intro|outro|sic)"
    r"(?:s|se|es|ed|ing|ter)?\b"
)
"""What stands in brackets and is no one's name."""
_OF_SENTENCES = """i you he she it we they me him us them my your his her its our their this that these those there here
is are was were be been am has have had do does did as about until till before after
around if or but so not like what which who how why when said says say asked asks wrote writes replied answered added
continued follows following thus namely viz example"""
NOT_SPEAKERS = frozenset([*_FIELDS.split(), "p s", "n b", "the end"])
_NOT_NUMBERED_SPEAKERS = frozenset(_COUNTED.split())
_SENTENCE_WORDS = frozenset(_OF_SENTENCES.split())
_ABBREVIATIONS = frozenset(("mr", "mrs", "ms", "dr", "st"))
"""These count as a speaker only before a colon, where they are initials."""
_LINKS = frozenset("and of the de van von der den del da du dos la le di el al bin ibn".split())  # noqa: SIM905
_WITHIN_NAMES = frozenset(("a", "an", "at", "in", "on", "by", "for", "from", "to", "with"))
"""As in "Minister for Health". No name begins or ends with one."""
_OF_DIARIES = "morning afternoon evening night breakfast lunch dinner today yesterday"
_COMMON_WORDS = _SENTENCE_WORDS.union(_WITHIN_NAMES, _OF_DIARIES.split(), ("the", "and", "of", "chapter"))
_LONGEST_SMALL_NAME = 4


class Label(NamedTuple):
    """A speaker's name at the start of a line. `start`, `name_stop` and `stop` are offsets in the body."""

    start: int
    name_stop: int
    stop: int
    """The end of the whole label. A stage direction may stand between `name_stop` and `stop`."""
    name: str
    key: str
    style: str
    of_transcript: bool
    shape: tuple[int, bool, bool]
    """Its indent, whether a blank line comes before it, and whether it is in capitals."""
    after: str
    """The last character of the text before it."""
    timed: bool = False
    doubtful: bool = False
    """Only other labels can show that this is one: it has a word in small letters, or nothing sets it apart."""

    @property
    def interrupts(self) -> bool:
        """Whether it is probably the middle of a sentence that wrapped onto a new line."""
        return not self.shape[1] and (self.after.islower() or self.after == ",")


def candidates(body: str, language: Language) -> list[list[Label]]:
    """The possible speaker labels, in one list for each style."""
    body = with_plain_spaces(body)
    return [
        in_language(sorted(label for one in patterns for label in _labels(one, body, style)), language)
        for style, patterns in _patterns(is_english=language.is_english).items()
    ]


@cache
def _patterns(is_english: bool) -> dict[str, list[re.Pattern[str]]]:
    """English goes without the letters of other scripts, which are slow to compile."""
    letters = ("A-ZÀ-ÖØ-Þ", "a-z", "") if is_english else (CAPITALS, SMALL_LETTERS, "\u0300-\u036f")

    def compiled(pattern: str) -> re.Pattern[str]:
        for blank, these in zip(("<capitals>", "<small>", "<accents>"), letters, strict=True):
            pattern = pattern.replace(blank, these)
        return re.compile(rf"^(?P<indent> *+){pattern}", re.MULTILINE)

    patterns = {style: [compiled(pattern)] for style, pattern in _STYLES.items()}
    if not is_english:
        patterns["capitals"].append(compiled(_WITH_COMMA))
    return patterns


def _labels(pattern: re.Pattern[str], body: str, style: str) -> list[Label]:
    return [label for found in pattern.finditer(body) if (label := _label(found, style))]


def with_plain_spaces(text: str) -> str:
    """French sets a colon off by a space that does not break."""
    return _BEFORE_A_COLON.sub(" ", text) if "\xa0" in text or "\u202f" in text or "\u2009" in text else text


def in_language(labels: list[Label], language: Language) -> list[Label]:
    """Without those that the language shows to be no names, such as "Er sagte". Its roles are marked as such."""
    rules = language.reading
    if not rules.roles:
        return labels
    kept = []
    for label in labels:
        first, *others = re.split("[ ']", label.key)
        small = [word for word in re.split("[ '’]", label.name) if word.islower()]
        if first.rstrip("_#0123456789") in rules.roles and len(others) < 2 and rules.sentence_words.isdisjoint(others):
            kept.append(label._replace(of_transcript=True, doubtful=False))
        elif rules.sentence_words.isdisjoint(small) and not _is_own_field(label, language):
            kept.append(label)
    return kept


def _is_own_field(label: Label, language: Language) -> bool:
    """As in "Betreff", "Pause" or "Szene 2". A single letter is a speaker's initial."""
    own, rules = heading_words(language).own_number(label.name), language.reading
    is_division = own is not None and own[0] in rules.divisions
    return is_division or (len(label.key) > 1 and (label.key in rules.not_speakers or label.key in rules.remarks))


def is_new(label: Label, body: str) -> bool:
    """Whether release 0.2 may have missed it, for a no-break space or for a letter that English lacks."""
    written = body[label.start : label.stop]
    has_new_letter = label.style in ("stop", "recurring") and not label.name.isascii()
    return has_new_letter or written != with_plain_spaces(written)


def label_of(line: str, *styles: str) -> Label | None:
    """The label with which one line begins, in the first of these styles that gives one."""
    patterns, line = _patterns(is_english=True), with_plain_spaces(line)
    found = ((patterns[style][0].match(line), style) for style in styles)
    return next((label for match, style in found if match and (label := _label(match, style))), None)


def is_of_a_sentence(name: str) -> bool:
    """Whether it reads like "He said" or "for example", rather than like a name."""
    words = name.replace("’", "'").split()
    small = [word for word in words if word.islower() and word not in _LINKS]
    return bool(small) and (
        len(small) > _LONGEST_SMALL_NAME
        or not _WITHIN_NAMES.isdisjoint((words[0].lower(), words[-1]))
        or any(word.partition("'")[0].strip(",.") in _SENTENCE_WORDS for word in (*small, words[0].lower()))
    )


def is_role(key: str) -> bool:
    return bool(_ROLE.fullmatch(key))


def is_common_word(word: str) -> bool:
    """I and A are not, since they stand for speakers too."""
    return len(word) > 1 and word.lower() in _COMMON_WORDS


def could_be_a_name(name: str) -> bool:
    """Whether it is neither a field, a remark, a time of day nor a piece of a sentence."""
    key, words = speaker_key(name), name.split()
    is_common = "." not in name and is_common_word(words[0])
    has_small_word = any(word.islower() and word not in _LINKS for word in words[1:])
    return is_role(key) or not (is_common or has_small_word or _is_no_name(name, key, "bracket"))


def _label(found: re.Match[str], style: str) -> Label | None:
    name, parts = found["name"], found.groupdict()
    aside = parts["aside"] or ""
    role = is_role(speaker_key(name))
    if aside.strip(" ()[]").isdecimal() and (role or len(aside.strip()) == len("(2)")):  # Not an age.
        name, aside = name + aside, ""
    key = speaker_key(name)
    timed = bool(parts.get("time") or parts.get("later") or parts.get("after"))
    # A time before a name vouches for it only if a colon follows.
    unmarked = style == "bare" or (style == "colon" and found.end() in (found.end("name"), found.end("aside")))
    if is_of_a_sentence(name) if style == "timed" else _is_no_name(name, key, style):
        return None
    if unmarked and name.endswith(".") and not name.endswith(("Jr.", "Sr.")) and len(key.split()[-1]) > 1:
        return None
    small = not role and any(word.islower() and word not in _LINKS for word in name.split())
    small = small and style != "timed" and (unmarked or not _ORDINAL.fullmatch(key))
    if small and (style not in MARKED_STYLES or unmarked or (is_of_a_sentence(name) and not parts["time"])):
        return None
    doubtful = not role and (unmarked or (small and not parts.get("time")))
    before = found.string[max(0, found.start() - 8) : found.start()]
    shape = (len(found["indent"]), before.endswith("\n\n") or not before, name.isupper())
    name_stop = found.start("aside") if aside else found.end()
    spans = (found.start(), name_stop, found.end())
    label = Label(*spans, name, key, style, role or timed, shape, before.rstrip()[-1:], timed, doubtful)
    return None if style == "stop" and label.interrupts else label


def _is_no_name(name: str, key: str, style: str) -> bool:
    words = key.split()
    numbered = len(words) > 1 and number_of(words[1].rstrip(",")) is not None
    if key in NOT_SPEAKERS or (numbered and words[0] in _NOT_NUMBERED_SPEAKERS):
        return True
    if (key in _ABBREVIATIONS and style != "colon") or (style == "bracket" and _REMARKS.search(key)):
        return True
    if any(word.endswith(".") and word[:-1].lower() in NOT_SPEAKERS for word in name.split()[:1]):
        return True  # "Yes. Remember:"
    return not any(map(str.isalpha, name)) or (len(key) > 1 and name.isupper() and set(key) <= set("ivx"))
