"""Random keys, clicks and resizes. VIA_RANDOM_KEYS=5000 VIA_RANDOM_SEEDS=1,2,3 makes a longer run."""

import json
import os
import random
import shutil

import pytest
from msgspec.structs import replace
from textual import events
from textual.geometry import Size

from via_tui.commands.registry import COMMANDS
from via_tui.engine.io.files import bundled
from via_tui.engine.search.tree import WordNode
from via_tui.tui.dialogs.console import Console
from via_tui.tui.dialogs.file_picker import FilePicker
from via_tui.tui.dialogs.prompt import Prompt
from via_tui.tui.explore.theme_rows import WordRow
from via_tui.tui.routing import SHARED_HANDLERS, VIEWS, view_class
from via_tui.tui.start_screen import StartScreen
from via_tui.tui.widgets.field import Field

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

KEYS = int(os.environ.get("VIA_RANDOM_KEYS", "700"))
SEEDS = os.environ.get("VIA_RANDOM_SEEDS", "1").split(",")
BOUND = [command.shortcut for command in COMMANDS.values() if command.shortcut] + ["ctrl+p"]
HANDLED = {name for view in VIEWS for name in view_class(view).commands()}
HANDLED |= {name for kind in SHARED_HANDLERS for name in kind.handlers}
PICKED = sorted(HANDLED | {"flip", "read", "next section", "previous section", "colours", "open"})
MOVES = "up down down down down left right right enter enter tab shift+tab home end pageup pagedown".split()  # noqa: SIM905
MOVES += [" ", "backspace", "delete", "shift+left", "shift+right", "ctrl+w", "escape"]
SIZES = [(20, 5), (20, 40), (30, 8), (60, 12), (80, 24), (80, 24), (130, 5), (130, 36)]
ODD = [
    "",
    "0",
    "1",
    "2",
    "3",
    "1-2",
    "9" * 30,
    "-1",
    "2+",
    "0.5",
    "*",
    "m*",
    "[b]",
    "é",
    "名",
    "²",
    '"',
    "(",
    ",",
    "all",
]
ODD += ["on", "off", "B", "E", "group", "verse", "play", "stems", "pairs", "none", "a=1 b=2", "roget", "the", "of the"]
FILES = ["out.csv", "out.html", "out.json", "out.svg", "out.dic", "out.via"]
PLAY = """ACT I\n\nSCENE I. A shore.\n\nEnter ANNA and BEN.\n\nANNA. The storm is on the sea, and my mind is dark.
\nBEN. Fear not the storm. The ship will come.\n\nANNA. I fear the sea. [Exit.]\n\nACT II\n\nSCENE I. A house.
\nBEN. The debt is paid, the money gone.\n\nANNA. Then light the lamp, and mind the door.\n\nBEN. I will.\n"""


