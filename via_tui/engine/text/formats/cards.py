"""The 80-column cards of the 1968 INDEX program to a Document.

INDEX counts volumes, chapters, paragraphs and sentences. A play keeps its act in the chapter counter and its scene
in the paragraph counter, and a transcript its series, session and speaker in the first three.
"""

import re
from dataclasses import replace

from via_tui.engine.base.errors import TextError
from via_tui.engine.text.document import Cards, Document, Heading, Kind, ReadingOptions, Turn, clean, clean_title
from via_tui.engine.text.formats.builder import LINE, PARAGRAPH, SPACE, DocumentBuilder

_VOLUME, _CHAPTER, _PARAGRAPH, _SENTENCE = range(4)
_DIGITS = (2, 3, 3, 5)
_MARKS = {"$$$$": _VOLUME, "$$$": _CHAPTER, "..": _PARAGRAPH}
_KINDS: dict[Cards, Kind] = {
    "PROS": "prose",
    "SPOK": "speech",
    "PLAY": "play",
    "OPLA": "play",
    "POET": "verse",
    "MILT": "verse",
}
_KEY_WORDS: dict[Kind, dict[str, int]] = {
    "prose": {"$VOLUME": _VOLUME, "$CHAPTER": _CHAPTER, "$PARAGRAPH": _PARAGRAPH, "$SENTENCE": _SENTENCE},
    "play": {"$ACT": _CHAPTER, "$SCENE": _PARAGRAPH},
    "speech": {"$SERIES": _VOLUME, "$SESSION": _CHAPTER, "$SPEAKER": _PARAGRAPH},
    "verse": {},
}
_TITLES: dict[Kind, dict[int, str]] = {
    "prose": {_VOLUME: "Volume", _CHAPTER: "Chapter"},
    "play": {_CHAPTER: "Act", _PARAGRAPH: "Scene"},
    "speech": {_VOLUME: "Series", _CHAPTER: "Session"},
    "verse": {_VOLUME: "Book"},
}
"""The counters that make sections and chapters."""
_CONTROL_CARD = re.compile(rf"({'|'.join(_KINDS)})(?:, ?(?:PRINT|NOPRT| {{5}})?(, ?STAGE DIRECTIONS?)?)?\.?")


def read(content: str, title: str, options: ReadingOptions) -> Document:
    """`content` has "\\n" for its line ends. Errors begin with `title`."""
    deck = _Deck(options.cards or "PROS", options.stage_directions)
    for line, card in enumerate(content.split("\n"), 1):
        try:
            deck.add(clean(card).rstrip(), first=line == 1)
        except TextError as error:
            raise TextError(f"{title}: line {line}: {error}") from None
    return deck.document(clean_title(title), options.kind)


