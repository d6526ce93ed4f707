"""Root groups with their counts."""

from dataclasses import dataclass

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
    spellings = map(groups.forms.__getitem__, wanted.tolist())
    forms: dict[int, dict[str, int]] = {}
    for minus, form, group in sorted(
        zip((-counts[wanted]).tolist(), spellings, groups.of_form[wanted].tolist(), strict=True)
    ):
        found = forms.setdefault(group, {})
        found[form] = found.get(form, 0) - minus
    named = {int(groups.of_form[form]): groups.forms[form] for form in map(int, wanted[groups.is_function[wanted]])}
    roots = [
        Root(named.get(group) or groups.name(group), sum(found.values()), found, group, group in named)
        for group, found in forms.items()
    ]
    return sorted(roots, key=lambda root: (-root.count, root.root))
