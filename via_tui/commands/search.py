"""How the search runs. Mode, depth and grain are set for the current key, or for all if there is none."""

from msgspec.structs import replace

from via_tui.commands import arguments
from via_tui.engine.decisions import MAX_DEPTH, MODES, PATHS
from via_tui.engine.session.transaction import Transaction
from via_tui.engine.thesaurus import GRAINS

MODE_HELP = {
    "A": "only words in the text",
    "B": "paths may pass through words that are not in the text",
    "C": "every word, from a key in the text",
    "D": "as B, from any key",
    "E": "every word, from any key",
}
GRAIN_HELP = {
    "head": "a whole head is one category",
    "paragraph": "each paragraph of a head is a category",
    "group": "the words between two semicolons are a category",
}
PATHS_HELP = {"first": "each word stands once", "all": "each word stands on every path that reaches it"}


def mode(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, MODES, "mode")
    work.decide(work.decisions.with_setting(work.decisions.current, mode=chosen))
    return f"Mode {chosen}, {MODES[chosen].name}: {MODE_HELP[chosen]}."


def depth(work: Transaction, argument: str) -> str:
    chosen = arguments.number(argument, "depth", MAX_DEPTH)
    work.decide(work.decisions.with_setting(work.decisions.current, depth=chosen))
    return f"Depth {chosen}."


def grain(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, GRAINS, "grain")
    work.decide(work.decisions.with_setting(work.decisions.current, grain=chosen))
    return f"Grain: {GRAIN_HELP[chosen]}."


def paths(work: Transaction, argument: str) -> str:
    chosen = arguments.one_of(argument, PATHS, "rule for paths")
    work.decide(replace(work.decisions, paths=chosen))
    return f"{chosen.title()} paths: {PATHS_HELP[chosen]}."


def section(work: Transaction, argument: str) -> str:
    chosen = arguments.sections(argument, work.analysis.text)
    work.decide(replace(work.decisions, sections=chosen))
    return f"Counting {'section' if len(chosen) == 1 else 'sections'}: {arguments.sections_text(chosen)}."


def next_section(work: Transaction, _argument: str) -> str:
    return _step(work, 1)


def previous_section(work: Transaction, _argument: str) -> str:
    return _step(work, -1)


def _step(work: Transaction, direction: int) -> str:
    """The sections stand in a ring, with the whole text between the last and the first."""
    ring = [one for one in work.analysis.text.sections if one.number][::direction]
    edge = max((number * direction for number in work.decisions.sections), default=None)
    following = next((one for one in ring if edge is None or one.number * direction > edge), None)
    section(work, str(following.number) if following else "all")
    return f"Section {following.number}: {following.title}" if following else "Counting all sections."
