"""A theme, whatever its source, and the analyst's verdicts on its words and uses."""

from typing import Annotated, Literal

from msgspec import Meta
from msgspec.structs import force_setattr

from via_tui.engine.decisions.search import Choices, Key, Match
from via_tui.engine.decisions.value import Value
from via_tui.engine.io.cache import digest

SourceKind = Literal["tree", "draft", "dictionary", "description", "column", "project"]
Origin = Literal["key", "draft", "tree", "entry", "added", "refused", "opposite", "name"]
Verdict = Literal["added", "taken", "refused"]
Fit = Annotated[float, Meta(ge=0, le=1)]
Name = Annotated[str, Meta(min_length=1)]

REASONS: dict[Origin, str] = {"key": "a key", "added": "added by you", "refused": "refused by you"}
"""For the origins that need no further explanation, what the analyst is told."""


def first_id(name: str) -> str:
    """The id that a new theme of this name gets. It keeps that id under any later name."""
    return digest(ascii(name).encode())[:8]


class ThemeWord(Value, frozen=True):
    """A root group in a theme, or as many of its forms as belong there."""

    word: str
    forms: Annotated[tuple[str, ...], Meta(min_length=1)]
    fit: Fit
    why: str
    """A sentence for the analyst. No code reads it."""
    origin: Origin = "draft"
    """What first put it in the list."""
    unjudged: bool = False
    """Its uses have not been looked at yet, and all count until they have."""


class EntryList(Value, frozen=True):
    """Words, wildcards and phrases as a dictionary has them. They are spelled out afresh for each text."""

    entries: tuple[Name, ...]
    match: Match = "exact"
    dictionary: str = ""
    """The name of the one that they come from. The analyst's own entries have none."""


class Theme(Value, frozen=True):
    """It holds all that counting needs, so that its counts never depend on a model or on a dictionary's file."""

    name: Name
    keys: tuple[str, ...] = ()
    id: str = ""
    source: SourceKind = "draft"
    """With the source `tree`, its keys stand as plain keys. Any words and verdicts are kept for when it is flipped."""
    parent: str = ""
    """The id of the theme that it stands under, which counts all that this one counts."""
    note: str = ""
    choices: Choices = Choices()
    """For the search from its keys."""
    width: int = 0
    """How many steps wider than VIA's own cut it is."""
    model: str = ""
    """The name of the model that drafted it or judged its uses in this text, if one did."""
    brought_from: str = ""
    """The name of the session that it was taken from, unless it has been drafted here since."""
    words: tuple[ThemeWord, ...] = ()
    """Best first, with those that the analyst has refused."""
    left_out: tuple[ThemeWord, ...] = ()
    """The opposites and the names that the draft came upon. They are offered, and not counted."""
    lists: tuple[EntryList, ...] = ()
    aside: dict[str, Fit] = {}
    """The uses that the draft has set aside, by their labels, each with its fit."""
    refused_entries: frozenset[str] = frozenset()
    form_verdicts: dict[str, Verdict] = {}
    """What the analyst has decided. An added form has its uses judged, and a taken one counts in all of them."""
    use_verdicts: dict[str, bool] = {}
    """The single uses that the analyst has taken or refused, by their labels."""
    new_documents: frozenset[str] = frozenset()
    """The ids of the documents that were added or changed after its uses were judged."""
    typical: str = ""
    """If VIA found the theme, the id of a passage that shows what it is about."""

    def __post_init__(self) -> None:
        if not self.id:
            force_setattr(self, "id", first_id(self.name))

    def __hash__(self) -> int:
        return hash((self.id, len(self.words), len(self.aside)))

    @property
    def key(self) -> Key:
        return Key("theme", self.id)

    @property
    def forms(self) -> list[str]:
        return [form for word in self.words for form in word.forms]

    @property
    def entries(self) -> list[str]:
        return [entry for one in self.lists for entry in one.entries]

    @property
    def added_entries(self) -> set[str]:
        return {entry for one in self.lists if not one.dictionary for entry in one.entries}

    @property
    def is_drafted(self) -> bool:
        """If it is not, the words that it has or is given are entries, of which every use counts."""
        return self.source in ("draft", "tree")

    @property
    def is_unjudged(self) -> bool:
        return any(word.unjudged for word in self.words)

    def offered(self, origin: Origin) -> list[ThemeWord]:
        """The opposites or the names that are left out, but for those that the analyst has since taken or refused."""
        listed = set(self.forms)
        return [word for word in self.left_out if word.origin == origin and listed.isdisjoint(word.forms)]

    def forms_with(self, *verdicts: Verdict) -> set[str]:
        return {form for form, verdict in self.form_verdicts.items() if verdict in verdicts}


class Answer(Value, frozen=True):
    """The analyst's yes or no, in a check, on whether one use belongs to a theme."""

    theme: Key
    use: str
    """Its label."""
    is_right: bool
    drawn_at: int
    """The use's position in the text when it was drawn. That decided its turn in the sample."""
    drawn_from: int
    """How many uses the theme counted then."""
