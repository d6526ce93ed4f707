"""How the search runs. Mode, depth and grain are set for the current key, or for all if there is none."""

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.commands.effects import decide_and_tell
from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural
from via_tui.engine.decisions import MAX_DEPTH, MODES, PATHS, Decisions, Mode
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.text.scope import Scope
from via_tui.engine.thesaurus import GRAINS

MODE_HELP = {
    "A": "only words in the text",
    "B": "paths may pass through words that are not in the text",
    "C": "every word, from a key in the text",
    "D": "as B, from any key",
    "E": "every word, from any key",
}
_SAME_MODE = {
    "A": "no path here passed through a word that the text lacks",
    "B": "it needs a depth of 2 or more, and an absent word that leads back into the text",
    "C": "the thesaurus has no other words here",
    "D": "it differs from B only for a key that is not in the text",
    "E": "it differs from C only for a key that is not in the text",
}
"""Why a change to each mode may show nothing new."""
GRAIN_HELP = {
    "head": "a whole head is one category",
    "paragraph": "each paragraph of a head is a category",
    "group": "the words between two semicolons are a category",
}
PATHS_HELP = {"first": "each word stands once", "all": "each word stands on every path that reaches it"}


def mode(work: Transaction, argument: str) -> str:
    return set_mode(work, arguments.one_of(argument, MODES, "mode"))


def set_mode(work: Transaction, chosen: Mode) -> str:
    effect = decide_and_tell(work, work.decisions.with_setting(work.decisions.current, mode=chosen), _SAME_MODE[chosen])
    return f"Mode {chosen}, {MODES[chosen].name}: {MODE_HELP[chosen]}.{effect}"


def depth(work: Transaction, argument: str) -> str:
    return set_depth(work, arguments.number(argument, "depth", MAX_DEPTH))


def set_depth(work: Transaction, chosen: int) -> str:
    is_same = chosen == work.analysis.choices_for(work.decisions.current).settings.depth
    why_not = "that was the depth already" if is_same else "the search already reaches all that it can"
    effect = decide_and_tell(work, work.decisions.with_setting(work.decisions.current, depth=chosen), why_not)
    return f"Depth {chosen}.{effect}"


def grain(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, GRAINS, "grain")
    why_not = "the same words are reached at this grain"
    effect = decide_and_tell(work, work.decisions.with_setting(work.decisions.current, grain=chosen), why_not)
    return f"Grain: {GRAIN_HELP[chosen]}.{effect}"


def paths(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, PATHS, "rule for paths")
    work.decide(replace(work.decisions, paths=chosen))
    return f"{chosen.title()} paths: {PATHS_HELP[chosen]}."


def require_sections(work: Transaction, decisions: Decisions) -> Decisions:
    """The decisions, if their scope holds any section."""
    if decisions.where and not work.analysis.with_decisions(decisions).scope.sections:
        among = f" among sections {arguments.sections_text(decisions.sections)}" if decisions.sections else ""
        raise ViaError(f"No document{among} has {' and '.join(decisions.where)}.")
    return decisions


def section(work: Transaction, argument: str) -> str:
    return _count_only(work, arguments.sections(work, argument))


def count_everything(work: Transaction) -> str:
    """Lift the choice of sections and every condition on attributes."""
    work.decide(replace(work.decisions, sections=frozenset(), where=()))
    return f"Counting {plural(len(work.analysis.scope.sections), 'document')}."


def _count_only(work: Transaction, chosen: frozenset[int]) -> str:
    work.decide(require_sections(work, replace(work.decisions, sections=chosen)))
    return f"Counting {'section' if len(chosen) == 1 else 'sections'}: {arguments.sections_text(chosen)}."


def next_section(work: Transaction, _argument: str) -> str:
    return _step(work, 1)


def previous_section(work: Transaction, _argument: str) -> str:
    return _step(work, -1)


def _step(work: Transaction, direction: int) -> str:
    """The sections stand in a ring, with the whole text between the last and the first."""
    text, where = work.analysis.text, work.decisions.where
    ring = [one for one in (Scope(text, frozenset(), where=where) if where else text).sections if one.number][
        ::direction
    ]
    edge = max((number * direction for number in work.decisions.sections), default=None)
    following = next((one for one in ring if edge is None or one.number * direction > edge), None)
    _count_only(work, frozenset([following.number] if following else []))
    return f"Section {following.number}: {following.title}" if following else "Counting all sections."
