"""After a search the keys act on what was found, however the search was begun."""

import threading

import pytest

from via_tui.tui.dialogs import finder
from via_tui.tui.worker import Working

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

STORY = "The ship sails. A ship sinks. No ship stays. One mast stands. Two masts fall."


@pytest.fixture
def story(write):
    return write("a.txt", STORY)


async def arrow_moves_through_the_results(user):
    passages = user.app.screen.evidence.passages
    await user.press("down")
    return (user.app.focused, passages.cursor) == (passages, 1)


async def test_the_word_at_the_cursor(screen, story):
    async with screen(story) as user:
        await user.press("F")
        assert "ship · 3 uses" in user.text
        assert await arrow_moves_through_the_results(user)


async def test_a_query_from_the_console(screen, story):
    async with screen(story) as user:
        await user.command("find mast*")
        assert await arrow_moves_through_the_results(user)


async def test_a_query_that_finds_nothing_can_be_typed_over(screen, story):
    async with screen(story) as user:
        await user.command("find whale")
        await user.type("mast*")
        assert "mast* · 2 uses" in user.text
        assert await arrow_moves_through_the_results(user)


async def test_a_search_that_shows_its_progress(screen, story, monkeypatch):
    may_end, company = threading.Event(), finder.company

    def held_back(*arguments):
        may_end.wait()
        return company(*arguments)

    monkeypatch.setattr(finder, "company", held_back)
    async with screen(story) as user:
        user.send("F")
        try:
            await user.until(lambda: isinstance(user.app.screen, Working))
        finally:
            may_end.set()
        await user.settle()
        assert await arrow_moves_through_the_results(user)


async def test_the_hints_say_whether_letters_are_a_query_or_commands(screen, story):
    async with screen(story) as user:
        await user.press("F")
        assert ("/ new query" in user.text, "enter find" in user.text) == (True, False)
        await user.press("/")
        assert ("/ new query" in user.text, "enter find" in user.text) == (False, True)
        await user.type("mast*")
        assert "/ new query" in user.text
        assert await arrow_moves_through_the_results(user)


async def test_a_word_s_evidence_has_its_rigidity_and_frames(screen, story):
    async with screen(story) as user:
        for key in ("shift+tab", "F"):
            await user.press(key)
            assert "Rigidity 0.33 (few uses): article SHIP " in user.text, user.text
