"""A text cut into the passages that themes code, and each passage into sentences."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Literal

import numpy as np

from via_tui.engine.base.arrays import Flags, Ints, distinct, flags, middle
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.results import kept
from via_tui.engine.text.identity import fingerprints
from via_tui.engine.text.model import Text
from via_tui.engine.text.passage_ids import owners, passage_ids, wording_in, wording_of

PassageUnit = Literal["auto", "sentence", "paragraph", "document"]
UNITS: dict[PassageUnit, str] = {
    "auto": "short documents, turns, speeches, stanzas or paragraphs, with long ones cut",
    "sentence": "each sentence",
    "paragraph": "each paragraph or stanza",
    "document": "each row, file or section",
}
FIELDS = ("passage", "section", "paragraph", "location", "text")
SHORT_DOCUMENT = 150
"""In words, like all sizes here. Documents are passages if half of them are no longer than this."""
LONGEST_PASSAGE, PART = 250, 125
"""With the unit `auto`, a longer passage is cut into parts of about this size."""
LONGEST_VERSE, VERSE_PART = 120, 60
LONGEST_SENTENCE = 80
"""The model reads a longer one in equal pieces."""


class Passages:
    """The passages are in the text's order, and every word is in one. `starts` and `stops` are positions."""

    def __init__(self, text: Text, unit: PassageUnit) -> None:
        self.text, self.unit = text, unit
        self.starts = _starts(text, unit)
        self.stops: Ints = np.append(self.starts[1:], len(text))[: len(self.starts)]

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def ids(self) -> list[str]:
        return self.text.slot.under("passages", self.unit).keep(self._new_ids)

    def _new_ids(self) -> list[str]:
        of_sections = owners(fingerprints(self.text))
        return passage_ids(self.texts(), (of_sections[section] for section in self.sections.tolist()))

    @cached_property
    def numbers(self) -> dict[str, int]:
        """The place of each passage, by its id."""
        return dict(zip(self.ids, range(len(self)), strict=True))

    def require(self, id_: str) -> int:
        if (number := self.numbers.get(id_.strip().lower())) is None:
            raise ViaError(f'{self.text.title} has no passage "{id_[:40]}" with the unit {self.unit}.')
        return number

    @cached_property
    def wordings(self) -> Ints:
        """For each passage, the number of the first one that has the same words."""
        return np.array([self._firsts[wording_in(id_)] for id_ in self.ids], dtype=np.int32)

    @cached_property
    def _firsts(self) -> dict[str, int]:
        return {wording_in(self.ids[at]): at for at in reversed(range(len(self)))}

    def worded_like(self, texts: Iterable[str]) -> Flags:
        """Whether each passage has the same words as one of these texts."""
        return np.isin(self.wordings, [self._firsts.get(wording_of(text), -1) for text in texts])

    @cached_property
    def sections(self) -> Ints:
        """For each passage, an index into the text's sections."""
        return np.searchsorted([section.start for section in self.text.sections], self.starts, "right") - 1

    @cached_property
    def is_document(self) -> Flags:
        """Whether each passage is all of its section."""
        is_alone: Flags = np.bincount(self.sections)[self.sections] == 1
        return is_alone

    def at(self, positions: Ints) -> Ints:
        """The passage that holds each of these words."""
        return self.starts.searchsorted(positions, "right") - 1

    def holder(self, position: int) -> int:
        """The passage that holds one word."""
        return bisect(self.starts, position) - 1

    def holding(self, positions: Ints) -> Flags:
        """Whether each passage holds any of these words."""
        return flags(len(self), self.at(positions))

    def texts(self, numbers: Ints | None = None) -> list[str]:
        """The text of these passages, or of all. Verse keeps its lines."""
        spans = self.spans if numbers is None else self.spans[numbers]
        return [cut_out(self.text, start, stop) for start, stop in spans.tolist()]

    def described(self, numbers: Ints) -> Iterator[tuple[str, int, int, str, str]]:
        """The FIELDS of each of these passages."""
        text, starts = self.text, self.starts[numbers]
        return zip(
            (self.ids[number] for number in numbers.tolist()),
            text.section_of[starts].tolist(),
            text.paragraph_of[starts].tolist(),
            map(text.location, starts.tolist()),
            self.texts(numbers),
            strict=True,
        )

    @cached_property
    def spans(self) -> Ints:
        """In shape (passages, 2): the offsets of each, with its punctuation."""
        return _spans(self.text, self.starts)

    @cached_property
    def sentence_starts(self) -> Ints:
        """Where the pieces begin that the model reads. None reaches over the end of a passage."""
        starts = distinct(np.concatenate([self.starts, self.text.sentence_starts]))
        return _cut(starts, len(self.text), np.arange(len(self.text)), LONGEST_SENTENCE, LONGEST_SENTENCE)

    @cached_property
    def first_sentences(self) -> Ints:
        """For each passage, an index into `sentence_starts`."""
        return self.sentence_starts.searchsorted(self.starts)

    @cached_property
    def sentences(self) -> list[str]:
        return [_on_one_line(self.text.body[start:stop]) for start, stop in self.sentence_spans.tolist()]

    @cached_property
    def sentence_spans(self) -> Ints:
        return _spans(self.text, self.sentence_starts)

    def sentences_in(self, number: int) -> slice:
        """A passage's indices into `sentence_starts`."""
        is_last = number + 1 == len(self)
        return slice(int(self.first_sentences[number]), None if is_last else int(self.first_sentences[number + 1]))

    def sentences_of(self, number: int) -> list[str]:
        return self.sentences[self.sentences_in(number)]


