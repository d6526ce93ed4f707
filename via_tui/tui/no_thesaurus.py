"""What the screen says and offers when a text has no thesaurus."""

from typing import Any

from textual.app import App

from via_tui.commands import thesaurus
from via_tui.commands.preferences import how_to
from via_tui.engine.analysis import Analysis
from via_tui.engine.queries.browsing.thesaurus import installed_thesaurus, lacking_note
from via_tui.tui.dialogs.menu import confirm
from via_tui.tui.view import ViewHost


def advice(analysis: Analysis) -> str:
    """Why there is no thesaurus and what to press, or nothing if there is one."""
    if not analysis.thesaurus.is_empty:
        return ""
    return lacking_note(analysis.text.language, lambda _: f"{how_to('use thesaurus')}.")


class ThesaurusOffer:
    """At the first tree that has no thesaurus to grow in, it asks whether to use LibreOffice's."""

    def __init__(self, app: App[Any], host: ViewHost) -> None:
        self._app, self._host, self._has_asked = app, host, False

    async def after_change(self, before: Analysis) -> None:
        analysis = self._host.work.analysis
        has_new_key = set(analysis.decisions.keys) - set(before.decisions.keys)
        if self._has_asked or not has_new_key or not analysis.thesaurus.is_empty:
            return
        if not (path := installed_thesaurus(analysis.text.language)):
            return
        self._has_asked = True
        question = (
            "A tree needs a thesaurus, and Roget is English. LibreOffice has one for this text’s language,"
            f" installed at {path}. Reading it takes some seconds the first time."
        )

        async def use(_: None) -> None:
            await self._host.act(lambda work: thesaurus.use_files(work, (path,)))

        await self._app.push_screen(
            confirm("Use LibreOffice’s thesaurus?", question, "Yes, use it", "No, go on without", use, harmless=True)
        )