class _Deck:
    def __init__(self, cards: Cards, directions_count: bool) -> None:
        self._cards, self._kind, self._directions_count = cards, _KINDS[cards], directions_count
        self._builder = DocumentBuilder()
        self._counters = [1, 1, 1, 1]
        self._written: list[int] = []
        """The counters at the last word."""
        self._changed: set[int] = {_VOLUME}
        self._has_speakers = self._runs_over = False
        self._broken_word = ""
        self._notes: dict[str, str] = {}

    def add(self, card: str, first: bool) -> None:
        if len(card) > 80:
            raise TextError(f"a card has 80 columns, and this line has {len(card)}. Break it, or leave out --cards.")
        if first and (control := _CONTROL_CARD.fullmatch(card[:68].rstrip())):
            if control[1] != self._cards:
                raise TextError(f"the deck says that it is {control[1]}. Read it with --cards {control[1]}.")
            self._directions_count |= bool(control[2])
        elif self._cards == "OPLA":
            self._take(card[:68], "", _number(card[68:72], "columns 69 to 72 should hold a line number"))
        elif card[71:72] not in " -@#":
            raise TextError(f'column 72 holds "{card[71]}". Text ends at column 71, and 72 is blank, -, @ or #.')
        elif self._cards == "MILT":
            book = _number(card[72:74], "columns 73 and 74 should hold the number of the book")
            if book is not None and book != self._counters[_VOLUME]:
                self._set(_VOLUME, book)
            # Columns 75 to 80 may also hold any other sequence.
            self._take(card[:71], card[71:72], int(card[74:]) if card[74:].strip().isdecimal() else None)
        else:
            self._take(card[:71], card[71:72], None)

    def document(self, title: str, kind: Kind | None) -> Document:
        self._take("", "", None)
        document = self._builder.document(title, kind or self._kind, self._directions_count)
        headings = [] if self._cards == "POET" else document.headings
        return replace(document, headings=headings, notes=list(self._notes.values()))

    def _take(self, text: str, sign: str, line: int | None) -> None:
        builder, verse = self._builder, self._kind == "verse"
        words = (self._broken_word + text).split()
        carried = bool(self._broken_word)
        self._broken_word = words.pop() if words and (sign == "-" or (sign == "#" and verse)) else ""
        for index, word in enumerate(words):
            counter = _KEY_WORDS[self._kind].get(word.upper())
            if counter is not None:
                self._reset(word.upper(), counter, "".join(words[index + 1 : index + 2]))
                self._broken_word = ""
                break
            if line is not None and index == carried and not self._runs_over:
                builder.number("line", line)
            self._word(word)
            builder.gap(LINE if carried and not index and not self._runs_over else SPACE)
        self._runs_over = verse and sign in ("@", "#")
        if not self._runs_over and not self._broken_word:
            builder.gap(LINE)

    def _reset(self, key_word: str, counter: int, value: str) -> None:
        if not value.isdecimal() or len(value) > _DIGITS[counter]:
            raise TextError(f"{key_word} should be followed by a number of at most {_DIGITS[counter]} digits.")
        self._has_speakers |= key_word == "$SPEAKER"
        self._set(counter, int(value))

    def _set(self, counter: int, value: int) -> None:
        self._counters[counter:] = [value] + [1] * (_SENTENCE - counter)
        self._changed.add(counter)

    def _word(self, word: str) -> None:
        builder = self._builder
        if word in _MARKS and self._kind != "verse":
            builder.write(".")
            self._set(_MARKS[word], self._counters[_MARKS[word]] + 1)
            return
        if self._kind != "verse" and any(word.upper() in key_words for key_words in _KEY_WORDS.values()):
            self._notes[word] = f"{word} is no key word of {self._cards} cards, and was read as text."
        if self._changed:
            self._open()
        start = builder.size
        builder.write(word)
        if self._kind == "play" and word.startswith("*"):
            builder.directions.append((start, builder.size))
        if self._has_speakers:
            speaker = f"Speaker {self._counters[_PARAGRAPH]}"
            if builder.turns and builder.turns[-1].speaker == speaker:
                start = builder.turns.pop().start
            builder.turns.append(Turn(start, builder.size, speaker))

    def _open(self) -> None:
        """Begins the divisions whose counters have changed. It waits for a word, so that none is empty."""
        builder, counters = self._builder, self._counters
        for level, (counter, name) in enumerate(_TITLES[self._kind].items(), 1):
            if counters[: counter + 1] != self._written[: counter + 1]:
                builder.headings.append(Heading(builder.size, builder.size, f"{name} {counters[counter]}", level))
                builder.number("section" if level == 1 else "chapter", counters[counter])
        if self._changed != {_SENTENCE}:
            builder.gap(PARAGRAPH)
            if self._kind != "play":
                builder.number("paragraph", counters[_PARAGRAPH])
        builder.number("sentence", counters[_SENTENCE])
        self._written, self._changed = counters.copy(), set()


def _number(columns: str, rule: str) -> int | None:
    if columns.strip() and not columns.strip().isdecimal():
        raise TextError(f'{rule}, not "{columns.strip()}".')
    return int(columns) if columns.strip() else None
