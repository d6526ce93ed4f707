"""After a deliberate change, run pytest with --snapshot-update and look at the new pictures."""

import pytest

pytestmark = pytest.mark.slow


def picked(name):
    return ["ctrl+p", *name, "enter"]


STORM = [":", *"key storm", "enter"]
WEATHER = ["w", *"Weather: storm, wind", "enter"]
SMALL, LARGE = (80, 24), (160, 48)
PICTURES = {
    "first-screen": ([], SMALL),
    "tree-small": ([*STORM, "down", "down"], SMALL),
    "tree-large-light": ([*STORM, *picked("colours"), "m", "end", "x", "home", "down"], LARGE),
    "theme-small": ([*WEATHER, "down", "x", "space"], SMALL),
    "theme-checked": ([*WEATHER, "v", *"yyn", "escape", "down", "right", "tab", "x", "u"], (120, 36)),
    "categories": (picked("list categories"), SMALL),
    "reader": ([*STORM, "enter"], SMALL),
    "found": (["2", "down"], SMALL),
    "teach": ([*WEATHER, "2", *"yn"], (120, 36)),
    "read": ([*WEATHER, "2", "right", "n"], SMALL),
    "quote": ([*WEATHER, "2", "right", "c", "down", "tab", "left"], SMALL),
    "text": ([*WEATHER, "2", "right", "c", "enter", "enter"], SMALL),
    "check": ([*WEATHER, "2", "v", "enter", *"20", "enter", *"ynnnnynnnnnnynnnnnnn"], (120, 36)),
    "heads": ([*picked("list heads"), "down"], SMALL),
    "map": ([*STORM, "w", *"debt", "enter", "3", "shift+right"], SMALL),
    "palette": ([*STORM, "ctrl+p"], SMALL),
    "help": (["question_mark"], SMALL),
}


@pytest.mark.parametrize("name", PICTURES)
def test_view(picture, demo, name):
    assert picture([demo], *PICTURES[name])


def test_start_screen(picture):
    assert picture([], [], SMALL)
