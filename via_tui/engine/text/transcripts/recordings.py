"""Reads a text that is cut into timed cues, whichever program wrote it."""

from collections.abc import Sequence
from dataclasses import replace

from via_tui.engine.base.messages import cut_short
from via_tui.engine.text.chats.reading import read_chat
from via_tui.engine.text.document import Document, ReadingOptions
from via_tui.engine.text.transcripts.captions import stamped_cues, timed_cues
from via_tui.engine.text.transcripts.cue_speakers import with_named_speakers
from via_tui.engine.text.transcripts.cues import Cue, from_cues
from via_tui.engine.text.transcripts.rolling import without_repeats
from via_tui.engine.text.transcripts.spelled_times import spelled_cues, without_spelled_times
from via_tui.engine.text.transcripts.talkbank import read_talkbank

_LATEST_START = 60
_READ = "Read as a recording's cues, and cited by time."
_UNCOUNTED = " Speakers' names and remarks such as [music] are not counted. To count them, set the kind to prose."


def read_cues(cues: Sequence[Cue], title: str, options: ReadingOptions) -> Document:
    """The first cue holds what stands before the first time, and is left out."""
    once = [cues[0], *without_repeats(cues[1:])]
    notes = [_READ + _UNCOUNTED if options.kind is None else _READ]
    if once != list(cues):
        notes.append("The captions roll: a line that is shown again is counted once.")
    if options.kind in ("prose", "verse"):
        once = [cue._replace(speaker=None) for cue in once]
    else:
        once, doubts = with_named_speakers(once, options.speaker_pattern)
        notes += doubts
    if opening := " ".join(once[0].lines):
        notes.append(f"What stands before the first time was left out: “{cut_short(opening, 60)}”.")
    return from_cues(once[1:], title, options, notes)


def as_recording(document: Document, options: ReadingOptions) -> Document | None:
    """A text that was read in another format, read again if it turns out to be made of cues or of messages."""
    body, title = document.body, document.title
    if cues := timed_cues(body):
        return read_cues(cues, title, options)
    if options.speaker_pattern or options.kind not in (None, "speech"):
        return _as_stamped(document, options)
    if cues := spelled_cues(body):
        return replace(read_cues(cues, title, options), was_read_otherwise=True)
    # The general rule for labels takes "Ida — Today at 9:15" for a name and its speech.
    speakers = [] if document.was_read_otherwise else [turn.speaker for turn in document.turns]
    again = read_talkbank(body, title, options) or read_chat(body, title, options, speakers)
    return again or _as_stamped(document, options)


def _as_stamped(document: Document, options: ReadingOptions) -> Document | None:
    # Answers such as "Yeah." may have been taken for the persons of a play.
    is_settled = (document.turns and document.kind == "speech") or options.kind in ("prose", "verse", "play")
    if is_settled or not (cues := stamped_cues(document.body)):
        return None
    spoken = without_spelled_times(cues)
    recording = read_cues(spoken, document.title, options)
    recording = replace(recording, was_read_otherwise=recording.was_read_otherwise or spoken != cues)
    # With no speakers, times that do not start from nothing may be those of a diary or a timetable.
    return recording if recording.turns or cues[1].start < _LATEST_START else None


def is_recording(document: Document) -> bool:
    return any(note.startswith(_READ) for note in document.notes)
