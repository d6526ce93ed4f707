"""The commands that fit each place of the Explore view, with their labels, most needed first."""

from via_tui.engine.analysis import Analysis

ON_A_TREE = {
    "mode": "mode",
    "deeper": "depth",
    "export": "export",
    "key": "draft",
    "back": "back",
    "undo": "undo",
    "mark row": "mark",
    "drop": "drop",
    "view compare": "compare",
    "grow": "grow",
    "list missed": "missed words",
    "prune weak": "weak senses",
    "type words": "add words",
    "why": "why",
    "list pruned": "pruned",
    "prune head": "prune head",
    "prune everywhere": "prune for all",
    "grain": "grain",
    "fold all": "fold all",
}
ON_A_THEME = {
    "sort": "sort",
    "check": "check",
    "view compare": "compare",
    "export": "export",
    "undo": "undo",
    "back": "back",
    "mark row": "mark",
    "list missed": "missed words",
    "type words": "add words",
    "edit theme": "name",
    "wider": "wider",
    "narrower": "narrower",
    "redraft": "draft again",
    "flip": "whole tree",
    "list pruned": "refused",
    "grow": "grow",
    "fold all": "fold all",
}
_NEED_KEYS = ("wider", "narrower", "redraft", "flip", "grow")
ON_MARKED_ROWS = {"prune": "take out marked", "add": "keep marked", "mark row": "mark"}
ON_A_USE = {"prune": "refuse this use", "add": "count it", "mark row": "mark"}
ON_A_PASSAGE = {"choose": "read on", "sort": "sort", "pane": "next pane", "undo": "undo"}
AMONG_THEMES = {
    "choose": "open",
    "view compare": "compare",
    "add": "add words",
    "drop": "drop",
    "export": "export",
    "ask key": "new theme",
    "undo": "undo",
    "edit theme": "name",
    "list counts": "counts",
    "flip": "tree or theme",
}
ON_A_FOUND_THEME = {"key": "take it", "mark row": "mark", "ask key": "type keys", "pane": "next pane", "quit": "quit"}
IN_THE_FILTER = {"choose": "go to the list"}
_ON_A_ROOT_GROUP = {"choose": "open tree", "key": "draft theme", "filter": "filter"}
_ON_A_CATEGORY = {"key": "make a theme", "mark row": "mark", "view compare": "compare"}
_IN_THE_LIST = {
    "themes from": "import themes",
    "pane": "next pane",
    "ask key": "type keys",
    "sort": "sort",
    "quit": "quit",
    "list categories": "categories",
    "why": "forms",
    "key roots": "keys by count",
    "next section": "section",
    "list function words": "function words",
    "list unmatched": "unmatched",
    "roots": "grouping",
    "how to read": "how to read",
}


def in_the_middle(analysis: Analysis) -> dict[str, str]:
    if analysis.current:
        return ON_A_TREE
    if analysis.current_theme and analysis.current_theme.theme.keys:
        return ON_A_THEME
    return {"view compare": "compare"} | {name: label for name, label in ON_A_THEME.items() if name not in _NEED_KEYS}


def in_the_list(lists_categories: bool, has_theme: bool) -> dict[str, str]:
    on_row = _ON_A_CATEGORY if lists_categories else _ON_A_ROOT_GROUP
    adding = {"add": "add"} if has_theme and not lists_categories else {}
    return on_row | adding | _IN_THE_LIST
