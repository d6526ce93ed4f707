"""Reads a chat: finds its layout, and keeps what each member typed."""

import re
from collections import Counter
from collections.abc import Container, Sequence

from via_tui.engine.text.chats import app_lines
from via_tui.engine.text.chats.layouts import DIVIDER, LAYOUTS, TIME_OR_NICK, Layout
from via_tui.engine.text.document import Document, ReadingOptions, clean_title, speaker_key
from via_tui.engine.text.speaker_labels import NOT_SPEAKERS, is_of_a_sentence
from via_tui.engine.text.transcripts.utterances import Utterance, from_utterances

Heads = Sequence[re.Match[str]]

_LONGEST_OPENING, _LONGEST_USUAL_MESSAGE = 3000, 1500
_ODD_SPACES = re.compile("[\t\xa0\u2009\u202f]")
_RIGHT_TO_LEFT = "\u200f"
_OF_LOGS = "info debug error warn fatal trace critical posted updated published created modified edited start"
_NO_MEMBERS = NOT_SPEAKERS.union(_OF_LOGS.split())
_READ = "Read as a chat: names and times are not counted. If it is not one, set the kind to prose."
_LEFT_OUT = "The app's own notices, such as those of media, deletions, edits and new members, were left out: {:,}."


def read_chat(content: str, title: str, options: ReadingOptions, found_speakers: Sequence[str] = ()) -> Document | None:
    """None for any other text, and where `found_speakers` has each message's sender and nothing is to be left out."""
    opening = _evened(content[:_LONGEST_OPENING])
    hopeful = [layout for layout in LAYOUTS if layout.head.search(opening)] if TIME_OR_NICK.search(opening) else []
    if not hopeful or options.speaker_pattern or options.kind not in (None, "speech"):
        return None
    content = _evened(content)
    fitting = [(layout, heads) for layout in hopeful if _is_chat(layout, heads := [*layout.head.finditer(content)])]
    if not fitting:
        return None
    layout, heads = max(fitting, key=lambda pair: sum(bool(_sender(head)) for head in pair[1]))
    messages, notices = _messages(layout, heads)
    if not notices and [message.speaker for message in messages] == list(found_speakers):
        return None
    notes = [_READ, _LEFT_OUT.format(notices)] if notices else [_READ]
    preamble = Utterance("", content[: heads[0].start()].split("\n"))
    return from_utterances([preamble, *messages], title, options, notes)


def _evened(content: str) -> str:
    return _ODD_SPACES.sub(" ", content).replace(_RIGHT_TO_LEFT, "")


def _sender(head: re.Match[str]) -> str:
    """WhatsApp puts ~ before someone who is not among the contacts."""
    name = clean_title(head["name"] or "").lstrip("~ ")
    return "" if app_lines.is_event_with_a_colon(name) else name


def _is_chat(layout: Layout, heads: Heads) -> bool:
    senders = Counter(filter(None, map(_sender, heads)))
    if senders.total() < 2 or not _fill_the_text(heads):
        return False
    if layout.is_unmistakable or (not layout.is_of_transcripts and _are_members(layout, senders, len(heads))):
        return True
    return senders.total() > len(senders) and app_lines.has_sign_of_an_app(heads[0].string)


def _fill_the_text(heads: Heads) -> bool:
    """An essay may quote a few messages. With no times, as in a manual's list of <keys>, each line must be one."""
    content, size = heads[0].string, len(heads[0].string)
    if not any(head["stamp"] for head in heads) and len(heads) < 0.8 * sum(map(bool, content.split("\n"))):
        return False
    if heads[0]["stamp"] and not content[: heads[0].start()].strip():  # An export, however long its messages.
        return True
    after = size - heads[-1].end()
    return size < _LONGEST_USUAL_MESSAGE * len(heads) and after < max(_LONGEST_USUAL_MESSAGE, size // 2)


def _are_members(layout: Layout, senders: Counter[str], heads: int) -> bool:
    """Whether people write most of it, as they do not in a diary or a program's log."""
    members = {name: count for name, count in senders.items() if _is_member(name, layout)}
    sent, recurring = sum(members.values()), sum(count for count in members.values() if count > 1)
    is_alone = len(members) < 2 and (layout.is_above or sent < heads)
    if is_alone or 2 * sent <= senders.total() or 2 * sent < heads:
        return False
    are_names = not layout.is_above and all(name.istitle() or name.startswith("+") for name in members)
    return are_names or 2 * recurring >= sent


def _is_member(name: str, layout: Layout) -> bool:
    """Before a colon, a name may be whatever stands in an address book."""
    first, *_ = speaker_key(name).split() or [""]
    return first.strip("[]") not in _NO_MEMBERS and not (layout.is_above and is_of_a_sentence(name))


def _messages(layout: Layout, heads: Heads) -> tuple[list[Utterance], int]:
    """The messages in which something was typed, and the number of the app's notices."""
    content, senders = heads[0].string, list(map(_sender, heads))
    stops = [*(head.start() for head in heads[1:]), len(content)]
    members, messages, notices = set(senders), [], 0
    for head, sender, stop in zip(heads, senders, stops, strict=True):
        lines = [line.strip() for line in content[head.end() : stop].split("\n") if line.strip()]
        if layout.is_above:
            lines[1:] = [line for line in lines[1:] if not DIVIDER.fullmatch(line)]
        kept = _typed(lines, members, head[0].startswith(app_lines.OWN_MARK)) if sender else []
        notices += kept != lines
        if kept:
            messages.append(Utterance(sender, kept, clean_title(head["stamp"] or "")))
    return messages, notices


def _typed(lines: list[str], members: Container[str], has_attachment: bool) -> list[str]:
    if len(lines) == 1 and app_lines.is_event(lines[0], members):
        return []
    return [kept for line in lines if (kept := app_lines.typed(line, has_attachment))]
