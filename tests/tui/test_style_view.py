import json

import pytest

from via_tui.engine.base.plots import Bars, Dendrogram, Heat, Points, Series
from via_tui.engine.style.topics import TOPICS
from via_tui.tui.style.plots import plot_lines
from via_tui.tui.widgets.styled_text import fitted

pytestmark = pytest.mark.slow


def drawn(plot, width):
    return ["".join(text for text, _ in line).rstrip() for line in plot_lines(plot, width)]


def test_bars_are_in_proportion():
    assert drawn(Bars(["a", "b", "c"], [8, 3, 0]), 8) == ["a ████ 8", "b █▌ 3", "c  0"]


@pytest.mark.parametrize(("width", "shown"), [(8, "mean   …"), (11, "mean      …"), (13, "mean 1,338.2…")])
def test_a_line_that_is_too_long_shows_a_figure_whole_or_not_at_all(width, shown):
    assert fitted([("mean 1,338.2 words", "")], width) == [(shown, "")]


def test_a_dendrogram_joins_the_nearest_first():
    assert drawn(Dendrogram("abc", [(0, 2, 1.0), (3, 1, 2.0)]), 7)[1:] == ["a ╶┬──╮", "c ╶╯  │", "b ╶───╯"]


def test_a_heat_map_needs_no_colour():
    assert drawn(Heat(["r"], list("abcde"), [[9, 2.5, 0, -5, None]]), 80)[1].split() == ["r", "+++", "+", "·", "--"]


def test_points_stand_at_their_corners_with_their_labels():
    lines = drawn(Points("x", "y", [Series("s", [0, 1], [0, 1], ["p", "q"])]), 12)
    assert (lines[1], lines[10]) == ("1┤        q●", "0┤●p")


@pytest.mark.anyio
@pytest.mark.parametrize("words", [1, 5000])
async def test_every_topic_shows_a_table_or_says_why_not(screen, demo, write, words):
    async with screen(write("a.txt", " ".join(demo.read_text("utf-8").split(" ")[:words])), size=(80, 24)) as user:
        await user.press("5")
        for topic in TOPICS.values():
            assert f" {topic.title} ─" in user.text
            assert len(user.app.main.view.sheet.rows) > 2
            assert " nan" not in user.text
            await user.press("down")


@pytest.mark.anyio
async def test_the_screen_writes_the_tables_that_the_subcommand_prints(screen, demo, via_json, tmp_path):
    async with screen(demo) as user:
        await user.press("5", "down", "tab", "enter", "enter", "e")
        await user.type(str(tmp_path / "t.json"))
    printed = via_json("stats", demo, "--topic", "distribution", "--measure", "letters_per_word")
    assert json.loads((tmp_path / "t.json").read_text("utf-8")) == printed
