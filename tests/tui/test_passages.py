"""The Passages view, on a small table whose themes can be worked out by hand."""

import shutil
import threading
from pathlib import Path

import docx
import openpyxl
import pytest

from via_tui.engine.coding.coded import coded_theme, passages_in
from via_tui.engine.encoder.model import Model
from via_tui.engine.io.files import bundled
from via_tui.engine.io.folders import user_folder

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

CLINIC = Path(__file__).parents[1] / "data/clinic.csv"
THEMES = [("theme", "Food=food,sandwich,meal"), ("theme", "Waiting=wait,delay")]
BY_WORDS = [*THEMES, ("refuse", "late"), ("coding", "words")]
"""Waiting then has the rows 4, 7 and 15. Food has 2, 4, 8 and 19 among others."""


@pytest.fixture
def clinic(screen, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda options, size=(100, 30): screen(Path(shutil.copy(CLINIC, tmp_path)), options=options, size=size)


def tab(user):
    return user.app.main.view.tab


def row_of(user, passage):
    """The id in the table. Row 11 is blank, and so no passage."""
    analysis = user.app.main.work.analysis
    return int(analysis.text.attributes["id"][passages_in(analysis).sections[passage]])


def listed(user):
    return [row_of(user, passage) for passage in tab(user).cards.rows]


def answers(user, name="Waiting"):
    analysis = user.app.main.work.analysis
    given = analysis.decisions.coding(analysis.decisions.theme_named(name).key).answers
    return {row_of(user, passages_in(analysis).numbers[id_]): is_yes for id_, is_yes in given.items()}


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
async def test_each_answer_is_on_the_passage_in_sight_and_undo_brings_its_question_back(clinic, size):
    async with clinic(THEMES, size) as user:
        await user.press("2")
        asked = []
        for key in "yns":
            [text] = tab(user).desk.passages.sentences_of(tab(user).passage)[:1]
            assert text[:30] in user.text
            asked += listed(user)
            await user.press(key)
            analysis = user.app.main.work.analysis
            assert f"{coded_theme(analysis, analysis.shown_theme()).is_coded.sum()} of 19 passages" in user.text
        assert (answers(user), len(set(asked + listed(user)))) == ({asked[0]: True, asked[1]: False}, 4)
        assert "The last 2 answers changed" in user.text
        for earlier in reversed(asked):
            await user.press("u")
            assert listed(user) == [earlier]
        await user.press("U")
        assert (answers(user), listed(user)) == ({asked[0]: True}, [asked[1]])


async def test_the_next_question_shows_before_the_theme_has_learned(clinic, monkeypatch):
    async with clinic(THEMES) as user:
        await user.press("2")
        first, released, complete = listed(user), threading.Event(), user.app.main.view.complete
        monkeypatch.setattr("via_tui.tui.worker.PROGRESS_DELAY", 60)
        monkeypatch.setattr(user.app.main.view, "complete", lambda work: released.wait() and complete(work))
        user.send("y")
        await user.until(lambda: listed(user) != first)
        second = listed(user)
        assert answers(user) == {}
        released.set()
        await user.settle()
        assert (answers(user), listed(user)) == ({first[0]: True}, second)


async def test_quick_answers_ask_about_each_wording_once_and_then_end(clinic):
    async with clinic(THEMES) as user:
        await user.press("2")
        user.send(*"n" * 20)
        await user.settle()
        assert (len(answers(user)), "Every passage in the scope" in user.text) == (18, True)  # Two say "Nothing".


async def test_a_refused_passage_stays_where_it_stands_and_its_answer_can_be_changed(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("2", "right")
        assert (listed(user), "Its words: wait" in user.text, "Also in: Food" in user.text) == ([4, 7, 15], True, True)
        await user.press("down", "n")
        assert (listed(user), row_of(user, tab(user).passage)) == ([4, 7, 15], 15)
        assert ("✗ no" in user.text, "Waiting · 2 passages" in user.text) == (True, True)
        await user.press("y", "right")
        assert listed(user) == [15, 7]
        await user.press("down", "y", "up", "x")
        assert (answers(user), listed(user)) == ({7: True}, [15, 7])


async def test_passages_are_sorted_by_score_doubt_and_place(clinic):
    async with clinic(THEMES) as user:
        await user.press("2", "right")
        scores = tab(user).desk.learner.scores(user.app.main.work.analysis.shown_theme())
        best = list(tab(user).cards.rows)
        assert len(best) > 1
        await user.press("s")
        doubtful = list(tab(user).cards.rows)
        await user.press("s")
        assert (best, doubtful) == (sorted(best, key=lambda at: -scores[at]), sorted(best, key=lambda at: scores[at]))
        assert tab(user).cards.rows == sorted(best)


async def test_filters_add_up_and_change_no_count(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("2", "right")
        before = user.app.main.work.decisions
        await user.press("f", "end", "up", "enter")
        assert (listed(user), "Only: no other theme" in user.text) == ([7, 15], True)
        await user.press("f", "down", "down", "enter", *"East", "enter")
        assert listed(user) == [15]
        await user.press("escape", "f", "end", "enter")
        assert (listed(user), user.app.main.work.decisions) == ([4], before)
        await user.press("escape", "tab", "end")
        assert {1, 3, 5} <= set(listed(user)) <= set(range(21)) - {2, 4, 7, 8, 15, 19}


async def test_a_bar_of_compare_opens_the_passages_that_it_counts(clinic):
    async with clinic([*BY_WORDS, ("by", "ward")]) as user:
        await user.press("4")
        assert "per 10,000 words" in user.text
        await user.press("m", "end")
        assert ("% of passages" in user.text, "1 of 7  14.3" in user.text) == (True, True)
        await user.press("enter")
        assert (listed(user), "Only: ward East" in user.text) == ([15], True)
        await user.press("escape", "e", "down", "down", "enter", *"c.xlsx", "enter", "1", "e", *"words.dic", "enter")
        assert "Exported" in user.text
    header, *rows = openpyxl.load_workbook("c.xlsx").active.values
    assert rows[-1][header.index("share")] == pytest.approx(1 / 7, abs=1e-3)


async def test_a_place_on_the_map_opens_its_passages_or_else_the_text(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("3", "down", "enter")
        assert ("codes no passage" in user.text, row_of(user, tab(user).passage)) == (True, 1)
        await user.press("escape")
        strips = user.app.main.view.strips
        strips.at = int(strips.row.hits.starts[1])
        await user.press("enter")
        assert listed(user) == [7]


async def test_a_search_becomes_a_theme_with_one_key(clinic):
    async with clinic([]) as user:
        await user.press("2", "/", *"dirty toilets", "enter")
        assert listed(user) == [17]
        await user.press("k")
        assert ("Is this about dirty toilets?" in user.text, user.app.main.work.decisions.themes[0].note) == (
            True,
            "dirty toilets",
        )
        await user.command("about cold soup")
        await user.press("l")
        assert (2 in listed(user), "Like Row 2" in user.text) == (False, True)
        await user.press("k")
        assert answers(user, "Like Row 2") == {2: True}


async def test_the_text_has_themes_in_its_margin_and_any_passage_can_be_given_one(clinic):
    async with clinic(BY_WORDS) as user:
        await user.command("view passages text")
        assert (len(listed(user)), "┃ We sat" in user.text) == (19, False)
        await user.press("a", "down", "enter")
        assert answers(user) == {1: True}
        assert any("Waiting" in line and "┃ We sat" in line for line in user.text.splitlines())
        await user.press("enter", "down", "enter")
        assert answers(user) == {1: False}


async def test_a_part_is_quoted_with_a_note_copied_and_written_for_word(clinic, monkeypatch):
    copied = []
    monkeypatch.setattr("pyperclip.copy", copied.append)
    async with clinic(BY_WORDS) as user:
        await user.press("2", "right", "c", "right", "tab", *["left"] * 7, *"y, n", "left", "x", "enter", "n")
        await user.press("left", "left", "left", "c")
        assert copied == [user.app.clipboard] == ["“long wait for a bed,” (Row 4, North, Waiting; Food)"]
        await user.press("a", "enter", "e", "enter", "q", "enter")
    assert [one.text for one in docx.Document("q.docx").paragraphs][1:] == [
        "Waiting",  # It was kept while Waiting was read, and so outlasts the no.
        "long wait for a bed, (Row 4, North, Waiting; Food)",
        "y, xn",
    ]


async def test_a_quote_is_cut_by_sentences_or_by_two_clicks(screen, write):
    async with screen(write("a.txt", "One is here. Two is here. Three is here.\n\nMore.")) as user:
        await user.command("view passages text")
        await user.press("c", "down", "tab", "up", "up", "enter", "c")
        for column in (5, 14):
            await user.pilot.click(user.app.screen.stretch, offset=(column, 0))
        await user.press("enter")
        assert [one.text for one in user.app.main.work.decisions.quotes] == ["Two is here.", "is here. Two"]


async def test_found_themes_are_taken_named_and_merged(screen, demo):
    async with screen(demo) as user:
        await user.press("2")
        found = tab(user).cards.rows
        first, second, third, fourth = (one.counted.theme.keys for one in found[:4])
        await user.press("k")
        analysis = user.app.main.work.analysis
        assert coded_theme(analysis, analysis.shown_theme()).is_coded.mean() == pytest.approx(found[0].share)
        await user.press("enter", *"One", "enter", "down", "space", "space", "enter", *"Two", "enter")
        await user.press("enter", "down", "enter")
        themes = {one.name: one.keys for one in user.app.main.work.decisions.themes}
        assert themes == {"One": first + fourth, "Two": second + third}


async def test_the_map_and_the_list_that_it_opens_count_the_same_passages(screen, demo):
    async with screen(demo, options=[("key", "sea"), ("counting", "passages")]) as user:
        await user.press("3")
        strips = user.app.main.view.strips
        assert len(strips.row.hits.starts) > 12
        for start in strips.row.hits.starts[::6].tolist():
            strips.at = start
            inside = [one for one in strips.row.hits.starts.tolist() if strips.cell[0] <= one < strips.cell[1]]
            await user.press("enter")
            assert tab(user).desk.passages.starts[tab(user).cards.rows].tolist() == inside
            await user.press("escape")


async def test_more_like_a_passage_of_a_theme_goes_on_teaching_that_theme(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("2", "right", "down", "l")
        first = listed(user)[0]
        await user.press("y")
        assert (answers(user), "Yes and no go to Waiting" in user.text) == ({first: True}, True)
        await user.press("u")
        assert 'Undone: answering for "Waiting".' in user.text


async def test_a_yes_in_a_search_never_takes_a_theme_away(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("2", "/", *"sandwich", "enter")
        user.send("y", *"wai", "enter")
        await user.settle()
        assert answers(user) == {4: True}


async def test_a_theme_is_dropped_only_where_it_is_plain_which(clinic):
    async with clinic(BY_WORDS) as user:
        await user.press("2", "c", "enter", "left", "left", "d")
        assert len(user.app.main.work.decisions.themes) == 2
        await user.press("tab", "d")
        assert ([one.name for one in user.app.main.work.decisions.themes], len(tab(user).cards.rows)) == (["Food"], 1)


async def test_the_mouse_alone_answers_reads_and_goes_back(clinic):
    async def click(words, times=1):
        y, line = next((y, line) for y, line in reversed(list(enumerate(user.text.splitlines()))) if words in line)
        await user.pilot.click(offset=(line.index(words) + 1, y), times=times)
        await user.settle()

    async with clinic(BY_WORDS) as user:
        await click("2 Passages")
        await click("Read")
        await click("There was a delay")
        await click("n no")
        await click("The wait was far", times=2)
        assert (answers(user), len(listed(user)), row_of(user, tab(user).passage)) == ({15: False}, 19, 7)
        await click("esc back")
        await click("Food    ")
        assert 2 in listed(user)


async def test_the_frame_says_what_casts_doubt_on_a_count(screen, write):
    async with screen(
        write("a.txt", "We wait. It is long.\n\nWe eat. It is good."), options=[("theme", "wait")]
    ) as user:
        await user.press("2", "y")
        assert "without the model" in user.text
        await user.command("unit sentence")
        assert "1 answer not found" in user.text


async def test_with_no_theme_a_passage_cannot_be_given_one(clinic):
    async with clinic([]) as user:
        await user.command("view passages text")
        await user.press("enter")
        assert "There is no theme yet" in user.text


async def test_no_key_of_another_view_answers_unseen(clinic):
    async with clinic(THEMES) as user:
        await user.press("y")
        assert (answers(user), "works on the Passages view" in user.text) == ({}, True)


async def test_teaching_goes_on_while_the_model_reads_and_an_export_waits_for_it(screen, model, tmp_path, monkeypatch):
    (user_folder("config") / "config.toml").unlink()
    monkeypatch.chdir(tmp_path)
    shutil.copy(bundled("sessions/survey.csv"), "a.csv")
    released, plainly = threading.Event(), Model.sentence
    monkeypatch.setattr("via_tui.engine.encoder.sentences._Store.borrow", lambda *_: None)
    monkeypatch.setattr(Model, "sentence", lambda self, one: released.wait() and plainly(self, one))
    async with screen(tmp_path / "a.csv", options=[("describe", "Weather=rain and wind")]) as user:
        user.send("2", "y", "n")
        await user.until(lambda: "2 answered" in user.text)
        assert ("not final: 0% read" in user.text, "~" in user.text) == (True, True)
        user.send("e", "enter", "enter")
        await user.until(lambda: user.app.working)
        assert not (tmp_path / "a-shares.xlsx").exists()
        released.set()
        await user.settle()
        _, row = openpyxl.load_workbook("a-shares.xlsx").active.values
        assert (f"{row[1]} of 126 passages" in user.text, "not final" in user.text) == (True, False)
