"""Asking before the large model is downloaded, and downloading it."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

from textual.app import App

from via_tui.engine.base.errors import ViaError
from via_tui.engine.encoder.consent import Consent
from via_tui.engine.encoder.model_files import download
from via_tui.engine.encoder.own_models import MULTILINGUAL_MODEL
from via_tui.tui.dialogs.menu import Menu
from via_tui.tui.worker import work_on

QUESTION = (
    "This text is not in English. To draft themes and find passages by their meaning, VIA needs its multilingual model."
    f" That is a download of {MULTILINGUAL_MODEL.megabytes} MB from Hugging Face, only this once."
    " No text leaves this machine. Without the model, VIA goes by the words alone."
)
DECLINED = "The multilingual model was not downloaded."


class DownloadQuestion(Menu[bool]):
    """Whatever the answer, and however the download ends, the work goes on with `then`."""

    def __init__(self, app: App[Any], consent: Consent, then: Callable[[], Awaitable[object]]) -> None:
        options = [([(f"Yes, download {MULTILINGUAL_MODEL.megabytes} MB", "")], True), ([("No, not now", "")], False)]
        super().__init__("Download the model?", QUESTION, options, self._answered)
        self._asker, self._consent, self._then = app, consent, then

    def action_close(self) -> None:
        self.app.call_later(self.answer, self._answered, False)

    async def _answered(self, is_agreed: bool) -> None:
        consent = self._consent
        consent.is_wanted, consent.refusal = False, DECLINED  # It stays so if the download is cancelled.

        async def arrived(_files: object) -> None:
            consent.refusal = ""

        async def failed(error: ViaError) -> None:
            consent.refusal = str(error)

        if is_agreed:
            await work_on(self._asker, partial(download, own=MULTILINGUAL_MODEL), arrived, failed, "The model")
        consent.is_just_given = True
        try:
            await self._then()
        finally:
            consent.is_just_given = False
