import pytest

pytestmark = [pytest.mark.anyio, pytest.mark.slow]


def heads(user, word):
    return [head.id for _, head in user.app.main.work.analysis.thesaurus.lookup(word)]


async def test_a_word_is_looked_up_moved_and_removed(screen, example):
    async with screen(example[0], thesauri=[example[2]]) as user:
        await user.pick("look up")
        await user.type("mind")
        await user.press("enter")
        await user.pick("move")
        await user.type("706.0")
        assert heads(user, "mind") == ["501.2", "706.0"]
        await user.press("/")
        await user.type("mind")
        await user.press("enter")
        await user.pick("unfile")
        assert heads(user, "mind") == ["706.0"]
        await user.press("u", "u")
        assert heads(user, "mind") == ["501.1", "501.2"]


async def test_an_opposite_is_followed_and_left_again(screen, demo):
    async with screen(demo) as user:
        await user.press(":")
        await user.type("look up 72")
        browser = user.app.main.view.browser
        opposite = next(at for at, unit in enumerate(browser.rows) if unit.kind == "opposite" and at > browser.cursor)
        await user.press(*["down"] * (opposite - browser.cursor))
        wanted = browser.row.id
        await user.press("enter")
        assert (browser.row.kind, browser.row.id) == ("category", wanted)
        await user.press("backspace")
        assert browser.row.kind == "opposite"


async def test_an_unmatched_word_is_filed_under_its_likeliest_head(screen, write):
    async with screen(write("a.txt", "The shipfolk sail the ship. Shipfolk love a boat.")) as user:
        await user.pick("list unmatched")
        await user.pick("file")
        await user.press("enter")
        assert len(heads(user, "shipfolk")) == 1
