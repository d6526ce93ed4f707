"""What to tell the analyst about keys and themes that give less than they seem to promise."""

from collections.abc import Iterator, Sequence

from via_tui.engine.base.messages import some_of
from via_tui.engine.decisions import MODES, Decisions
from via_tui.engine.matching.counts import Counts
from via_tui.engine.matching.vocabulary import Vocabulary
from via_tui.engine.search.key_selection import ResolvedKey
from via_tui.engine.text.scope import Scope


def unknown_keys(decisions: Decisions, vocabulary: Vocabulary) -> Iterator[str]:
    for key in decisions.keys:
        if key.kind == "word" and not vocabulary.find(key.value):
            yield f'The key "{key.value}" is in neither the text nor the thesaurus now.'
        if key.kind == "category" and not vocabulary.thesaurus.knows(key.value):
            yield f"The category {key.value} is not in the thesaurus now."


def unjudged(decisions: Decisions) -> Iterator[str]:
    if waiting := ", ".join(f'"{one.name}"' for one in decisions.unjudged_themes):
        yield f"Some uses in {waiting} are not judged yet, so they all count. Opening the screen judges them."


def absent_keys(keys: Sequence[ResolvedKey], counts: Counts) -> Iterator[str]:
    """The named keys that only other sections have, and all that their mode rules out."""
    for one in keys:
        is_needed = one.source.kind == "word" and MODES[one.choices.settings.mode].needs_key
        if is_needed and not one.ruled_out and not counts.count(one.word):
            yield f'"{one.word.name}" is not in {_place(counts.scope)}. Its theme is shown, and its own count is 0.'
    if words := [one.word.name for one in keys if one.ruled_out]:
        yield ruled_out(words, counts.scope)


def ruled_out(words: list[str], scope: Scope) -> str:
    place = _place(scope)
    if len(words) == 1:
        return f'"{words[0]}" is not in {place}, so it has no tree. Mode D or E would give one.'
    named = some_of(words, 3)
    return f"{len(words):,} keys ({named}) are not in {place}, so they have no trees. Mode D or E would give them."


def _place(scope: Scope) -> str:
    return "the text" if scope.is_whole else "the part of the text that is being counted"
