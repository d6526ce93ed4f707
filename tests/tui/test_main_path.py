"""What a newcomer sees and presses, and the way to all the rest."""

import re

import pytest
from msgspec.structs import replace

from via_tui.commands.registry import COMMANDS

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

SMALL = (80, 24)
WOOD = "An oak, an oak, an oak and an elm. The ash is by the elm."
TREES = "category,word\na,oak\na,elm\na,ash\n"
SURVEY = "side,age,text\n" + "left,young,A good day out there.\nright,old,A bad day out there.\n" * 3
FEELINGS = "%\n1\tpleasant\n2\tunpleasant\n%\ngood\t1\nbad\t2\n"


@pytest.fixture
def wood(screen, write):
    return screen(write("wood.txt", WOOD), thesauri=[write("trees.csv", TREES)], size=SMALL)


async def test_a_pruned_tree_is_drafted_and_the_same_key_restores_its_word(wood):
    async with wood as user:
        await user.press("enter")
        await user.move_to("elm")
        await user.press("x")
        assert re.search(r"elm +pruned", user.text)
        await user.press("k")
        decisions = user.app.main.work.decisions
        assert (decisions.keys, [theme.keys for theme in decisions.themes]) == ((), [("oak",)])
        await user.press("x")
        assert "✗ oak" in user.text
        await user.press("home", "down", "x")
        assert "✓ oak" in user.text


async def test_enter_opens_each_marked_root_group_and_goes_back_to_an_open_one(wood):
    async with wood as user:
        await user.press("space", "space", "enter")
        assert [key.value for key in user.app.main.work.decisions.keys] == ["oak", "elm"]
        await user.press("escape", "home", "enter")
        assert (user.tree.root.word, len(user.app.main.work.decisions.keys)) == ("oak", 2)
        assert user.app.focused is user.app.main.view.outline


async def test_the_first_page_of_help_holds_every_shortcut(wood):
    keys = [command.shortcut for command in COMMANDS.values() if command.shortcut] + ["ctrl+p"]
    assert len(keys) <= 33
    async with wood as user:
        await user.press("?")
        assert [key for key in keys if not re.search(rf" {re.escape(key)}( \S)?  \w", user.text)] == []
        assert "…" not in user.text


async def test_the_palette_begins_with_what_fits_the_place_and_acts_on_the_row(wood):
    async with wood as user:
        await user.press("enter")
        await user.move_to("elm")
        await user.press("ctrl+p", "down", "enter")
        assert user.app.main.work.analysis.choices.grown == {"elm"}


async def test_a_command_with_no_key_can_be_given_one(wood, configure):
    configure('[keys]\ngrow = "g"')
    async with wood as user:
        await user.press("enter")
        await user.move_to("ash")
        await user.press("g")
        assert user.app.main.work.analysis.choices.grown == {"ash"}
        await user.press("?", "pagedown")
        assert "g  Search on from this word" in user.text


async def test_the_hints_lead_from_a_word_list_to_a_comparison(screen, write):
    async with screen(write("a.csv", SURVEY), thesauri=[write("f.dic", FEELINGS)], size=SMALL) as user:
        assert "Categories · 2" in user.text
        assert "4 compare" in user.hints
        await user.press("enter")
        assert "4 compare" in user.hints
        await user.press("4")
        assert "B compare by" in user.hints
        await user.press("B", "down", "enter")
        assert "Themes by age" in user.text


async def test_themes_are_imported_with_the_file_picker(screen, write, via, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = write("a.csv", SURVEY)
    via("draft", text, "--theme", "Days=day", "--save", tmp_path / "last year.via")
    async with screen(text, size=SMALL) as user:
        assert "i import themes" in user.hints
        await user.type("ilast")
        assert [theme.name for theme in user.app.main.work.decisions.themes] == ["Days"]
        assert "4 compare" in user.hints


async def test_a_theme_with_no_keys_is_listed_and_corrected(wood):
    def without_keys(work):
        work.decide(replace(work.decisions, themes=(replace(work.decisions.themes[0], keys=()),)))
        return ""

    async with wood as user:
        await user.command("theme Wood=oak,elm")
        user.app.call_later(user.app.main.change, without_keys)
        await user.press("home", "x")
        assert "✗ oak" in user.text
        assert ("keys" in user.text, "mode A" in user.text) == (False, False)


@pytest.mark.parametrize("width", [80, 119, 120, 131, 200])
async def test_no_figure_of_a_tree_or_a_theme_is_cut_off(screen, write, width):
    word = "incomprehensibility"
    inputs = write("a.txt", f"Such {word}. " * 1200), [write("t.csv", f"category,word\na,{word}\n")]
    async with screen(inputs[0], thesauri=inputs[1], size=(width, 24)) as user:
        await user.command(f"key {word}; mode b")
        assert "B text-oriented · depth 1 " in user.text
        assert re.search(r"exact( match)? 1,200", user.text)
        await user.command(f"flip; rename {word} in all its many and various forms; verdicts yyn")
        assert "Checked: 2 of 3 right" in user.text
        assert "Precision 21%–94%" in user.text  # Wilson's interval for 2 of 3 is 0.208 to 0.939.
        assert "1,200 of 1,200 uses counted" in user.text
