"""The guide, followed as it is written: what is in backticks is pressed, and what is in bold must be seen."""

import re
from pathlib import Path

import pytest

from via_tui.engine.io.folders import user_folder
from via_tui.engine.session.recent import copy_samples

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

DOCS = Path(__file__).parents[2] / "docs"
OPENED = {
    "novel": ("demo.txt", []),
    "interviews": ("survey.csv", []),
    "dictionary": ("survey.csv", [("themes from", "feelings.dic")]),
}
NAMED_KEYS = {
    "Tab": "tab",
    "Shift+Tab": "shift+tab",
    "Enter": "enter",
    "Escape": "escape",
    "Ctrl+P": "ctrl+p",
    "↓": "down",
    "↑": "up",
    "→": "right",
}


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
@pytest.mark.parametrize("name", OPENED)
async def test_every_step_shows_what_it_says(screen, model, tmp_path, monkeypatch, name, size):
    (user_folder("config") / "config.toml").unlink()
    monkeypatch.chdir(tmp_path)
    copy_samples(tmp_path)
    page = (DOCS / f"guide-{name}.md").read_text("utf-8")
    steps = [" ".join(step.split()) for step in re.findall(r"^\d+\. .*(?:\n +.*)*", page, re.M)]
    assert len(steps) > 1
    text, options = OPENED[name]
    async with screen(tmp_path / text, options=options, size=size) as user:
        for step in steps:
            assert "**" in step
            for typed, seen in re.findall(r"`(.+?)`|\*\*(.+?)\*\*", step):
                await user.press(*[NAMED_KEYS[typed]] if typed in NAMED_KEYS else typed)
                assert " ".join(seen.split()) in " ".join(user.text.split()) or seen in passages(user), (
                    f"{seen}\n{user.text}"
                )
    assert name != "novel" or "Money" in (tmp_path / "themes.html").read_text("utf-8")


def passages(user):
    """The passage under the cursor as it is drawn, with its lines joined."""
    if not hasattr(user.app.main.view, "evidence"):
        return ""
    pane = user.app.main.view.evidence.passages
    lines = (pane.draw_line(pane.row, line, pane.size.width - 3) for line in range(pane.row_height))
    return " ".join(" ".join("".join(text for text, _ in line) for line in lines).split())
