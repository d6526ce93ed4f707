"""A text, a thesaurus and the decisions, and all that follows from them."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from threading import Lock
from typing import TYPE_CHECKING

from msgspec.structs import replace

from via_tui.engine.base.errors import ViaError, did_you_mean
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.base.results import keep
from via_tui.engine.decisions import MAX_DEPTH, MODES, PATHS, Choices, Decisions, Key, Match, Mode, Paths, Pruned, Theme
from via_tui.engine.evidence.concordance import Passage, passage_of, query_hits
from via_tui.engine.evidence.dispersion import Strip
from via_tui.engine.evidence.keyness import Keyness, keyness_of, normal_name
from via_tui.engine.evidence.punctuation import is_punctuation, punctuation_hits
from via_tui.engine.matching.counts import NO_HITS, Counts, Hits, MatchRules
from via_tui.engine.matching.entries import spelled_out
from via_tui.engine.matching.phrases import finder_for
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.roots.groups import OtherWord, RootGroups
from via_tui.engine.roots.homographs import homograph_uses
from via_tui.engine.roots.labels import Labeller, with_suffixes
from via_tui.engine.roots.listing import Root, list_roots
from via_tui.engine.roots.prefixes import Prefixes
from via_tui.engine.search import notes
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.key_selection import ResolvedKey, resolve_keys
from via_tui.engine.search.nodes import Tree
from via_tui.engine.search.prefix_senses import prefixed_uses
from via_tui.engine.search.tree import SearchTree
from via_tui.engine.text import Text
from via_tui.engine.text.forms import as_phrase
from via_tui.engine.text.scope import Scope
from via_tui.engine.themes.branches import Branch
from via_tui.engine.themes.counted import CountedTheme
from via_tui.engine.themes.counting import ListCounter
from via_tui.engine.themes.notes import on_changed_text
from via_tui.engine.themes.sources import KeySource, ListSource, ThemeSource
from via_tui.engine.thesaurus import GRAINS, Grain, Thesaurus
from via_tui.engine.thesaurus.edits import edited, suffixes_of
from via_tui.engine.thesaurus.installed import lacking_note

if TYPE_CHECKING:
    from via_tui.engine.comparison.design import Design
    from via_tui.engine.comparison.groups import Groups
    from via_tui.engine.comparison.rates import ThemeComparison
    from via_tui.engine.drafting.drafter import Drafter
    from via_tui.engine.encoder.model import Model


class SharedResults:
    """Keeps the text's root groups and vocabulary for all the analyses that were made from one another."""

    def __init__(self) -> None:
        self.preparing_drafts = Lock()
        """Held while a drafter is made, which is slow, so that two threads do not each make one."""


