import gc
import json
import os
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from via_tui.cli import main
from via_tui.cli.crash_log import CRASH_MESSAGE
from via_tui.engine.base.progress import quietly
from via_tui.engine.encoder import model_files
from via_tui.engine.encoder.networks import network_of
from via_tui.engine.encoder.own_models import MULTILINGUAL_MODEL
from via_tui.engine.io.files import bundled

IS_QUICK = bool(os.environ.get("VIA_QUICK"))
"""Set by `make quick`."""

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=10 if IS_QUICK else 60)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """Whatever opens the screen or runs the model is slow."""
    for item in items:
        if {"screen", "model", "multilingual_model"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup():
    """VIA collects garbage before it builds a vocabulary. Spare it all that earlier tests have loaded.

    What is frozen is never freed, so this is not for the full set, whose fixtures hold whole books.
    """
    if IS_QUICK:
        gc.collect()
        gc.freeze()


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def shared_cache(pytestconfig):
    """One cache for all workers and all runs, so that Roget is parsed once, and never the user's own."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("VIA_CACHE_DIR", str(pytestconfig.cache.mkdir("via")))
        yield


@pytest.fixture(scope="session")
def homes(tmp_path_factory):
    return tmp_path_factory.mktemp("homes")


@pytest.fixture(autouse=True)
def own_folders(homes, monkeypatch):
    home = Path(tempfile.mkdtemp(dir=homes))  # pytest's own way lists all the earlier folders each time.
    monkeypatch.setenv("VIA_DATA_DIR", str(home / "data"))
    monkeypatch.setenv("VIA_CONFIG_DIR", str(home / "config"))
    monkeypatch.setenv("VIA_THESAURUS_DIRS", "")  # No test depends on what LibreOffice has installed.


@pytest.fixture(scope="session")
def corpus():
    """The folder with real books in texts/. Tests that need it skip without it."""
    if not os.environ.get("VIA_CORPUS"):
        pytest.skip("VIA_CORPUS is not set")
    return Path(os.environ["VIA_CORPUS"])


@pytest.fixture
def write(tmp_path):
    """Write text or bytes to a file in the test's own folder, and return its path."""

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def via(capsys):
    """Run the command in this process."""

    def via(*arguments, may_crash=False):
        run = Run(main([str(argument) for argument in arguments]), *capsys.readouterr())
        assert may_crash or CRASH_MESSAGE not in run.err, Path(run.err.split("details are in ")[-1].strip()).read_text(
            "utf-8"
        )
        return run

    return via


@pytest.fixture
def via_json(via):
    def via_json(*arguments):
        run = via(*arguments, "--format", "json")
        assert run.status == 0, run.err
        return json.loads(run.out)

    return via_json


@pytest.fixture
def example(write):
    """The inputs of the worked example of 1968: a text with only `mind` and `program`."""
    return write("example.txt", "The mind is a program.\n"), "--thesaurus", bundled("thesauri/worked-example.csv")


@pytest.fixture
def village(write):
    """A short German text. Roget has its *Kind*, *Gift*, *Hut* and *Stall*."""
    sentences = (
        "Das Kind hatte Angst vor dem Gift, und die Mutter war nicht ohne Sorge. Der Vater nahm seinen Hut und ging aus"
        " dem Haus in den Stall. Die Furcht der Familie war groß, denn in den Häusern des Dorfes gab es keinen Arzt."
        " Aber mit dem Morgen kam der Mut zurück, und sie blieben in ihrer Hütte.\n\n"
    )
    return write("dorf.txt", sentences * 4)


@pytest.fixture
def mythes(write):
    """A MyThes file for that text, laid out as the German one is."""
    fear = "-|Angst (Hauptform)|Furcht|Sorge|Bammel (ugs.)|Mut (Antonym)|Gefühl (Oberbegriff)"
    house, kin, care = "-|Haus|Hütte (ugs.)|Heim", "-|Familie|Haus|Sippe", "-|Sorge|Fürsorge|Hut"
    entries = {"angst": [fear], "furcht": [fear], "sorge": [fear, care], "haus": [house, kin], "sippe": [kin]}
    lines = (line for word, senses in entries.items() for line in (f"{word}|{len(senses)}", *senses))
    return write("office/th_de_DE_v2.dat", "\n".join(["UTF-8", *lines, ""]))


@pytest.fixture
def installed_mythes(mythes, monkeypatch):
    """The same, as LibreOffice's own."""
    monkeypatch.setenv("VIA_THESAURUS_DIRS", str(mythes.parent))
    return mythes


@pytest.fixture
def configure(write, tmp_path, monkeypatch):
    """Give the user a config.toml."""
    monkeypatch.setenv("VIA_CONFIG_DIR", str(tmp_path))
    return lambda content: write("config.toml", content)


@pytest.fixture(scope="session")
def model():
    """The folder of the real model, which is downloaded if need be."""
    return model_files.download(quietly).tokenizer.parent


@pytest.fixture(scope="session")
def multilingual_model(shared_cache):
    """The same for the model of other languages, whose network is built too."""
    network_of(files := model_files.download(quietly, MULTILINGUAL_MODEL))
    return files.tokenizer.parent
