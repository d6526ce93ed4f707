"""Choosing which of a list's passages to read."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

from textual.app import App

from via_tui.engine.queries.browsing import filters
from via_tui.engine.queries.browsing.filters import Filter
from via_tui.tui.dialogs.menu import Menu, setting
from via_tui.tui.key_handlers.documents import DocumentHandlers
from via_tui.tui.passages.desk import NO_THEME, Desk
from via_tui.tui.passages.tab import TabHost
from via_tui.tui.widgets.styled_text import Spans

Choice = Callable[[], Awaitable[object]]


async def choose_filter(app: App[Any], view: TabHost, desk: Desk) -> None:
    """Filters on different things add up."""
    documents, text, now = DocumentHandlers(app, view.host), desk.analysis.text, desk.place.filters
    labels = {one.about: one.label for one in now}

    async def put(about: str, new: Filter | None) -> None:
        others = (one for one in now if one.about != about)
        await view.go(view.place._replace(filters=(*others, new) if new else tuple(others)))

    async def keep_to(name: str, typed: str) -> None:
        await put(name, None if typed == "all" else filters.where(name, typed))

    def option(new: Filter) -> tuple[Spans, Choice]:
        is_chosen = labels.get(new.about) == new.label
        shown = setting(is_chosen, new.label[0].upper() + new.label[1:], "")
        return shown, partial(put, new.about, None if is_chosen else new)

    def menu(text: str, options: list[tuple[Spans, Choice]]) -> Awaitable[None]:
        return app.push_screen(Menu("Only some passages", text, options, lambda choice: choice()))

    options: list[tuple[Spans, Choice]] = [
        (setting(not now, "All", ""), partial(view.go, view.place._replace(filters=())))
    ]
    for name in text.attributes:
        ask = partial(documents.ask_values, "Only some passages", name, partial(keep_to, name))
        options.append((setting(name in labels, f"{name}…", documents.some_values(name)), ask))
    if text.speakers:
        speakers = [option(filters.said_by(name)) for name in desk.analysis.scope.words_by_speaker()]
        options.append((setting("speaker" in labels, "speaker…", ""), partial(menu, "Whose words?", speakers)))
    if desk.place.instead != NO_THEME:
        options.append(option(filters.in_no_theme("no other theme" if desk.theme else "no theme yet")))
        options += (option(filters.also_in(one.counted)) for one in desk.themes if one is not desk.theme)
    await menu("This changes the list, and no count. List only:", options)
