"""The real model of other languages: its vectors, which texts get it, and its download."""

import errno
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from huggingface_hub import constants, file_download

from tests.helpers import opened
from tests.hub import Hub
from via_tui.commands.coding import code_passages
from via_tui.commands.running import perform
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.model_files import in_folder
from via_tui.engine.session.transaction import Transaction

TEXT = Path(__file__).parents[2] / "data/klinik.txt"
DRAFT = ("draft", str(TEXT), "--language", "de", "--theme", "essen,suppe", "--format", "json")
PINNED, FILES = "e8f8c211226b894fcb81acc59f3b34ba3efd5f42", ("model.safetensors", "config.json", "tokenizer.json")
EDITION = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2 (SHA-256 eaa086f0)"
ANNOUNCED = "Downloading the multilingual model (480 MB, only this once). No text leaves this machine."
BY_THE_PEER = {
    "Wir mussten fünf Stunden auf den Arzt warten.": (
        [3336, 168880, 53516, 39308, 644, 168, 106467, 115511, 5],
        [-53, -26, 19, 98, -51, 58, -29, -35, 86, -127, -23, 57, -32, 137, -78, -35],
    ),
    "Еда в больнице была холодной.": (
        [2578, 677, 49, 35343, 17687, 4987, 166913, 312, 5],
        [-119, 16, -36, 98, 46, -3, -14, -31, -24, -57, -50, 13, -33, 13, -51, -77],
    ),
    "医院的饭菜很好吃。": (
        [6, 14914, 43, 37459, 10569, 29787, 4011, 30],
        [-15, -61, -36, 20, 13, -34, -27, -12, 10, -29, 8, -12, -97, 9, -60, -137],
    ),
    "ﬁnal\u00a0 ＡＢＣ e\u0301te\u0301 😀": (
        [2704, 47457, 5325, 21119],
        [42, -72, 43, -52, 38, 38, 8, 51, 95, -2, -5, -69, -34, -5, -95, -9],
    ),
}
"""From sentence-transformers 6.3: the tokens, and the first dimensions of the unit vector in thousandths."""


@pytest.fixture(scope="module")
def loaded(multilingual_model):
    return Model(in_folder(multilingual_model))


@pytest.fixture
def inputs(loaded, monkeypatch):
    """Gets the tokens of each input of the network."""
    inputs, run = [], loaded._run
    monkeypatch.setattr(loaded, "_run", lambda tokens: inputs.append(tokens) or run(tokens))
    return inputs


@pytest.fixture
def hub():
    """Its files are not the model's."""
    with Hub(PINNED, dict.fromkeys(FILES, b"something else")) as hub:
        yield hub


@pytest.mark.parametrize("sentence", BY_THE_PEER)
def test_it_agrees_with_sentence_transformers(loaded, inputs, sentence):
    (tokens, expected), vector = BY_THE_PEER[sentence], loaded.sentence(sentence)
    assert inputs == [[0, *tokens, 2]]
    assert 1000 * vector[:16] / np.linalg.norm(vector) == pytest.approx(expected, abs=20)


def test_a_long_sentence_is_read_in_parts_of_the_trained_length(loaded, inputs):
    loaded.sentence("und " * 300)
    assert list(map(len, inputs)) == [128, 128, 50]


def test_the_model_follows_the_language_and_undo(model, multilingual_model):
    def coded_with():
        code_passages(work)
        [coding], used = work.decisions.codings, work.model.require()
        assert coding.record.model == used.edition
        return used.edition.partition("/")[0]

    work = Transaction(opened(("use model", "default"), ("language", "de"), ("describe", "Food=meals"), text=TEXT))
    assert coded_with() == "sentence-transformers"
    perform(work, "language", "en")
    assert coded_with() == "Xenova"
    perform(work, "undo", "")
    assert coded_with() == "sentence-transformers"


