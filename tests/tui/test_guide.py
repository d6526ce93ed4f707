"""The guide, followed as it is written: what is in backticks is pressed, and what is in bold must be seen."""

import re
import runpy
from pathlib import Path
from types import SimpleNamespace

import pytest

from via_tui.engine.io.folders import user_folder
from via_tui.engine.session.recent import copy_samples

pytestmark = [pytest.mark.anyio, pytest.mark.slow]

GUIDES = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[2] / "docs/screenshot.py")))


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
@pytest.mark.parametrize("name", GUIDES.OPENED)
async def test_every_step_shows_what_it_says(screen, model, tmp_path, monkeypatch, name, size):
    (user_folder("config") / "config.toml").unlink()
    monkeypatch.chdir(tmp_path)
    copy_samples(tmp_path)
    steps = GUIDES.steps(name)
    assert len(steps) > 1
    text, options = GUIDES.OPENED[name]
    async with screen(tmp_path / text, options=options, size=size) as user:
        for step, _ in steps:
            assert "**" in step
            for typed, seen in re.findall(r"`(.+?)`|\*\*(.+?)\*\*", step):
                await user.press(*GUIDES.keys(typed))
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
