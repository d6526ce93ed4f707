"""The keys, and the choices for the search from them."""

from typing import Annotated, Literal, NamedTuple, get_args

from msgspec import Meta

from via_tui.engine.decisions.value import Value
from via_tui.engine.thesaurus import Grain

Mode = Literal["A", "B", "C", "D", "E"]
Paths = Literal["first", "all"]
Match = Literal["root", "exact"]
KeyKind = Literal["word", "category", "roots", "categories", "keyness", "theme"]
Mark = Literal["", ".", "*"]

MAX_DEPTH = 5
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


class Key(Value, frozen=True):
    """One way of choosing keys: a named word, or a rule that makes many. Or else a theme with a list of words."""

    kind: KeyKind
    value: str
    """The word, the category's id, the threshold, or the theme's id."""

    def __post_init__(self) -> None:
        if self.kind in THRESHOLDS and int(self.value) < 1:
            raise ValueError("a threshold is 1 or more")

    def __str__(self) -> str:
        return f"{self.kind} {self.value}"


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

    @property
    def pruned(self) -> list["Pruned"]:
        categories = (Pruned(id_, is_category=True) for id_ in sorted(self.pruned_categories))
        return [*categories, *map(Pruned, sorted(self.pruned_words))]

    def over(self, wider: "Choices") -> "Choices":
        """These choices laid over wider ones: settings overrule, and sets add up."""
        merged = {}
        for field in self.__struct_fields__:
            own, inherited = getattr(self, field), getattr(wider, field)
            if isinstance(own, frozenset):
                merged[field] = own | inherited
            else:
                merged[field] = inherited if own is None else own
        return Choices(**merged)


class Pruned(NamedTuple):
    """One word or one category, as a prune names it."""

    name: str
    is_category: bool = False

    @property
    def choices(self) -> Choices:
        if self.is_category:
            return Choices(pruned_categories=frozenset([self.name]))
        return Choices(pruned_words=frozenset([self.name]))


class KeyChoices(Value, frozen=True):
    """What was decided for one plain key, or for the keys of one rule."""

    key: Key
    choices: Choices
