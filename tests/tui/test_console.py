import pytest

pytestmark = pytest.mark.anyio


def trees(user):
    return {tree.root.word: (tree.mode, tree.depth) for tree in user.app.main.work.analysis.trees()}


async def test_a_line_of_short_commands_runs_on_any_view(screen, demo):
    async with screen(demo) as user:
        await user.press("3", ":")
        await user.type("ke storm; mode b; dep2; view explore")
        assert trees(user) == {"storm": ("B", 2)}
        assert "storm · B text-oriented · depth 2" in user.text


async def test_a_bad_line_changes_nothing(screen, demo):
    async with screen(demo) as user:
        await user.press(":")
        await user.type("key storm; key cat 5")
        assert "key categories" in user.text
        await user.press("escape", ":")
        await user.type("key storm; prune xqzzy")
        assert trees(user) == {}


async def test_completion_and_history(screen, demo):
    async with screen(demo) as user:
        await user.press(":", *"key stor", "tab", "enter", "d")
        assert trees(user) == {}
    async with screen(demo) as user:
        await user.press(":", "up", "enter")
        assert list(trees(user)) == ["storm"]


async def test_own_keys_and_theme_reach_the_screen_and_the_help(screen, demo, configure):
    configure('theme = "light"\n[keys]\nkey = "b"')
    async with screen(demo) as user:
        assert "press b" in user.text
        await user.press("k")
        assert trees(user) == {}
        await user.press("b", "?")
        assert len(trees(user)) == 1
        assert "b  Make the word" in user.text
        assert not user.app.current_theme.dark


async def test_the_palette_finds_a_command_by_what_it_does(screen, demo):
    async with screen(demo) as user:
        await user.press("ctrl+p")
        await user.type("xqzzy")
        assert "No command" in user.text
        await user.press("ctrl+u")
        await user.type("Light dark")
        assert not user.app.current_theme.dark
