"""The Check tab, on a small table. Waiting codes the rows 4, 7 and 15 by its words."""

import shutil
from pathlib import Path

import openpyxl
import pytest

from via_tui.engine.coding.coded import passages_in

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

CLINIC = Path(__file__).parents[1] / "data/clinic.csv"
WAITING = [("theme", "Waiting=wait,delay"), ("refuse", "late"), ("coding", "words")]
TRUE = {3, 4, 7, 9}
"""So of its three rows two are right, and it misses two."""


@pytest.fixture
def clinic(screen, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda size=(80, 24): screen(Path(shutil.copy(CLINIC, tmp_path)), options=WAITING, size=size)


def row_on_show(user):
    analysis, passage = user.app.main.work.analysis, user.app.main.view.tab.passage
    return int(analysis.text.attributes["id"][passages_in(analysis).sections[passage]])


def coding(user):
    [found] = user.app.main.work.decisions.codings
    return found


async def answer_all(user, true):
    while "Check: is this about" in user.text:
        await user.press("y" if row_on_show(user) in true else "n")


def shown(user):
    return " ".join(user.text.split())


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
async def test_from_the_draw_to_the_figures_and_the_errors(clinic, size):
    async with clinic(size) as user:
        await user.press("2", "v")
        assert ("Press Enter to draw" in user.text, "Check Quotes ←→" in shown(user)) == (True, True)
        await user.press("enter", "enter")
        first = row_on_show(user)
        for key in ("s", "enter", "a", "l"):
            await user.press(key)
            assert ("Check: is this about Waiting?" in user.text, row_on_show(user)) == (True, first)
        await user.press("y", "u")
        assert (row_on_show(user), coding(user).check.rounds) == (first, ())
        await answer_all(user, TRUE)
        assert ("Precision 67% (67 to 67)" in shown(user), "Recall 50% (50 to 50)" in shown(user)) == (True, True)
        errors = []
        for _ in range(3):
            await user.press("down")
            errors.append((row_on_show(user), user.app.main.view.tab.cards.row.kind))
        assert errors == [(3, "missed"), (9, "missed"), (15, "wrongly coded")]
        await user.press("y")
        assert "stand as they were given" in shown(user)
        await user.command("view passages read")
        await user.press("n")
        assert ("cannot teach the theme" in shown(user), coding(user).rounds) == (True, ())


async def test_a_second_coder_sees_no_answer_and_the_disagreement_is_settled(clinic):
    async with clinic() as user:
        await user.press("2", "v", "enter", "enter")
        await answer_all(user, TRUE)
        await user.press("v", "down", "enter")
        await user.type("Ben")
        assert ("as Ben · 1 of" in user.text, "Precision" in user.text, "✓" in user.text) == (True, False, False)
        await answer_all(user, TRUE | {15})
        await user.press("down")
        assert (row_on_show(user), "the analyst ✗ no Ben ✓ yes" in shown(user)) == (15, True)
        await user.press("y", "home")
        assert ("Precision 100%" in shown(user), "the analyst and Ben agree on" in shown(user)) == (True, True)
        await user.press("4")
        assert ("corrected" in user.text, "◆" in user.text, "points" in user.text) == (True, True, True)
        await user.press("end")
        assert "The tests are of the raw shares" in shown(user).replace("│ │ ", "")


async def test_a_sheet_goes_out_and_comes_back_under_its_coders_name(clinic, tmp_path):
    async with clinic() as user:
        await user.press("2", "v", "v", "down", "enter", "enter")
        book = openpyxl.load_workbook(sheet := tmp_path / "clinic-check.xlsx")
        for row in book.active.iter_rows(min_row=2):
            row[3].value = "no"
        book.save(sheet)
        await user.press("v", "down", "down", "down", "enter")
        await user.type("Ann")
        await user.type(sheet.name)
        assert ([one.coder for one in coding(user).check.rounds], user.app.main.work.coder) == (["Ann"], "")
        assert "Precision 0%" in shown(user)
        await user.press("v", "end", "enter", "down", "enter")
        assert "Press Enter to draw" in user.text


async def test_a_column_scores_the_theme_and_compare_takes_a_cluster_a_weight_and_a_second_attribute(screen, write):
    rows = [
        f"{'ab'[at // 8]},{'xy'[at % 2]},{at // 2},{1 + at % 3},{'Sea' if at < 6 else 'none'},A {thing}."
        for at, thing in enumerate(["ship"] * 4 + ["dog"] * 12)
    ]
    async with screen(
        write("a.csv", "\n".join(["side,site,home,wt,codes,text", *rows])),
        options=[("theme", "Sea=ship"), ("coding", "words")],
    ) as user:
        await user.press("2", "v", "v", "end", "enter", "end", "enter")
        assert ("From 16 rows of codes" in user.text, "Recall 67%" in shown(user)) == (True, True)
        await user.press("B", "enter", "B", "end", "enter", *["down"] * 4, "enter")
        await user.press("B", "end", "up", "enter", *["down"] * 4, "enter")
        await user.press("B", "end", "up", "up", "enter", "enter")
        decisions = user.app.main.work.decisions
        assert (decisions.groups, decisions.cluster, decisions.weight) == ("side + site", "home", "wt")
        assert "Themes by side and site" in user.text
