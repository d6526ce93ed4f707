"""Finding themes with no keys given: in the whole scope, or in the passages that no theme covers."""

from collections.abc import Sequence

from via_tui.commands import arguments
from via_tui.commands.coding import code_passages
from via_tui.commands.drafting import draft, is_spared, keep
from via_tui.commands.managing import absorb, rename
from via_tui.engine.base.arrays import Flags
from via_tui.engine.base.messages import single_spaced
from via_tui.engine.coding.coded import in_scope, passages_in, uncovered
from via_tui.engine.session.transaction import Transaction

FOUND_THEMES, MOST_FOUND = 10, 200


def find_themes(work: Transaction, argument: str) -> str:
    return _find(work, argument, in_scope(work.analysis))


def in_uncovered(work: Transaction, argument: str) -> str:
    code_passages(work)
    known = frozenset(form for theme in work.analysis.themes() for form in (*theme.theme.keys, *theme.uses.forms))
    return _find(work, argument, uncovered(work.analysis), known)


def take_as(work: Transaction, name: str, keys: Sequence[str]) -> str:
    """Take found themes as one of this name. If there is one, it gets their keys and keeps its answers."""
    name, keys = single_spaced(name), tuple(dict.fromkeys(keys))
    own = work.decisions.theme_named(name)
    taken = work.decisions.theme_with_keys(keys)
    if taken and not own:
        work.select(taken.key)
        return rename(work, name)
    if taken and own and taken is not own and own.source != "tree":
        work.select(own.key)
        return absorb(work, taken.name)
    return draft(work, name, tuple(dict.fromkeys([*(own.keys if own else ()), *keys])))


def _find(work: Transaction, argument: str, is_searched: Flags, known: frozenset[str] = frozenset()) -> str:
    from via_tui.engine.drafting.found import Searched, found_themes  # Only drafting needs scipy.

    most = arguments.number(argument, "number of themes", MOST_FOUND) if argument else FOUND_THEMES
    searched = Searched(passages_in(work.analysis), is_searched, known)
    found = found_themes(work.drafter(), work.analysis.keyness, searched, most, work.progress)
    for one in found:
        if own := work.decisions.theme_named(one.name):
            is_spared(work, own, one)
        else:
            keep(work, work.decisions.admitted(one))
    if not found:
        work.notes += (f"No theme stands out in {work.analysis.text.title}.",)
    return f"Found {'; '.join(one.name for one in found)}." if found else ""
