"""The searches that lay out a drafted theme's words, and offer more."""

from msgspec.structs import replace

from via_tui.engine.decisions import Choices, Theme
from via_tui.engine.search.fit import Fit
from via_tui.engine.search.tree import SearchTree, kept_tree


def theme_searches(fit: Fit, theme: Theme, choices: Choices) -> tuple[SearchTree, ...]:
    """The tree of each of the theme's keys, and of each grown word of it that those do not reach."""
    find = fit.counts.vocabulary.find
    trees = [kept_tree(fit, key, choices, "first") for key in filter(None, map(find, theme.keys))]
    own = {word.term for one in (theme.words if choices.grown else ()) if (word := find(one.forms[0]))}
    for word in filter(None, map(find, sorted(choices.grown))):
        if word.term in own and not any(word.term in tree.reached for tree in trees):
            trees.append(kept_tree(fit, word, replace(choices, depth=1), "first"))
    return tuple(trees)
