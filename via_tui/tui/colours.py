"""The light and the dark colour scheme."""

import tomllib
from contextlib import suppress

from textual.theme import Theme

from via_tui.engine.io.folders import user_folder

DARK = Theme(
    name="dark",
    dark=True,
    primary="#6fa8d6",
    accent="#e6b455",
    warning="#f0875a",
    error="#e5626a",
    foreground="#e2dfd6",
    background="#16191f",
    surface="#1e222a",
    panel="#262b35",
    variables={
        "text-primary": "#86b9e3",
        "text-accent": "#e6b455",
        "text-warning": "#f59a72",
        "text-success": "#86c79b",
    },
)
LIGHT = Theme(
    name="light",
    dark=False,
    primary="#2a6299",
    accent="#9a5b00",
    warning="#b23c10",
    error="#b3262f",
    foreground="#1c1b19",
    background="#fbf8f1",
    surface="#f3efe4",
    panel="#e8e2d3",
    variables={
        "text-primary": "#235788",
        "text-accent": "#8f5200",
        "text-warning": "#a8350b",
        "text-success": "#1f6b3a",
    },
)


def likely_colours() -> str:
    """The user's colour scheme, for the first frame. Reading the preferences in full needs the whole engine."""
    with suppress(OSError, ValueError, RecursionError):
        if tomllib.loads((user_folder("config") / "config.toml").read_text("utf-8-sig")).get("theme") == LIGHT.name:
            return LIGHT.name
    return DARK.name
