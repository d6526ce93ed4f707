"""The screen, for a text that is not English."""

import pytest

pytestmark = pytest.mark.anyio

QUESTION = "Use LibreOffice’s thesaurus?"


async def test_the_first_tree_offers_the_installed_thesaurus(screen, village, installed_mythes):
    async with screen(village, size=(80, 24)) as user:
        assert QUESTION not in user.text
        await user.press("/", *"angst", "enter", "enter")
        assert QUESTION in user.text
        await user.press("enter")
        assert "angst.1 Furcht, Sorge" in user.text
        await user.move_to("furcht")
        await user.press("x")
        assert user.tree.size == len(["angst", "sorge"])
        await user.press("u", "u")
        assert "There is no thesaurus" in user.text
        assert QUESTION not in user.text


async def test_it_is_offered_once_and_stays_within_reach(screen, village, installed_mythes):
    async with screen(village) as user:
        await user.command("key Angst")
        await user.press("down", "enter")
        await user.command("key Haus")
        assert QUESTION not in user.text
        await user.pick("use thesaurus")
        await user.press("enter")
        assert "haus.1 Hütte, Heim" in user.text


@pytest.mark.parametrize("line", ["key Angst", "view thesaurus", "list heads", "list unmatched", "list categories"])
async def test_a_pane_that_needs_one_says_what_to_do(screen, village, line):
    async with screen(village, size=(160, 40)) as user:
        await user.command(line)
        assert "There is no thesaurus" in user.text
        assert ".oxt" in user.text
        assert QUESTION not in user.text
