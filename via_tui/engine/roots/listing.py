"""Root groups with their counts."""

from dataclasses import dataclass
from operator import attrgetter

import numpy as np

from via_tui.engine.base.results import kept
from via_tui.engine.roots.groups import RootGroups
from via_tui.engine.text.scope import Scope


@dataclass(slots=True)
class Root:
    root: str
    count: int
    forms: dict[str, int]
    """Most frequent first."""
    group: int
    has_function_word: bool


@kept(4)
def list_roots(groups: RootGroups, scope: Scope, function_words: bool) -> list[Root]:
    """The root groups of the words in the scope, most frequent first."""
    counts = np.bincount(groups.form_ids[scope.positions], minlength=len(groups.forms))
    wanted = np.flatnonzero((counts > 0) & (function_words | ~groups.is_function))
    order = wanted[np.lexsort((groups.alphabetical_ranks[wanted], -counts[wanted]))]
    forms: dict[int, dict[str, int]] = {}
    for form, count, group in zip(order.tolist(), counts[order].tolist(), groups.of_form[order].tolist(), strict=True):
        found, spelling = forms.setdefault(group, {}), groups.forms[form]
        found[spelling] = found.get(spelling, 0) + count
    named = {int(groups.of_form[form]): groups.forms[form] for form in map(int, wanted[groups.is_function[wanted]])}
    roots = [
        Root(named.get(group) or groups.names[group], sum(found.values()), found, group, group in named)
        for group, found in forms.items()
    ]
    roots.sort(key=attrgetter("root"))
    roots.sort(key=attrgetter("count"), reverse=True)
    return roots