def test_a_folder_of_its_files_is_the_same_model(multilingual_model, tmp_path):
    for file in FILES:
        (tmp_path / file).symlink_to(multilingual_model / file)
    for named in ("default", str(tmp_path)):
        work = opened(("use model", named), ("language", "de"), ("theme", "essen,suppe"), text=TEXT)
        assert [theme.model for theme in work.decisions.themes] == [EDITION]


def test_two_that_start_together_download_it_once(via, multilingual_model, hub, as_a_user, tmp_path):
    def draft(_):
        return as_a_user("-m", "via_tui", *DRAFT, VIA_CACHE_DIR=str(tmp_path / "cache"))

    hub.files = {file: (multilingual_model / file).read_bytes() for file in FILES}
    with ThreadPoolExecutor() as threads:
        runs = list(threads.map(draft, range(2)))
    shutil.rmtree(tmp_path / "hf")  # It is large, and pytest would keep it.
    assert runs[0].stdout == runs[1].stdout == via(*DRAFT).out != via(*DRAFT, "--model", "none").out
    assert sorted(run.stderr.count(ANNOUNCED) for run in runs) == [0, 1]
    assert round(sum(map(len, hub.files.values())) / 1e6) == 480


def said_besides(run, without_model):
    """The messages that a run has beyond those of one with no model. Its result must be the same."""
    assert (run.status, run.out) == (0, without_model.out)
    return [line.removeprefix("via: ") for line in run.err.splitlines() if line not in without_model.err]


def test_a_file_that_arrives_damaged_is_not_kept(via, hub, tmp_path, monkeypatch):
    hub.stand_in(monkeypatch, tmp_path / "hf")
    announced, failure = said_besides(via(*DRAFT), via(*DRAFT, "--model", "none"))
    assert (announced, "model.safetensors arrived damaged" in failure) == (ANNOUNCED, True)
    assert not any(path.is_file() and path.read_bytes() == b"something else" for path in tmp_path.rglob("*"))


def test_without_the_hub_one_message_names_the_files_to_get(via, hub, tmp_path, monkeypatch):
    hub.stand_in(monkeypatch, tmp_path / "hf")
    monkeypatch.setattr(constants, "HF_HUB_OFFLINE", True)
    [failure] = said_besides(via(*DRAFT), via(*DRAFT, "--model", "none"))
    assert all(part in failure for part in (*FILES, "paraphrase-multilingual-MiniLM-L12-v2", "--model"))


def test_a_full_disk_gets_one_message(via, hub, tmp_path, monkeypatch, recwarn):
    def write(*_, **__):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    hub.stand_in(monkeypatch, tmp_path / "hf")
    usage = shutil.disk_usage(tmp_path)._replace(free=0)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    monkeypatch.setattr(file_download, "http_get", write)
    [failure] = said_besides(via(*DRAFT), via(*DRAFT, "--model", "none"))
    assert f"the disk is full at {tmp_path / 'hf'}" in failure
    assert not any("disk" in str(one.message) for one in recwarn)


@pytest.mark.slow
def test_python_is_told_before_the_download(as_a_user):
    program = "import sys, via_tui; via_tui.analyse(sys.argv[1]).do('language de').draft('Essen', 'essen')"
    said = as_a_user("-c", program, str(TEXT)).stderr
    assert said.index(ANNOUNCED) < said.index("arrived damaged")


def test_a_download_can_be_cancelled(as_a_user, tmp_path):
    program = """if True:
        from via_tui.engine.encoder import model_files, own_models
        def cancel(doing, share):
            if share:
                raise LookupError("cancelled")
        try:
            model_files.download(cancel, own_models.MULTILINGUAL_MODEL)
        except LookupError as error:
            print(error)
    """
    run = as_a_user("-c", program)
    assert (run.stdout, run.stderr) == ("cancelled\n", "")
    assert list(tmp_path.glob("hf/hub/*/blobs/*")) == []