@kept(2)
def passages_of(text: Text, unit: PassageUnit) -> Passages:
    return Passages(text, unit)


def keeps_lines(text: Text) -> bool:
    return text.kind in ("verse", "play")


def cut_out(text: Text, start: int, stop: int) -> str:
    """The text between two offsets, with single spaces. Verse keeps its lines."""
    if keeps_lines(text):
        return "\n".join(filter(None, map(_on_one_line, text.body[start:stop].splitlines())))
    return _on_one_line(text.body[start:stop])


def _on_one_line(words: str) -> str:
    return " ".join(words.split())


def _starts(text: Text, unit: PassageUnit) -> Ints:
    documents = np.array([section.start for section in text.sections if section.words], dtype=np.int32)
    if unit == "document":
        return documents
    if unit == "paragraph":
        return text.paragraph_starts
    if unit == "sentence":
        return text.sentence_starts
    starts = _natural_starts(text, documents)
    longest, part = (LONGEST_VERSE, VERSE_PART) if text.kind == "verse" else (LONGEST_PASSAGE, PART)
    for places in (text.paragraph_starts, text.sentence_starts):
        starts = _cut(starts, len(text), places, longest, part)
    return _cut(starts, len(text), np.arange(len(text)), 2 * longest, part)  # Captions may have no punctuation.


def _natural_starts(text: Text, documents: Ints) -> Ints:
    """Where the turns or speeches begin, or else the short documents, or else the paragraphs or stanzas."""
    if turns := text.document.turns:
        bounds = text.starts.searchsorted([offset for turn in turns for offset in (turn.start, turn.stop)])
        unspoken = text.paragraph_starts[text.speaker_of[text.paragraph_starts] < 0]
        return distinct(np.concatenate([text.chapter_starts, unspoken, bounds[bounds < len(text)]]))
    if text.has_documents and len(documents) and middle(np.diff(documents, append=len(text))) <= SHORT_DOCUMENT:
        return documents
    return text.paragraph_starts


def _cut(starts: Ints, end: int, places: Ints, longest: int, part: int) -> Ints:
    """`starts`, with each stretch over `longest` cut at those of `places` that come nearest to equal parts."""
    sizes, cuts = np.diff(starts, append=end), [starts]
    for start, size in zip(starts[sizes > longest].tolist(), sizes[sizes > longest].tolist(), strict=True):
        first, last = places.searchsorted(np.array([start + 1, start + size], dtype=places.dtype))
        if len(inside := places[first:last]):
            parts = -(-size // part)
            wanted = start + size * np.arange(1, parts) / parts
            cuts.append(inside[((inside[:-1] + inside[1:]) / 2).searchsorted(wanted)])
    return distinct(np.concatenate(cuts)).astype(np.int32)


def _spans(text: Text, starts: Ints) -> Ints:
    """In shape (stretches, 2): the offsets of each with its punctuation and figures, but without headings or labels."""
    if not len(starts):
        return np.zeros((0, 2), dtype=np.int64)
    wordless, paragraphs = np.array(text.document.wordless, dtype=np.int64).reshape(-1, 2), text.document.paragraphs
    openings = np.sort(np.concatenate([[0], paragraphs, wordless[:, 1]]))
    closings = np.sort(np.concatenate([[len(text.body)], paragraphs, wordless[:, 0]]))
    firsts, lasts = text.starts[starts], text.ends[np.append(starts[1:], len(text)) - 1]
    opening, closing = openings[openings.searchsorted(firsts, "right") - 1], closings[closings.searchsorted(lasts)]
    shared = np.flatnonzero(closing[:-1] > firsts[1:])  # These go on in the same paragraph.
    spaced_closers = "".join(rf"(?:\s*{closer}\S*(?=\s))?" for closer in sorted(text.language.reading.spaced_closers))
    after_a_stop = re.compile(rf"[.!?…]\S*{spaced_closers}\s")
    gaps = zip(lasts[shared].tolist(), firsts[shared + 1].tolist(), strict=True)
    closing[shared] = opening[shared + 1] = [_parting(text.body, *gap, after_a_stop) for gap in gaps]
    return np.stack([opening, closing], axis=1)


def _parting(body: str, start: int, stop: int, after_a_stop: re.Pattern[str]) -> int:
    """Where the gap between two words is divided: after a full stop and its quotation marks, or at the last space."""
    if found := after_a_stop.search(body, start, stop):
        return found.end()
    space = max(body.rfind(" ", start, stop), body.rfind("\n", start, stop))
    return stop if space < 0 else space
