import csv

import pytest

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

ROWS = [
    f"{'AB'[at % 2]},{2000 + at},{'The ship and the sea. ' * (1 + 3 * (at % 2))}A calm day.,Fine" for at in range(8)
]


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
async def test_from_a_table_to_its_comparison_and_its_export(screen, write, tmp_path, monkeypatch, size):
    monkeypatch.chdir(tmp_path)
    async with screen(write("a.csv", "\n".join(["side,year,text,body", *ROWS])), size=size) as user:
        await user.press("4")
        assert ("Words that tell groups apart, by side" in user.text, "ship" in user.text) == (True, True)
        await user.type("wShips: ship")
        await user.press("4", "down", "down")
        assert ("p 0.02" in user.text, "Ships in B" in user.text, "━●" in user.text) == (True, True, True)
        await user.press("down", "right")
        assert "words side by side" in user.text
        await user.press("B", "down", "enter")
        assert "trend p" in user.text
        await user.press("S", "down", "down", "enter")
        await user.type("2000-2003")
        assert "year=2000-2003" in user.text
        await user.press("e", "enter")
        await user.type("out.csv")
        total = len(user.app.main.work.analysis.shown_theme().hits.starts)
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert ([row["side"] for row in rows], sum(int(row["Ships"]) for row in rows)) == (list("ABAB"), total)


async def test_the_columns_are_chosen_as_the_file_opens(screen, write):
    async with screen(write("a.csv", "group,good,bad\nstaff,Kind and clear,The cold room\n")) as user:
        assert "Which column holds the text?" in user.text
        await user.press("down", "space", "space", "enter")
        text = user.app.main.work.analysis.text
        assert (len(text), text.attributes) == (6, {"group": ["staff"]})
