"""The tutorial, followed as it is written: what is in backticks is pressed, and what is in bold must be seen."""

import re
from pathlib import Path

import pytest

from via_tui.engine.io.files import user_folder

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

PAGE = (Path(__file__).parents[2] / "docs/tutorial.md").read_text("utf-8")
STEPS = [" ".join(step.split()) for step in re.findall(r"^\d+\. .*(?:\n +.*)*", PAGE, re.M)]
NAMED_KEYS = {"Tab": "tab", "Shift+Tab": "shift+tab", "Enter": "enter", "Escape": "escape", "↓": "down"}


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
async def test_every_step_shows_what_it_says(screen, demo, model, tmp_path, monkeypatch, size):
    (user_folder("config") / "config.toml").unlink()
    monkeypatch.chdir(tmp_path)
    assert len(STEPS) > 10
    async with screen(demo, size=size) as user:
        for step in STEPS:
            assert "**" in step
            for typed, seen in re.findall(r"`(.+?)`|\*\*(.+?)\*\*", step):
                await user.press(*[NAMED_KEYS[typed]] if typed in NAMED_KEYS else typed)
                assert " ".join(seen.split()) in " ".join(user.text.split()) or seen in passages(user), step
    assert "Money" in (tmp_path / "themes.html").read_text("utf-8")


def passages(user):
    """The passage under the cursor as it is drawn, with its lines joined."""
    pane = user.app.main.view.evidence.passages
    lines = (pane.draw_line(pane.row, line, pane.size.width - 3) for line in range(pane.row_height))
    return " ".join(" ".join("".join(text for text, _ in line) for line in lines).split())
