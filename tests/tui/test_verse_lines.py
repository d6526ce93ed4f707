"""Verse keeps its lines wherever a passage is shown."""

import pytest

from via_tui.engine.evidence.concordance import Passage
from via_tui.tui.widgets.verse import verse_rows

pytestmark = pytest.mark.anyio

LINES = [
    "Tyger Tyger, burning bright,",
    "In the forests of the night,",
    "What immortal hand or eye,",
    "Could frame thy fearful symmetry?",
]
POEM = "\n".join(LINES)
PROSE = "The keeper said that in\nthe forests of the north a\ntiger had been seen by the\nroad, and nobody believed it."


def row_of(user, words):
    return next(at for at, row in enumerate(user.text.splitlines()) if words in row)


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
@pytest.mark.parametrize("commands", ["key forest", "theme forest; check"])
async def test_each_line_has_a_row(screen, write, size, commands):
    async with screen(write("a.txt", POEM), size=size) as user:
        await user.command("kind verse")
        for command in commands.split("; "):
            await user.command(command)
        first = row_of(user, LINES[0])
        assert [row_of(user, line) for line in LINES[1:3]] == [first + 1, first + 2]


async def test_a_passage_of_one_row_marks_the_lines(screen, write):
    async with screen(write("a.txt", POEM), size=(120, 40)) as user:
        await user.command("kind verse")
        await user.command("find forests")
        await user.press("s")
        assert "bright, / In the forests of the night, / What" in user.text


async def test_prose_is_filled(screen, write):
    async with screen(write("a.txt", PROSE), size=(120, 40)) as user:
        await user.command("kind prose")
        await user.command("find forests")
        assert "said that in the forests of the north a tiger" in user.text


def drawn(word, width, height):
    rows = verse_rows(Passage("I.2", 1, 2, *POEM.partition(word)), width, height)
    return ["".join(text for text, _ in row) for row in rows]


def test_a_long_line_is_turned_over():
    assert drawn("eye", 30, 4) == ["I.2 …the forests of the night,", LINES[2], "Could frame thy fearful", "  symmetry?"]


def test_the_rest_of_a_line_never_stands_alone_at_the_top():
    assert drawn("night", 22, 2) == ["I.2 …of the night,", "What immortal hand"]


@pytest.mark.parametrize("word", ["Tyger", "In", "night", "eye", "symmetry"])
@pytest.mark.parametrize("width", [20, 28, 60])
@pytest.mark.parametrize("height", [2, 3, 7])
def test_the_match_is_always_in_sight(word, width, height):
    rows = drawn(word, width, height)
    assert len(rows) <= height
    assert any(word in row[:width] for row in rows)
