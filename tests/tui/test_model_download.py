"""The screen asks before it downloads the large model, whatever first needs it."""

from pathlib import Path
from threading import Event

import pytest

from tests.hub import Hub
from via_tui.engine.encoder.fetching import hub_folder
from via_tui.engine.encoder.own_models import MULTILINGUAL_MODEL
from via_tui.engine.io.folders import user_folder

pytestmark = pytest.mark.anyio
TEXT, GERMAN = Path(__file__).parents[1] / "data/klinik.txt", {"language": "de"}
QUESTION, DOWNLOAD = "Download the model?", "via_tui.tui.dialogs.model_download.download"


@pytest.fixture(autouse=True)
def hub(no_model, monkeypatch, tmp_path):
    """The user has no model yet, and the hub's files are damaged."""
    (user_folder("config") / "config.toml").unlink()
    with Hub(MULTILINGUAL_MODEL.revision, dict.fromkeys(MULTILINGUAL_MODEL.digests, b"damaged")) as hub:
        hub.stand_in(monkeypatch, tmp_path / "hf")
        yield hub


@pytest.fixture
def german(screen):
    """The screen with nothing to do in the background."""
    return lambda: screen(TEXT, reading=GERMAN, options=[("use model", "none"), ("key", "essen")])


def said(user):
    return " ".join(user.text.replace("│", " ").replace("┃", " ").split())


@pytest.mark.parametrize("no", [["escape"], ["down", "enter"]])
async def test_the_background_asks_and_a_no_holds_until_the_model_is_named(screen, hub, no):
    async with screen(TEXT, reading=GERMAN, size=(80, 24)) as user:
        assert all(part in said(user) for part in (QUESTION, "480 MB", "No text leaves this machine"))
        await user.press(*no)
        assert all(part in said(user) for part in ("by the words alone", "use model default"))
        await user.command("theme essen,suppe")
        await user.press("2")
        assert (QUESTION in user.text, user.app.main.work.decisions.themes[0].model) == (False, "")
        await user.command("use model default")
        assert QUESTION in user.text
        await user.press(*no)
        assert (user.app.screen, hub.requests) == (user.app.main, [])


@pytest.mark.parametrize(
    ("line", "shown"),
    [("theme Kost=essen,suppe", "Kost"), ("describe Kost=Essen; view passages", "Kost"), ("view passages", "Teach")],
)
async def test_an_action_asks_and_is_then_done(german, hub, line, shown):
    async with german() as user:
        await user.command("use model default")
        assert QUESTION not in user.text
        await user.command(line)
        assert QUESTION in user.text
        await user.press("escape")
        assert (shown in user.text, user.app.screen, hub.requests) == (True, user.app.main, [])


async def test_the_place_that_was_asked_for_outlasts_the_question(german):
    async with german() as user:
        await user.command("use model default; view passages quotes")
        assert QUESTION in user.text
        await user.press("escape")
        assert user.app.main.view.place.tab == "quotes"


async def test_an_option_asks_while_the_text_is_opened(screen, hub):
    async with screen(TEXT, reading=GERMAN, options=[("use model", "default"), ("theme", "Kost=essen")]) as user:
        assert QUESTION in user.text
        await user.press("escape")
        assert ("Kost" in user.text, user.app.screen, hub.requests) == (True, user.app.main, [])


async def test_a_failed_download_is_told_of_and_not_tried_again(screen, hub):
    async with screen(TEXT, reading=GERMAN) as user:
        await user.press("enter")
        assert "model.safetensors arrived damaged. So VIA goes by the words alone." in said(user)
        hub.requests.clear()
        await user.command("theme essen,suppe")
        assert (len(user.app.main.work.decisions.themes), hub.requests) == (1, [])


async def test_a_damaged_copy_is_not_replaced_unasked(screen, hub, write):
    for file in MULTILINGUAL_MODEL.digests:
        write(hub_folder(MULTILINGUAL_MODEL) / "snapshots" / MULTILINGUAL_MODEL.revision / file, "damaged")
    async with screen(TEXT, reading=GERMAN) as user:
        await user.until(lambda: QUESTION in user.text)
        assert hub.requests == []


async def test_cancelling_the_download_is_a_no(screen, monkeypatch):
    def download(progress, own):
        try:
            while True:
                progress("Downloading slowly", 0.5)
                ended.wait(0.01)
        finally:
            ended.set()

    ended = Event()
    monkeypatch.setattr(DOWNLOAD, download)
    async with screen(TEXT, reading=GERMAN) as user:
        user.send("enter")
        await user.until(lambda: "Downloading slowly" in user.text)
        await user.press("escape")
        await user.until(ended.is_set)
        assert "was not downloaded" in said(user)


async def test_after_a_yes_the_draft_is_made_with_the_model(multilingual_model, german, monkeypatch):
    def download(progress, own):
        hub_folder(own).parent.mkdir()
        hub_folder(own).symlink_to(multilingual_model.parents[1])

    monkeypatch.setattr(DOWNLOAD, download)
    async with german() as user:
        await user.command("use model default; theme essen,suppe")
        await user.press("enter")
        assert [theme.model for theme in user.app.main.work.decisions.themes] == [MULTILINGUAL_MODEL.edition]
