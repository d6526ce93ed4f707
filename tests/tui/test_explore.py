import csv

import pytest

from via_tui.engine.export.trees import as_json

pytestmark = pytest.mark.anyio


@pytest.mark.parametrize("size", [(80, 24), (160, 48)])
@pytest.mark.slow
async def test_the_main_story_by_key_presses_alone(screen, demo, via_json, tmp_path, monkeypatch, size):
    monkeypatch.chdir(tmp_path)
    async with screen(demo, size=size) as user:
        assert "enter open tree  k draft theme" in user.hints
        await user.type("/storm")
        await user.press("enter")
        assert "x prune  m mode  +/- depth  e export  k draft" in user.hints
        for mode in ("B text-oriented", "C text-rooted", "D text-related", "E thesaurus", "A text-limited"):
            await user.press("m")
            assert f"storm · {mode}" in user.text
        await user.move_to("716 Attack")
        await user.press("x")
        assert user.app.main.view.outline.row.node.label == "716 Attack"
        assert "pruned" in user.text
        await user.pick("fold all")
        await user.pick("fold all")
        await user.move_to("wind")
        await user.pick("grow")
        await user.press("enter")
        assert "hit 1 of" in user.text
        await user.press("escape", "e")
        await user.type("themes.csv")
        trees, session = as_json(user.app.main.work.analysis.trees()), user.app.main.work.session.path
        await user.press("q")

    rows = list(csv.DictReader((tmp_path / "themes.csv").read_text().splitlines()))
    assert "716" not in {row["head"] for row in rows}
    assert {row["parent"] for row in rows} == {"", "storm", "wind"}
    assert via_json("tree", session) == trees
    async with screen(size=size) as user:
        await user.press("end", "enter")
        assert as_json(user.app.main.work.analysis.trees()) == trees


async def test_the_same_key_restores_and_undo_takes_back(screen, demo):
    async with screen(demo) as user:
        await user.command("key storm")
        pane, size = user.app.main.view.outline, user.tree.size
        await user.press("down", "down", "x")
        assert (pane.cursor, pane.rows[2].node.pruned, user.tree.size) == (3, True, size - 1)
        await user.press("up")
        await user.press("x")
        assert user.tree.size == size
        await user.press("u")
        await user.pick("list pruned")
        assert 'for "storm"' in user.text
        await user.press("enter")
        assert user.tree.size == size


async def test_a_threshold_says_how_many_keys_it_makes(screen, write):
    async with screen(write("wood.txt", "oak oak oak elm elm ash")) as user:
        await user.pick("key roots")
        await user.press("2")
        assert "That makes 2 keys" in user.text
        await user.press("enter", "m")
        assert [tree.mode for tree in user.app.main.work.analysis.trees()] == ["B", "A"]


async def test_export_asks_before_it_replaces_a_file(screen, demo, write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    there = write("out.txt", "mine")
    async with screen(demo) as user:
        await user.press("k")
        for answer, kept in ((["enter"], True), (["down", "enter"], False)):
            await user.type("eout.txt")
            await user.press(*answer)
            assert (there.read_text("utf-8") == "mine") is kept


async def test_text_is_never_read_as_markup(screen, write):
    thesaurus = write("odd.csv", "category,title,word\n1,[/Lat.] [bold],oak\n1,[/Lat.] [bold],elm\n")
    async with screen(write("[red]wood.txt", "An oak [sic] \x1b[2J and [/] elm."), thesauri=[thesaurus]) as user:
        await user.press("enter", "down")
        assert all(piece in user.text for piece in ("[red]wood", "[sic]", "[/Lat.] [bold]"))
        assert "\x1b" not in user.text
        await user.type("w[/nonesuch]")
        assert "[/nonesuch]" in user.text


async def test_the_mouse_alone_makes_a_key(screen, demo):
    async with screen(demo) as user:
        await user.pilot.click("#items", offset=(5, 2))
        await user.settle()
        word = user.app.main.view.words.items.rows[2].label
        await user.pilot.click("#hints", offset=(3, 0))
        await user.settle()
        assert user.tree.root.word == word
        await user.pilot.click("#hints", offset=(user.hints.index("esc back"), 0))
        await user.settle()
        assert user.app.focused is user.app.main.view.words.items
        await user.pilot.double_click("#items", offset=(5, 4))
        await user.settle()
        assert user.tree.root.word == user.app.main.view.words.items.rows[4].label
        assert user.app.focused is user.app.main.view.outline


async def test_bad_input_is_a_message_and_a_moved_text_is_asked_for(screen, write, via, example, tmp_path):
    async with screen(write("empty.txt", "")) as user:
        assert "empty" in user.text
    via("tree", *example, "--key", "mind", "--save", tmp_path / "kept.via")
    moved = example[0].rename(tmp_path / "moved.txt")
    async with screen(tmp_path / "kept.via") as user:
        assert "A file has moved" in user.text
        await user.press("enter")
        await user.type(str(moved))
        await user.settle()
        assert user.tree.root.word == "mind"


@pytest.mark.slow
async def test_correcting_a_root_group(screen, write):
    async with screen(write("host.txt", "angel angel angelic seraph Pequod")) as user:

        def first_group():
            return user.app.main.work.analysis.roots()[0].forms

        await user.pick("why")
        await user.press("down")
        assert "“angelic”" in user.text
        await user.press("s")
        assert first_group() == {"angel": 2}
        await user.pick("why")
        await user.press("j")
        await user.type("seraph")
        assert first_group() == {"angel": 2, "seraph": 1}
        await user.pick("list unmatched")
        assert [item.label for item in user.app.main.view.words.items.rows] == ["pequod"]


async def test_the_picker_takes_a_typed_name_and_goes_into_folders(screen, write, tmp_path, monkeypatch):
    write("books/Sea Story.txt", "The sea and the storm.")
    write("books/other.txt", "Nothing.")
    monkeypatch.chdir(tmp_path)
    async with screen() as user:
        await user.press("enter")
        await user.type("nonesuch")
        assert "There is no such file" in user.text
        await user.press("ctrl+u")
        await user.type("boo")
        assert "other.txt" in user.text
        await user.type("sea")
        assert user.app.main.work.analysis.text.title == "Sea Story"