class Analysis:
    """A text, a thesaurus and the decisions. It never changes: a new decision makes a new analysis.

    Each result is computed when it is first asked for, from the results before it. So two analyses that differ in
    one prune share all but a tree, and all of it is freed with the last of them.
    """

    def __init__(
        self,
        text: Text,
        thesaurus: Thesaurus,
        decisions: Decisions | None = None,
        reference: Text | None = None,
        shared: SharedResults | None = None,
    ) -> None:
        self.text, self.decisions, self.shared = text, decisions or Decisions(), shared or SharedResults()
        self.as_loaded = thesaurus
        """The thesaurus as its files have it."""
        self.reference = reference
        """What keyness and themes compare the text with. None is its language at large."""

    def with_decisions(self, decisions: Decisions) -> "Analysis":
        return Analysis(self.text, self.as_loaded, decisions, self.reference, self.shared)

    @cached_property
    def edited(self) -> Thesaurus:
        """The thesaurus with the analyst's edits laid over it."""
        edits = self.decisions.edits
        return keep(self.shared, edited, self.as_loaded, edits) if edits else self.as_loaded

    @cached_property
    def thesaurus(self) -> Thesaurus:
        """The edited thesaurus with its wildcards spelled out for this text: the one that is searched."""
        return self._spelled_out(self.edited)

    def _spelled_out(self, thesaurus: Thesaurus) -> Thesaurus:
        return keep(self.shared, spelled_out, thesaurus, self.text, most=3)

    @cached_property
    def compared_with(self) -> Text | Scope | None:
        """The reference for keyness: a part of this text, another text, or None for its language at large."""
        if not (condition := self.decisions.reference_where):
            return self.reference
        return keep(self.shared, Scope, self.text, frozenset(), frozenset(), (condition,), most=4)

    @property
    def reference_name(self) -> str:
        return normal_name(self.text.language) if self.compared_with is None else self.compared_with.title

    @property
    def keyness(self) -> Keyness:
        return keyness_of(self.counts, self.compared_with)

    @cached_property
    def scope(self) -> Scope:
        decisions = self.decisions
        return keep(self.shared, Scope, self.text, decisions.sections, decisions.speakers, decisions.where, most=4)

    @cached_property
    def groups(self) -> RootGroups:
        grouping = self.decisions.grouping
        if grouping.method == "stems":
            grouping, thesaurus = with_suffixes(grouping, suffixes_of(self.edited)), self.thesaurus
        else:  # No other method reads the thesaurus, so its labels outlive an edit.
            thesaurus = self._spelled_out(self.as_loaded)
        labeller = keep(self.shared, Labeller, self.text, grouping, thesaurus)
        dictionary = self.thesaurus if self.as_loaded.by_spelling and self.match == "exact" else None
        readings: tuple[OtherWord, ...] = ()
        if self.text.language.is_english:
            readings = prefixed_uses(labeller) if grouping.join_prefixes else ()
        elif grouping.method == "best" and self.match != "exact":
            readings = homograph_uses(labeller)
        return keep(self.shared, RootGroups, labeller, self.decisions.corrections, readings, dictionary)

    @property
    def prefixes(self) -> Prefixes:
        return self.groups.labeller.prefixes

    @cached_property
    def vocabulary(self) -> Vocabulary:
        finder = finder_for(self.groups.labeller)
        return keep(self.shared, Vocabulary, self.groups, finder, self.thesaurus, self.decisions.phrases)

    @cached_property
    def counts(self) -> Counts:
        rules = MatchRules(self.match == "exact", self.decisions.match == "root", self.decisions.longest_match)
        return keep(self.vocabulary, Counts, self.vocabulary, self.scope, rules, most=4)

    @property
    def match(self) -> Match:
        """As the analyst chose, or else by spelling for another tool's dictionary."""
        return self.decisions.match or ("exact" if self.as_loaded.by_spelling else "root")

    def with_phrase(self, spelling: str) -> "Analysis":
        """An analysis that also finds this phrase, or this compound's open spelling, where the thesaurus would not."""
        phrase = as_phrase(spelling)
        if phrase.count(" ") == 1 and "," in spelling.strip(" ,"):  # So that the text may have a comma there too.
            phrase = phrase.replace(" ", ", ")
        if not (missing := self.vocabulary.missing_phrases(phrase) - self.decisions.phrases):
            return self
        wider = self.with_decisions(replace(self.decisions, phrases=self.decisions.phrases | missing))
        return wider if wider.vocabulary.spellings(phrase) != self.vocabulary.spellings(phrase) else self

    @cached_property
    def fit(self) -> Fit:
        return keep(self.counts, Fit, self.counts)

    @cached_property
    def keys(self) -> list[ResolvedKey]:
        """The keys, with the named ones that their mode rules out."""
        return [one for one in self._all_keys if not one.ruled_out or one.source == one.key]

    @cached_property
    def _all_keys(self) -> list[ResolvedKey]:
        return resolve_keys(self.counts, self.decisions, self.compared_with) if self.decisions.keys else []

    @cached_property
    def current(self) -> ResolvedKey | None:
        """The key whose tree is shown: the current one, or the first that the current rule made."""
        wanted = self.decisions.current
        if self.decisions.current_theme:
            return None
        word = self.vocabulary.find(wanted.value) if self.keys and wanted and wanted.kind == "word" else None
        matches = (one for one in self.keys if (one.word.term == word.term if word else one.source == wanted))
        return next(matches, self.keys[-1] if self.keys else None)

    @property
    def choices(self) -> Choices:
        """The choices that hold for the key or theme that is shown, or for all if there is none."""
        return self.current.choices if self.current else self.choices_for(self.shown)

    def choices_for(self, key: Key | None) -> Choices:
        return self.decisions.choices(key).over(self.decisions.common)

    def tree_of(self, resolved: ResolvedKey) -> SearchTree:
        return self._key_source(resolved).tree()

    def _key_source(self, resolved: ResolvedKey) -> KeySource:
        return KeySource(resolved, self.fit, self.decisions.paths)

    def _list_source(self, theme: CountedTheme) -> ListSource:
        return ListSource(theme, theme.theme.choices.over(self.decisions.common), lambda: self.fit)

    def theme_sources(self, progress: Progress = quietly) -> Iterator[ThemeSource]:
        """What is counted: each plain key that has a tree, and then each theme that has a list of words."""
        for at, resolved in enumerate(self.keys):
            progress(f"Searching from {resolved.word.name}", at / len(self.keys))
            if not resolved.ruled_out:
                yield self._key_source(resolved)
        yield from map(self._list_source, self.listed_themes)

    def themes(self, progress: Progress = quietly) -> list[CountedTheme]:
        return [source.counted() for source in self.theme_sources(progress)]

    def trees(self, progress: Progress = quietly, cumulative: bool = False) -> list[Tree]:
        """If `cumulative`, even a named key that the scope has keeps the links of earlier sections."""
        return [source.tree(cumulative) for source in self.theme_sources(progress)]

    def microthesaurus(self) -> list[Tree]:
        """The trees as they are exported: each with all that it has gathered up to the scope's end."""
        return self.trees(cumulative=True)

    @cached_property
    def listed_themes(self) -> list[CountedTheme]:
        """One that is named like a plain key has `(theme)` after its name, so that no table loses either."""
        counter = ListCounter(self.scope, self.decisions, lambda: self.groups)
        taken, themes = {one.word.name for one in self.keys}, map(counter.counted, self.decisions.listed_themes)
        return [one.renamed(f"{one.name} (theme)") if one.name in taken else one for one in themes]

    def counted(self, theme: Theme) -> CountedTheme:
        return next(one for one in self.listed_themes if one.key == theme.key)

    @cached_property
    def current_theme(self) -> CountedTheme | None:
        """The list of words that is shown: the current one, or else the last if there is no plain key to show."""
        themes = [] if self.current else self.listed_themes
        return next((one for one in themes if one.key == self.decisions.current), themes[-1] if themes else None)

    @property
    def shown(self) -> Key | None:
        """The plain key or the theme that is shown."""
        shown = self.current or self.current_theme
        return shown.key if shown else None

    @property
    def shown_source(self) -> ThemeSource | None:
        if self.current:
            return None if self.current.ruled_out else self._key_source(self.current)
        return self._list_source(self.current_theme) if self.current_theme else None

    def shown_theme(self) -> CountedTheme:
        """The same, as it is counted."""
        if source := self.shown_source:
            return source.counted()
        if self.current:
            raise ViaError(self.ruled_out_note([self.current.word.name]))
        raise ViaError("There is no theme yet. Make one first.")

    def shown_searches(self) -> tuple[SearchTree, ...]:
        return source.searches() if (source := self.shown_source) else ()

    def branches(self, theme: CountedTheme) -> list[Branch]:
        return self._list_source(theme).branches()

    def compared_groups(self) -> "Groups":
        """The groups that the analyst has chosen, or else the likeliest."""
        from via_tui.engine.comparison.groups import groups_of, usual_grouping

        return groups_of(self.scope, self.decisions.groups or usual_grouping(self.scope), self.decisions.weight)

    def compared_design(self) -> "Design":
        """The observations within those groups."""
        from via_tui.engine.comparison.design import design_of

        return design_of(self.compared_groups(), self.decisions.cluster)

    def comparison(self) -> list["ThemeComparison"]:
        from via_tui.engine.comparison.rates import compare_uses

        return compare_uses(self.themes(), self.compared_design())

    def drafter(self, model: "Model | None", progress: Progress = quietly) -> "Drafter":
        from via_tui.engine.drafting.drafter import Drafter  # Only drafting needs scipy.

        while not self.shared.preparing_drafts.acquire(timeout=0.1):
            progress("Learning the text's words", 0)
        try:
            return keep(self.shared, Drafter, self.groups, self.thesaurus, model, most=1, progress=progress)
        finally:
            self.shared.preparing_drafts.release()

    def strips(self, progress: Progress = quietly, words: Iterable[str] | None = None) -> list[Strip]:
        """The map: a strip for each theme, and then one for each of `words`, or by default those put on it."""
        themes = [Strip(one.name, one.hits) for one in self.themes(progress)]
        return themes + [Strip(word, self.hits(word)) for word in (self.decisions.mapped if words is None else words)]

    def notes(self, are_being_judged: bool = False) -> list[str]:
        """Why a key that was chosen gives no tree, or an edit has no effect."""
        has_keys = bool(self.decisions.keys)  # Without any, the slow vocabulary is not needed.
        return [
            *self.edited.notes[len(self.as_loaded.notes) :],
            *(notes.unknown_keys(self.decisions, self.vocabulary) if has_keys else ()),
            *on_changed_text(self.text, self.listed_themes, self.decisions),
            *(() if are_being_judged else notes.unjudged(self.decisions)),
            *(notes.absent_keys(self._all_keys, self.counts) if has_keys else ()),
        ]

    def roots(self, function_words: bool = False) -> list[Root]:
        """The root groups of the scope with their forms, most frequent first."""
        return list_roots(self.groups, self.scope, function_words)

    def hits(self, query: str) -> Hits:
        """The occurrences of a word's whole root group, a phrase, a mark of punctuation, or a query with `*`."""
        if is_punctuation(query, self.text):
            return keep(self.scope, punctuation_hits, self.scope, query, most=16)
        if "*" in query:
            return query_hits(self.counts, query)
        analysis = self.with_phrase(query)
        found = analysis.vocabulary.find(query)
        return analysis.counts.word_hits(found._replace(any_spelling=True)) if found else NO_HITS

    def concordance(self, word: str) -> list[Passage]:
        """Each occurrence of a word's root group, or of a phrase, in the scope."""
        hits = self.hits(word)
        return [passage_of(self.text, hits, number) for number in range(len(hits.starts))]

    def thesaurus_notes(self) -> list[str]:
        """For a result that needs a thesaurus: a note if there is none."""
        return [lacking_note(self.text.language)] if self.edited.is_empty else []

    def require_category(self, id_: str) -> None:
        if self.thesaurus.knows(id_):
            return
        if lacking := self.thesaurus_notes():
            raise ViaError(f'There is no category "{id_}". {lacking[0]}')
        titles = {head.title.lower(): head.label for head in self.thesaurus.heads}
        hint = f" Did you mean {titles[id_.lower()]}?" if id_.lower() in titles else ""
        hint = hint or did_you_mean(id_, [*self.thesaurus.categories().ids, *self.thesaurus.branches])
        raise ViaError(f'{self.thesaurus.name} has no category "{id_}".{hint}')

    def parse_prune(self, word_or_id: str) -> Pruned:
        """Where a category's id is also a word, the category is meant."""
        is_like_an_id = word_or_id[:1].isdigit() or word_or_id.rpartition(".")[2].isdigit()
        if self.thesaurus.knows(word_or_id) or (is_like_an_id and not self.vocabulary.find(word_or_id)):
            self.require_category(word_or_id)
            return Pruned(word_or_id, is_category=True)
        return Pruned(self.vocabulary.require(word_or_id).name)

    def tree(
        self,
        key: str,
        *,
        mode: Mode = "A",
        depth: int = 1,
        grain: Grain = "head",
        paths: Paths = "first",
        prune: str | Iterable[str] = (),
        grow: str | Iterable[str] = (),
    ) -> SearchTree:
        """The tree of any word, apart from the keys and the choices made for them."""
        prune, grow = ([one] if isinstance(one, str) else one for one in (prune, grow))
        if mode not in MODES or grain not in GRAINS or paths not in PATHS or not 1 <= depth <= MAX_DEPTH:
            raise ViaError(f"No such search: mode {mode}, depth {depth}, grain {grain}, paths {paths}.")
        if lacking := self.thesaurus_notes():
            raise ViaError(lacking[0])
        if (wider := self.with_phrase(key)) is not self:
            return wider.tree(key, mode=mode, depth=depth, grain=grain, paths=paths, prune=prune, grow=grow)
        word = self.vocabulary.require(key)
        if MODES[mode].needs_key and not self.counts.count(word):
            raise ViaError(self.ruled_out_note([word.name]))
        choices = Choices(mode, depth, grain, grown=frozenset(self.vocabulary.require(one).name for one in grow))
        for word_or_id in prune:
            choices = self.parse_prune(word_or_id).choices.over(choices)
        return SearchTree(self.fit, word, choices, paths)

    def ruled_out_note(self, words: list[str]) -> str:
        return notes.ruled_out(words, self.scope)
