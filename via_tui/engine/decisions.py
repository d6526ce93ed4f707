"""All that the analyst has decided, as one immutable value. A session is one of these written out."""

from typing import Annotated, Literal, NamedTuple, get_args

from msgspec import Meta, Struct
from msgspec.structs import replace

from via_tui.engine.thesaurus import Grain
from via_tui.engine.thesaurus.edits import Edit

Mode = Literal["A", "B", "C", "D", "E"]
Paths = Literal["first", "all"]
Match = Literal["root", "exact"]
KeyKind = Literal["word", "category", "roots", "categories", "keyness", "theme"]
Verdict = Literal["added", "taken", "refused"]
Mark = Literal["", ".", "*"]

MAX_DEPTH = 5
SHORTEST_SEGMENT = 10
THRESHOLDS = ("roots", "categories", "keyness")
MATCHES: tuple[Match, ...] = get_args(Match)
PATHS: tuple[Paths, ...] = get_args(Paths)


class ModeRules(NamedTuple):
    name: str
    needs_key: bool
    """The key must be in the text."""
    passes_absent: bool
    """A path may pass through words that are not in the text."""
    ends_absent: bool
    """A path may end at one."""


MODES: dict[Mode, ModeRules] = {
    "A": ModeRules("text-limited", needs_key=True, passes_absent=False, ends_absent=False),
    "B": ModeRules("text-oriented", needs_key=True, passes_absent=True, ends_absent=False),
    "C": ModeRules("text-rooted", needs_key=True, passes_absent=True, ends_absent=True),
    "D": ModeRules("text-related", needs_key=False, passes_absent=True, ends_absent=False),
    "E": ModeRules("thesaurus", needs_key=False, passes_absent=True, ends_absent=True),
}


