"""After a deliberate change, run pytest with --snapshot-update and look at the new pictures."""

import pytest

pytestmark = pytest.mark.slow

STORM = [":", *"key storm", "enter"]
WEATHER = ["w", *"Weather: storm, wind", "enter"]
SMALL, LARGE = (80, 24), (160, 48)
PICTURES = {
    "first-screen": ([], SMALL),
    "tree-small": ([*STORM, "down", "down"], SMALL),
    "tree-large-light": ([*STORM, "ctrl+t", "m", "end", "x", "home", "down"], LARGE),
    "theme-small": ([*WEATHER, "down", "x", "space"], SMALL),
    "theme-checked": ([*WEATHER, "v", *"yyn", "escape", "down", "right", "tab", "x", "u"], (120, 36)),
    "categories": (["c"], SMALL),
    "reader": ([*STORM, "r"], SMALL),
    "themes": (["2", "down"], SMALL),
    "heads": (["2", "h", "down"], SMALL),
    "map": ([*STORM, "w", *"debt", "enter", "3", "shift+right"], SMALL),
    "help": (["question_mark"], SMALL),
}


@pytest.mark.parametrize("name", PICTURES)
def test_view(picture, demo, name):
    assert picture([demo], *PICTURES[name])


def test_start_screen(picture):
    assert picture([], [], SMALL)
