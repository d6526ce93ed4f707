"""Words and ids that a script vouches for.

A session keeps a decision about a word whether or not the text has that word. So does a script, for the words that it
trusts: they go into the decisions as written. Any other word is looked up, so that a misspelling is an error.
"""

from collections.abc import Callable

from msgspec.structs import replace

from via_tui.engine.analysis import Analysis
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Decisions, Key
from via_tui.engine.session.workspace import Workspace

WORDS, CATEGORIES = "trust words", "trust categories"
Change = Callable[[Decisions, str], Decisions]


def outside_a_script(_work: Workspace, _argument: str) -> str:
    raise ViaError("Words and categories can be trusted only in a script.")


def listed(argument: str) -> list[str]:
    return [part.strip() for part in argument.split(",")]


def _keyed(decisions: Decisions, key: Key) -> Decisions:
    return replace(decisions, keys=tuple(dict.fromkeys([*decisions.keys, key])), current=key)


def _chosen(field: str) -> Change:
    def change(decisions: Decisions, name: str) -> Decisions:
        now = decisions.choices(decisions.current)
        return decisions.with_choices(decisions.current, replace(now, **{field: getattr(now, field) | {name}}))

    return change


def _corrected(field: str, opposite: str = "") -> Change:
    def change(decisions: Decisions, form: str) -> Decisions:
        now = decisions.corrections
        now = replace(now, **{opposite: getattr(now, opposite) - {form}}) if opposite else now
        return replace(decisions, corrections=replace(now, **{field: getattr(now, field) | {form}}))

    return change


def _merged(decisions: Decisions, argument: str) -> Decisions:
    if len(pair := listed(argument)) != 2:
        raise ViaError("Name two words to merge, with a comma between them.")
    now = decisions.corrections
    return replace(decisions, corrections=replace(now, merged=now.merged | {(pair[0], pair[1])}))


AS_WRITTEN: dict[str, tuple[str, Change]] = {
    "key": (WORDS, lambda now, word: _keyed(now, Key("word", word))),
    "select": (WORDS, lambda now, word: replace(now, current=Key("word", word))),
    "omit": (WORDS, lambda now, word: replace(now, dropped=now.dropped | {word})),
    "prune word": (WORDS, _chosen("pruned_words")),
    "grow": (WORDS, _chosen("grown")),
    "add": (WORDS, _chosen("added")),
    "split": (WORDS, _corrected("split")),
    "merge": (WORDS, _merged),
    "mark": (WORDS, _corrected("function_words", "content_words")),
    "unmark": (WORDS, _corrected("content_words", "function_words")),
    "count phrase": (WORDS, lambda now, phrase: replace(now, phrases=now.phrases | {phrase})),
    "map": (WORDS, lambda now, word: replace(now, mapped=tuple(dict.fromkeys([*now.mapped, word])))),
    "key category": (CATEGORIES, lambda now, id_: _keyed(now, Key("category", id_))),
    "prune": (CATEGORIES, _chosen("pruned_categories")),
    "spare": (CATEGORIES, _chosen("restored")),
}
"""For each command that rebuilds a decision, which list must have its argument, and what it then does."""


class Trust:
    """What one run of a script has vouched for so far."""

    def __init__(self) -> None:
        self._names: dict[str, set[str]] = {WORDS: set(), CATEGORIES: set()}

    def performs(self, work: Workspace, name: str, argument: str) -> bool:
        """Do a command if it gives trust or has it, and say whether it did."""
        if name in self._names and argument:
            self._names[name].update(filter(None, listed(argument)))
            return True
        if name not in AS_WRITTEN or not self._names[AS_WRITTEN[name][0]].issuperset(listed(argument)):
            return False
        work.decide(AS_WRITTEN[name][1](work.decisions, argument))
        return True

    def notes(self, analysis: Analysis) -> list[str]:
        """Name what was trusted and is not there."""
        text, thesaurus = analysis.text.title, analysis.thesaurus
        words = [one for one in sorted(self._names[WORDS]) if "*" not in one and not analysis.vocabulary.find(one)]
        ids = [one for one in sorted(self._names[CATEGORIES]) if not thesaurus.knows(one)]
        absent = {f"Neither in {text} nor in {thesaurus.name}": words, f"Not in {thesaurus.name}": ids}
        return [f"{where}, and so without effect: {', '.join(names)}." for where, names in absent.items() if names]