class Monkey:
    """It stays in its folder: it never types a path, and never uses the file picker."""

    def __init__(self, user, seed):
        self.user, self.app, self.random = user, user.app, random.Random(seed)
        analysis = self.app.main.work.analysis
        self.words = [root.root for root in analysis.roots()[:40]]
        self.ids = self.random.choices(analysis.thesaurus.categories().ids or ["haus.1"], k=10)
        self.pressed, self.views = 0, set()

    def argument(self):
        kinds = self.random.choices(
            [self.words, self.ids, ODD, FILES], [5, 2, 5, 1], k=self.random.choice([1, 1, 1, 2])
        )
        return " ".join(map(self.random.choice, kinds))

    def keys(self):
        screen, choice, chance = self.app.screen, self.random.choice, self.random.random()
        if screen is self.app.main and isinstance(screen.focused, Field):
            return [choice([*MOVES, *choice(self.words), "enter", "escape"])]
        if screen is self.app.main and chance > 0.85:
            return ["ctrl+p", *choice(PICKED), "enter"]
        if screen is self.app.main:
            return [choice(MOVES if chance < 0.4 else "1234561122kkxxav:yync" if chance < 0.55 else BOUND)]
        if isinstance(screen, StartScreen | FilePicker) or chance < 0.25:
            return ["escape"]
        if isinstance(screen, Console) and chance < 0.8:
            command = choice([one for one in COMMANDS.values() if one.name != "use model"])
            return ["ctrl+u", *f"{command.name} {self.argument() if command.argument else ''}", "enter"]
        if isinstance(screen.focused, Field) and chance < 0.6:
            return [*self.argument(), "enter"]
        return [choice(MOVES if isinstance(screen, Prompt) else [*MOVES, *"xjfsryyn"])]

    async def act(self):
        chance, (width, height) = self.random.random(), self.app.size
        if chance < 0.03:
            size = Size(*self.random.choice(SIZES))
            self.app.post_message(events.Resize(size, size))
            await self.user.pilot.pause(0.02)
        elif chance < 0.09 and not isinstance(self.app.screen, StartScreen):
            x, y = self.random.randrange(width), self.random.randrange(height)
            click = [events.MouseDown, events.MouseUp]
            for kind in self.random.choice([click, click, click * 2, [events.MouseScrollDown]]):
                self.app.post_message(kind(None, x, y, 0, 0, 1, False, False, False))
            await self.user.pilot.pause(0)
        else:
            self.user.send(*(keys := self.keys()))
            self.pressed += 1 if keys[0] == "ctrl+p" else len(keys)
        await self.user.taken()
        self.views.add(type(self.app.main.view))

    async def command(self, line):
        """Close whatever is open, and type a line in the console."""
        while self.app.screen is not self.app.main or isinstance(self.app.focused, Field):
            self.user.send("escape")
            await self.user.taken()
        self.user.send(":", *line, "enter")
        await self.user.taken()


def on_screen(app):
    def flat(tree):
        return [(node.word, node.count) if isinstance(node, WordNode) else node.category for node in tree.walk()]

    analysis, rows = app.main.work.analysis, app.main.views["explore"].outline.rows
    trees = list(map(flat, analysis.trees()))
    if analysis.current_theme:
        assert all(row.word in analysis.current_theme.all_words for row in rows if isinstance(row, WordRow))
    elif analysis.current and not analysis.current.ruled_out:
        assert flat(rows[0].node.tree) in trees
    return trees


def printed(node):
    yield node["word"], node["count"]
    for category in node["categories"]:
        yield category["category"]
        for word in category["words"]:
            yield from printed(word)


@pytest.fixture(params=["demo", "example", "play", "german"])
def inputs(request, demo, example, write, village, installed_mythes):
    small = bundled("thesauri/modern.csv")
    return {
        "demo": (demo, []),
        "example": (example[0], [example[2]]),
        "play": (write("play.txt", PLAY), [small, example[2]]),
        "german": (village, []),
    }[request.param]


@pytest.mark.parametrize("seed", SEEDS)
async def test_random_keys(screen, inputs, seed, via, tmp_path, monkeypatch):
    monkeypatch.setattr("textual.screen.UPDATE_PERIOD", 0.1)  # Drawing every frame would take most of the time.
    (tmp_path / "folder").mkdir()
    monkeypatch.chdir(tmp_path / "folder")
    async with screen(inputs[0], thesauri=inputs[1], size=(80, 24)) as user:
        main, monkey = user.app.main, Monkey(user, f"{seed} {inputs[0].name}")
        start = main.work.sources, main.work.decisions
        with monkeypatch.context() as patch:
            patch.setattr(user.app, "exit", lambda: None)
            while monkey.pressed < KEYS or monkey.views != set(map(view_class, VIEWS)):
                await monkey.act()
        await monkey.command("paths first")  # All paths may be too many to compare.
        await monkey.command("view explore")
        await user.settle()
        trees, kept = on_screen(user.app), main.work.session.path.with_name("kept.via")
        shutil.copy(main.work.session.path, kept)
        assert main.work.past
        assert not main.autosave.failure

        user.send(*"u" * len(main.work.past))
        await user.taken()
        assert (main.work.sources, replace(main.work.decisions, current=start[1].current)) == start

    run = via("tree", kept, "--format", "json")
    assert [list(printed(tree)) for tree in json.loads(run.out or "[]")] == trees, run.err
    async with screen(kept) as user:
        assert on_screen(user.app) == trees
