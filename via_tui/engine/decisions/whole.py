"""The decisions as a whole, and the changes that touch several parts of them."""

from collections.abc import Collection, Container
from itertools import count
from typing import Annotated

from msgspec import Meta
from msgspec.structs import replace

from via_tui.engine.decisions.check import Check
from via_tui.engine.decisions.coding import CodedBy, Coding
from via_tui.engine.decisions.quote import Quote
from via_tui.engine.decisions.roots import Corrections, Grouping
from via_tui.engine.decisions.search import Choices, Key, KeyChoices, Match, Paths
from via_tui.engine.decisions.style import Style
from via_tui.engine.decisions.theme import Answer, EntryList, Theme, first_id
from via_tui.engine.decisions.value import Value
from via_tui.engine.text.passages import PassageUnit
from via_tui.engine.thesaurus.edits import Edit


class Decisions(Value, frozen=True):
    keys: tuple[Key, ...] = ()
    current: Key | None = None
    """What commands act on: a key, a rule's keys, a theme, or (None) all of them."""
    dropped: frozenset[str] = frozenset()
    """Words that a rule would make keys, but the analyst does not want."""
    common: Choices = Choices()
    own: tuple[KeyChoices, ...] = ()
    """In the order of their keys, which history does not affect. A theme holds its own choices."""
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
    dictionary_phrases: tuple[EntryList, ...] = ()
    """The phrases and signs of each dictionary that themes come from, in whatever category.

    They decide how the text is read and what the longest match is, and so must outlast a category that is dropped.
    """
    signs: frozenset[str] = frozenset()
    """What the themes' entries ask for that is no word, such as 9/11 or :). The text is read with these as words."""
    mapped: tuple[str, ...] = ()
    """Words that have a strip on the map without being keys."""
    edits: tuple[Edit, ...] = ()
    """The changes to the thesaurus, in their order."""

    style: Style = Style()
    themes: tuple[Theme, ...] = ()
    all_uses: bool = False
    """Count every use of a theme's words, whatever has been set aside."""
    checks: dict[str, Annotated[str, Meta(pattern="^[yn]+$")]] = {}
    """Answers that format 2 kept by rank, under the stamp of a word list and scope, until those are counted again."""
    answers: tuple[Answer, ...] = ()
    where: tuple[str, ...] = ()
    """Conditions on attributes, such as `party=Green`. The scope keeps to the sections that meet them all."""
    reference_where: str = ""
    """A condition for the part of this text that keyness compares with, in place of normal usage."""
    groups: str = ""
    """What is compared: an attribute, `sections`, `speakers`, or named ranges such as `Early=1-3 Late=4-6`."""
    cluster: str = ""
    """What makes documents one observation there: an attribute, `speaker` or `none`. Empty leaves it to VIA."""
    weight: str = ""
    """The attribute with each document's weight there."""
    against: str = ""
    """A column of existing codes, against which the themes are scored."""
    longest_match: bool = False
    """A word inside a phrase that is an entry does not count by itself, in any category."""
    unit: PassageUnit = "auto"
    codings: tuple[Coding, ...] = ()
    """For the themes and plain keys that have answers, coded passages or a way of coding of their own."""
    quotes: tuple[Quote, ...] = ()
    """In the order in which they were kept."""

    @property
    def listed_themes(self) -> list[Theme]:
        """The themes that are counted by their own lists of words, and not by the trees of their keys."""
        return [theme for theme in self.themes if theme.source != "tree"]

    @property
    def entry_lists(self) -> list[EntryList]:
        return [*(one for theme in self.themes for one in theme.lists), *self.dictionary_phrases]

    @property
    def counted_keys(self) -> list[Key]:
        """The plain keys, the rules, and the keys of the listed themes."""
        return [*self.keys, *(theme.key for theme in self.listed_themes)]

    @property
    def has_themes(self) -> bool:
        """Whether there is anything to count."""
        return bool(self.keys or self.listed_themes)

    @property
    def current_theme(self) -> Theme | None:
        return self.theme_of(self.current)

    @property
    def unjudged_themes(self) -> list[Theme]:
        """Those whose counts may still change when their uses are judged."""
        return [theme for theme in self.listed_themes if theme.is_unjudged and not self.all_uses]

    def theme_named(self, name: str) -> Theme | None:
        return next((theme for theme in self.themes if theme.name == name), None)

    def theme_with_keys(self, keys: Collection[str]) -> Theme | None:
        """The listed theme that has just these keys, in any order."""
        return next((theme for theme in self.listed_themes if set(theme.keys) == set(keys)), None)

    def theme_of(self, key: Key | None) -> Theme | None:
        if key is None or key.kind != "theme":
            return None
        return next((theme for theme in self.themes if theme.id == key.value), None)

    def children(self, key: Key) -> list[Theme]:
        """The themes that stand directly under this one."""
        return [theme for theme in self.listed_themes if theme.parent == key.value and key.kind == "theme"]

    def ancestors(self, theme: Theme) -> list[Theme]:
        """The themes that it stands under, the nearest first."""
        found: list[Theme] = []
        while theme.parent and (parent := self.theme_of(Key("theme", theme.parent))) and parent not in found:
            found.append(theme := parent)
        return found

    def descendants(self, keys: Container[Key]) -> list[Theme]:
        """The themes that stand under any of these, however far down."""
        return [theme for theme in self.themes if any(above.key in keys for above in self.ancestors(theme))]

    def label(self, key: Key) -> str:
        """What a message calls a key, a rule or a theme."""
        if theme := self.theme_of(key):
            return f'"{theme.name}"'
        return f'"{key.value}"' if key.kind == "word" else f'the keys of "{key}"'

    def admitted(self, theme: Theme) -> Theme:
        """A theme from elsewhere, with the id of the one here that has its name, or else with an unused id."""
        if namesake := self.theme_named(theme.name):
            return replace(theme, id=namesake.id)
        taken = {one.id for one in self.themes}
        if theme.id not in taken:
            return theme
        others = (first_id(f"{theme.name} {number}") for number in count(2))
        return replace(theme, id=next(id_ for id_ in others if id_ not in taken))

    def with_theme(self, theme: Theme) -> "Decisions":
        """The decisions with this theme in place of the one that has its id, or after the others."""
        themes = {one.id: one for one in self.themes} | {theme.id: theme}
        return replace(self, themes=tuple(themes.values()))

    def without_flipped(self, theme: Theme) -> "Decisions":
        """The decisions without this theme if it is flipped, so that it comes back after the others."""
        return replace(self, themes=tuple(one for one in self.themes if one.id != theme.id or one.source != "tree"))

    def with_parent(self, child: Key, parent: Key) -> "Decisions":
        """Nothing changes if either is no theme, or if the child would come to stand under itself."""
        below, above = self.theme_of(child), self.theme_of(parent)
        if not (below and above) or below in (above, *self.ancestors(above)):
            return self
        return self.with_theme(replace(below, parent=above.id))

    def without_theme(self, theme: Theme) -> "Decisions":
        """Its answers go with it, and the themes under it move up to its parent."""
        others = (one for one in self.themes if one.id != theme.id)
        themes = tuple(replace(one, parent=theme.parent) if one.parent == theme.id else one for one in others)
        return replace(self.with_answers_moved(theme.key, None).with_coding(Coding(theme.key)), themes=themes)

    def with_answers_moved(self, old: Key, new: Key | None) -> "Decisions":
        """One theme's answers and quotes go to another, or to none. The other's own answers come first."""
        others = [answer for answer in self.answers if answer.theme != old]
        answered = {answer.use for answer in others if answer.theme == new}
        own = (answer for answer in self.answers if answer.theme == old and answer.use not in answered)
        moved = [replace(answer, theme=new) for answer in own] if new else []
        return replace(self.with_quotes_moved(old, new), answers=(*others, *moved))

    def with_quotes_moved(self, old: Key, new: Key | None) -> "Decisions":
        return replace(self, quotes=tuple(quote.with_theme_moved(old, new) for quote in self.quotes))

    def coding(self, key: Key) -> Coding:
        return next((one for one in self.codings if one.theme == key), Coding(key))

    @property
    def has_checks(self) -> bool:
        """Whether any theme's check of passages has an answer."""
        return any(one.check.rounds for one in self.codings)

    def with_check(self, key: Key, check: Check) -> "Decisions":
        return self.with_coding(replace(self.coding(key), check=check))

    def with_coding(self, coding: Coding) -> "Decisions":
        """The codings are in the order of their keys, which history does not affect."""
        codings = [one for one in self.codings if one.theme != coding.theme]
        if coding != Coding(coding.theme):
            codings.append(coding)
        return replace(self, codings=tuple(sorted(codings, key=lambda one: str(one.theme))))

    def coded_by(self, key: Key) -> CodedBy:
        """Unless the analyst has chosen, a tree or a dictionary codes by words, so as to match other programs."""
        theme = self.theme_of(key)
        usual: CodedBy = "meaning" if theme and theme.source not in ("tree", "dictionary") else "words"
        return self.coding(key).by or usual

    def choices(self, key: Key | None) -> Choices:
        if key is None:
            return self.common
        if theme := self.theme_of(key):
            return theme.choices
        return next((one.choices for one in self.own if one.key == key), Choices())

    def with_choices(self, key: Key | None, choices: Choices) -> "Decisions":
        if key is None:
            return replace(self, common=choices)
        if theme := self.theme_of(key):
            return self if choices == theme.choices else self.with_theme(replace(theme, choices=choices))
        own = [one for one in self.own if one.key != key]
        if choices != Choices():
            own.append(KeyChoices(key, choices))
        return replace(self, own=tuple(sorted(own, key=lambda one: (one.key.kind, one.key.value))))

    def with_setting(self, key: Key | None, **setting: object) -> "Decisions":
        """Set mode, depth, grain or min_fit. Set for all keys, it overrules what single keys had."""
        changed = self.with_choices(key, replace(self.choices(key), **setting))
        if key is None:
            for other in self.adjusted():
                changed = changed.with_choices(other, replace(self.choices(other), **dict.fromkeys(setting)))
        return changed

    def adjusted(self) -> list[Key]:
        """The keys, rules and themes that have choices of their own."""
        return [*(one.key for one in self.own), *(one.key for one in self.themes if one.choices != Choices())]
