import re

import pytest

from via_tui.commands.registry import COMMANDS
from via_tui.tui.app import ViaApp
from via_tui.tui.main_screen import MainScreen
from via_tui.tui.passages.on_a_passage import PassageHandlers
from via_tui.tui.passages.view import TABS
from via_tui.tui.routing import SHARED_HANDLERS, VIEWS, view_class
from via_tui.tui.widgets.evidence import EvidencePane

pytestmark = pytest.mark.anyio


def trees(user):
    return {tree.root.word: (tree.mode, tree.depth) for tree in user.app.main.work.analysis.trees()}


async def test_a_line_of_short_commands_runs_on_any_view(screen, demo):
    async with screen(demo) as user:
        await user.press("3", ":")
        await user.type("ke storm; mode b; dep2; view explore")
        assert trees(user) == {"storm": ("B", 2)}
        assert "storm · B text-oriented · depth 2" in user.text


async def test_a_bad_line_changes_nothing(screen, demo, write):
    async with screen(demo) as user:
        await user.press(":")
        await user.type("key storm; key cat 5")
        assert "key categories" in user.text
        await user.press("escape", ":")
        notes = write("notes.txt", "mine")
        await user.type(f"key storm; export {notes}; prune xqzzy")
        assert (trees(user), notes.read_text(), user.app.main.work.past) == ({}, "mine", ())


@pytest.mark.parametrize(
    "line", ["key storm; export notes.txt", "run script.txt", "view style; write tables notes.csv"]
)
@pytest.mark.slow
async def test_any_route_asks_before_it_replaces_a_file(screen, demo, write, tmp_path, monkeypatch, line):
    monkeypatch.chdir(tmp_path)
    write("script.txt", "key storm; export notes.txt")
    notes = write("notes.csv" if "csv" in line else "notes.txt", "mine")
    async with screen(demo) as user:
        await user.press(":", *line, "enter")
        assert f"{notes.name} is already there" in user.text
        await user.press("enter")
        assert (trees(user), notes.read_text()) == ({}, "mine")
        await user.press(":", "up", "enter", "down", "enter")
        assert notes.read_text() != "mine"


async def test_saving_from_the_command_line_asks_too(screen, demo, via, tmp_path):
    via("tree", demo, "--key", "storm", "--save", kept := tmp_path / "kept.via")
    before = kept.read_bytes()
    async with screen(demo, save_as=kept) as user:
        assert "Replace it?" in user.text
        await user.press("enter")
        assert (kept.read_bytes(), "Try the demo" in user.text) == (before, True)


async def test_a_line_is_one_step_of_undo(screen, demo):
    async with screen(demo) as user:
        await user.press(":", *"key storm; key light; mode b", "enter", "u")
        assert trees(user) == {}
        await user.press("U")
        assert trees(user) == {"storm": ("A", 1), "light": ("B", 1)}


async def test_pruning_weak_senses_for_an_export_leaves_the_current_key(screen, demo):
    async with screen(demo) as user:
        await user.press(":", *"key storm; key light; key debt; select storm", "enter", "e", "ctrl+w", "escape")
        analysis = user.app.main.work.analysis
        assert (analysis.decisions.current.value, analysis.current.word.name) == ("storm", "storm")
        assert all(key.choices.min_fit for key in analysis.keys)


async def test_the_counts_on_screen_are_those_of_the_subcommand(screen, demo, via_json):
    rows = via_json("counts", demo, "--key", "storm")
    async with screen(demo) as user:
        await user.press(":", *"key storm; list counts", "enter")
        for row in rows:
            assert re.search(rf"{row['words']:,} +{row['storm']}\b", user.text)


def test_every_handler_names_a_command_and_every_screen_command_has_one():
    handled = {
        name
        for kind in (
            *map(view_class, VIEWS),
            *TABS.values(),
            PassageHandlers,
            *SHARED_HANDLERS,
            MainScreen,
            ViaApp,
            EvidencePane,
        )
        for name in kind.handlers
    }
    for_screen = {name for name, command in COMMANDS.items() if command.is_for_screen}
    assert for_screen - {f"view {name}" for name in VIEWS} <= handled <= set(COMMANDS)


@pytest.mark.slow
async def test_completion_and_history(screen, demo):
    async with screen(demo) as user:
        await user.press(":", *"key stor", "tab", "enter", "d")
        assert trees(user) == {}
    async with screen(demo) as user:
        await user.press(":", "up", "enter")
        assert list(trees(user)) == ["storm"]


async def test_own_keys_and_theme_reach_the_screen_and_the_help(screen, demo, configure):
    configure('theme = "light"\nmodel = "none"\n[keys]\nkey = "B"')
    async with screen(demo) as user:
        assert "B draft theme" in user.hints
        await user.press("k")
        assert trees(user) == {}
        await user.press("B", "?")
        assert len(trees(user)) == 1
        assert "B  Draft a theme" in user.text
        assert not user.app.current_theme.dark


async def test_the_palette_finds_a_command_by_what_it_does(screen, demo):
    async with screen(demo) as user:
        await user.press("ctrl+p")
        await user.type("xqzzy")
        assert "No command" in user.text
        await user.press("ctrl+u")
        await user.type("Light dark")
        assert not user.app.current_theme.dark


async def test_own_commands_reach_the_console_the_palette_and_the_keys(screen, demo, configure):
    configure('model = "none"\n[keys]\nzoom = "Z"\n[commands]\nzoom = "depth 1"\nbroaden = "mode b; depth {}"')
    async with screen(demo) as user:
        await user.press(":", *"broa")
        assert "TEXT · mode b; depth {}" in user.text
        await user.press("tab", "4", "enter")
        assert user.app.main.work.analysis.decisions.common.depth == 4
        await user.press("Z")
        assert user.app.main.work.analysis.decisions.common.depth == 1
        await user.press("ctrl+p", *"broaden", "enter", "2", "enter")
        assert user.app.main.work.analysis.decisions.common.depth == 2