class Value(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """A part of a session. An unknown field is refused, since saving again would lose it."""


class Key(Value, frozen=True):
    """One way of choosing keys: a named word, or a rule that makes many. Or else the name of a drafted theme."""

    kind: KeyKind
    value: str
    """The word, the category's id, the threshold, or the theme's name."""

    def __post_init__(self) -> None:
        if self.kind in THRESHOLDS and int(self.value) < 1:
            raise ValueError("a threshold is 1 or more")

    def __str__(self) -> str:
        return f"{self.kind} {self.value}"

    @property
    def label(self) -> str:
        return f'"{self.value}"' if self.kind in ("word", "theme") else f'the keys of "{self}"'


class Settings(NamedTuple):
    """How a search runs, with the defaults for all that the analyst has not chosen."""

    mode: Mode = "A"
    depth: int = 1
    grain: Grain = "head"


class Choices(Value, frozen=True):
    """What was decided for all keys, for the keys of one rule, or for one key. None means: as inherited."""

    mode: Mode | None = None
    depth: Annotated[int, Meta(ge=1, le=MAX_DEPTH)] | None = None
    grain: Grain | None = None
    pruned_words: frozenset[str] = frozenset()
    pruned_categories: frozenset[str] = frozenset()
    grown: frozenset[str] = frozenset()
    min_fit: Annotated[float, Meta(ge=0, le=1)] | None = None
    """Senses that fit less well are pruned, but for the categories in `restored`."""
    restored: frozenset[str] = frozenset()
    added: frozenset[str] = frozenset()

    @property
    def settings(self) -> Settings:
        return Settings(**{name: value for name in Settings._fields if (value := getattr(self, name))})

    def over(self, wider: "Choices") -> "Choices":
        """These choices laid over wider ones: settings overrule, and sets add up."""
        merged = {}
        for field in self.__struct_fields__:
            own, inherited = getattr(self, field), getattr(wider, field)
            merged[field] = own | inherited if isinstance(own, frozenset) else inherited if own is None else own
        return Choices(**merged)


class OwnList(Value, frozen=True):
    """A list or table of the analyst's, in place of one that comes with VIA."""

    role: str
    """`function words`, `prefixes`, or the name of the method whose suffixes it gives."""
    file: str
    content: str


class Grouping(Value, frozen=True):
    method: Literal["best", "pairs", "stems", "neighbours", "none"] = "best"
    join_prefixes: bool = False
    lists: tuple[OwnList, ...] = ()


class Corrections(Value, frozen=True):
    """Forms that the analyst has placed otherwise than the method and the lists do."""

    split: frozenset[str] = frozenset()
    merged: frozenset[tuple[str, str]] = frozenset()
    function_words: frozenset[str] = frozenset()
    content_words: frozenset[str] = frozenset()


Measure = Literal[
    "letters_per_word",
    "letters_per_content_word",
    "letters_per_function_word",
    "letters_per_sentence",
    "words_per_sentence",
    "content_words_per_sentence",
    "function_words_per_sentence",
    "words_per_paragraph",
    "sentences_per_paragraph",
    "sentences_per_chapter",
    "paragraphs_per_chapter",
]


class Style(Value, frozen=True):
    """The choices for the statistics of style."""

    measure: Measure = "words_per_sentence"
    """The distribution that is looked at closely."""
    segment: Annotated[int, Meta(ge=SHORTEST_SEGMENT)] = 1000
    by: Literal["sections", "segments"] = "sections"
    """What is compared."""
    distance: Literal["delta", "cosine"] = "delta"
    after: str = "th"
    """The letters whose followers are listed."""
    known: tuple[tuple[str, frozenset[int]], ...] = ()
    """Each group's name and sections."""
    unknown: frozenset[int] = frozenset()
    features: Literal["words", "distributions"] = "words"


class ThemeWord(Value, frozen=True):
    """A root group in a theme, or as many of its forms as belong there."""

    word: str
    forms: Annotated[tuple[str, ...], Meta(min_length=1)]
    fit: Annotated[float, Meta(ge=0, le=1)]
    why: str
    unjudged: bool = False
    """Its uses have not been looked at yet, and all count until they have."""


class Theme(Value, frozen=True):
    """A drafted theme. It holds all that counting needs, so that the counts never depend on the model."""

    name: Annotated[str, Meta(min_length=1)]
    keys: Annotated[tuple[str, ...], Meta(min_length=1)]
    note: str = ""
    width: int = 0
    """How many steps wider than VIA's own cut it is."""
    model: str = ""
    """The name of the model that drafted it, if one did."""
    words: tuple[ThemeWord, ...] = ()
    """Best first, with those that the analyst has refused."""
    aside: dict[str, Annotated[float, Meta(ge=0, le=1)]] = {}
    """The uses that the draft has set aside, by their labels, each with its fit."""
    form_verdicts: dict[str, Verdict] = {}
    """What the analyst has decided. An added form has its uses judged, and a taken one counts in all of them."""
    use_verdicts: dict[str, bool] = {}
    """The single uses that the analyst has taken or refused, by their labels."""
    new_documents: frozenset[str] = frozenset()
    """The ids of the documents that were added or changed after its uses were judged."""

    def __hash__(self) -> int:
        return hash((self.name, len(self.words), len(self.aside)))

    @property
    def key(self) -> Key:
        return Key("theme", self.name)

    @property
    def forms(self) -> list[str]:
        return [form for word in self.words for form in word.forms]

    @property
    def is_unjudged(self) -> bool:
        return any(word.unjudged for word in self.words)

    def forms_with(self, *verdicts: Verdict) -> set[str]:
        return {form for form, verdict in self.form_verdicts.items() if verdict in verdicts}


class Answer(Value, frozen=True):
    """The analyst's yes or no, in a check, on whether one use belongs to a theme."""

    theme: str
    """As `str(key)`."""
    use: str
    """Its label."""
    is_right: bool
    drawn_at: int
    """The use's position in the text when it was drawn. That decided its turn in the sample."""
    drawn_from: int
    """How many uses the theme counted then."""


class Decisions(Value, frozen=True):
    keys: tuple[Key, ...] = ()
    current: Key | None = None
    """What commands act on: a key, a rule's keys, a drafted theme, or (None) all of them."""
    dropped: frozenset[str] = frozenset()
    """Words that a rule would make keys, but the analyst does not want."""
    common: Choices = Choices()
    own: dict[str, Choices] = {}
    """By `str(key)`."""
    paths: Paths = "first"
    sections: frozenset[int] = frozenset()
    """The scope. Empty means all."""
    speakers: frozenset[str] = frozenset()
    """Whose words the scope keeps to. Empty means everyone's."""
    grouping: Grouping = Grouping()
    corrections: Corrections = Corrections()
    match: Match | None = None
    """None matches another tool's dictionary by its spellings, and any other thesaurus by roots."""
    phrases: frozenset[str] = frozenset()
    """Phrases that the analyst has named and the thesaurus lacks."""
    mapped: tuple[str, ...] = ()
    """Words that have a strip on the map without being keys."""
    edits: tuple[Edit, ...] = ()
    """The changes to the thesaurus, in their order."""

    style: Style = Style()
    themes: tuple[Theme, ...] = ()
    all_uses: bool = False
    """Count every use of a theme's words, whatever has been set aside."""
    shelved: tuple[Theme, ...] = ()
    """Drafted themes that stand as plain keys for now. They keep their corrections, and are not counted."""
    checks: dict[str, Annotated[str, Meta(pattern="^[yn]+$")]] = {}
    """Answers that format 2 kept by rank, under the stamp of a word list and scope, until those are counted again."""
    answers: tuple[Answer, ...] = ()
    where: tuple[str, ...] = ()
    """Conditions on attributes, such as `party=Green`. The scope keeps to the sections that meet them all."""
    reference_where: str = ""
    """A condition for the part of this text that keyness compares with, in place of normal English."""
    groups: str = ""
    """What is compared: an attribute, `sections`, `speakers`, or named ranges such as `Early=1-3 Late=4-6`."""
    longest_match: bool = False
    """A word inside a phrase that is an entry does not count by itself, in any category."""

    @property
    def has_themes(self) -> bool:
        """Whether there is anything to count: a plain key or a drafted theme."""
        return bool(self.keys or self.themes)

    @property
    def current_theme(self) -> Theme | None:
        return next((theme for theme in self.themes if theme.key == self.current), None)

    @property
    def unjudged_themes(self) -> list[Theme]:
        """Those whose counts may still change when their uses are judged."""
        return [theme for theme in self.themes if theme.is_unjudged and not self.all_uses]

    def theme_named(self, name: str) -> Theme | None:
        """The drafted theme of this name, even if it is shelved."""
        return next((theme for theme in (*self.themes, *self.shelved) if theme.name == name), None)

    def with_theme(self, theme: Theme) -> "Decisions":
        """The decisions with this theme in place of the one of its name, or after the others."""
        themes = {one.name: one for one in self.themes} | {theme.name: theme}
        shelved = tuple(one for one in self.shelved if one.name != theme.name)
        return replace(self, themes=tuple(themes.values()), shelved=shelved)

    def with_answers_moved(self, old: Key, new: Key | None) -> "Decisions":
        """The decisions with one theme's answers given to another, or to none. The other's own come first."""
        others = [answer for answer in self.answers if answer.theme != str(old)]
        answered = {answer.use for answer in others if answer.theme == str(new)}
        own = (answer for answer in self.answers if answer.theme == str(old) and answer.use not in answered)
        moved = [replace(answer, theme=str(new)) for answer in own] if new else []
        return replace(self, answers=(*others, *moved))

    def choices(self, key: Key | None) -> Choices:
        return self.common if key is None else self.own.get(str(key), Choices())

    def with_choices(self, key: Key | None, choices: Choices) -> "Decisions":
        if key is None:
            return replace(self, common=choices)
        own = {**self.own, str(key): choices}
        return replace(self, own={name: kept for name, kept in own.items() if kept != Choices()})

    def with_setting(self, key: Key | None, **setting: object) -> "Decisions":
        """Set mode, depth, grain or min_fit. Set for all keys, it overrules what single keys had."""
        changed = self.with_choices(key, replace(self.choices(key), **setting))
        if key is None:
            for other in self.adjusted():
                changed = changed.with_choices(other, replace(self.choices(other), **dict.fromkeys(setting)))
        return changed

    def adjusted(self) -> list[Key]:
        """The keys and rules that have choices of their own, in an order that history does not affect."""
        named = (name.partition(" ") for name in sorted(self.own))
        return [Key(known, value) for kind, _, value in named for known in get_args(KeyKind) if known == kind]
