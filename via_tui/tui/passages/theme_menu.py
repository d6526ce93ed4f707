"""Giving a passage or a quote a theme, or taking one away."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any

from textual.app import App

from via_tui.commands import teaching
from via_tui.commands.actions import Action
from via_tui.engine.base.errors import ViaError
from via_tui.engine.decisions import Key
from via_tui.engine.queries.browsing.wording import cited
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.passages.desk import Desk
from via_tui.tui.passages.tab import without_a_theme
from via_tui.tui.view import ViewHost
from via_tui.tui.widgets.styled_text import Spans

QUESTIONS = {
    None: "Pick a theme to give it. One that it has (✓) is taken away.",
    True: "Which theme is it about? Those that it has are marked ✓.",
    False: "Which theme is it not about? Those that it has are marked ✓.",
}


async def choose_themes(app: App[Any], host: ViewHost, desk: Desk, passage: int, is_yes: bool | None = None) -> None:
    """Each choice is an answer, and so teaches its theme. By default it reverses what holds now."""

    def action(key: Key, is_given: bool) -> Action:
        return partial(teaching.give_answer, key=key, id_=desk.passages.ids[passage], is_yes=is_given)

    own = [theme.counted.key for theme in desk.themes if theme.is_coded[passage]]
    await app.push_screen(theme_menu(host, desk, cited(desk.passages, passage), own, action, is_yes))


def theme_menu(
    host: ViewHost,
    desk: Desk,
    title: str,
    own: Collection[Key],
    action: Callable[[Key, bool], Action],
    is_given: bool | None = None,
) -> Menu[Action]:
    if not desk.themes:
        raise ViaError(without_a_theme(desk))
    options: list[tuple[Spans, Action]] = []
    for theme in desk.themes:
        has_it = theme.counted.key in own
        mark = ("✓ ", "counted") if has_it else ("  ", "")
        chosen = action(theme.counted.key, not has_it if is_given is None else is_given)
        options.append(([mark, (theme.name, "strong" if has_it else "")], chosen))
    return Menu(title, QUESTIONS[is_given], options, host.act)
