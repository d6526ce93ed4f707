"""Without the model there is one message, and a draft all the same."""

import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

BANK = Path(__file__).parents[2] / "data/bank.txt"
DRAFT = ("draft", str(BANK), "--theme", "money,loan", "--format", "json")


def is_one_message(said, *parts):
    return len(said.splitlines()) == 1 and all(part in said for part in ("the thesaurus and the text alone", *parts))


@pytest.mark.parametrize("damaged", ["", "tokenizer.json", "onnx/model_quantized.onnx"])
def test_a_wrong_or_damaged_folder(via, model, tmp_path, damaged):
    if damaged:
        file = shutil.copytree(model, tmp_path / "m") / damaged
        file.write_bytes(file.read_bytes()[:5000])
    run = via(*DRAFT, "--theme", "dog", "--model", tmp_path / "m")
    assert (run.status, run.out) == (0, via(*DRAFT, "--theme", "dog", "--model", "none").out)
    assert is_one_message(run.err, str(tmp_path / "m"), "damaged" if damaged else "no such folder"), run.err


@pytest.mark.slow
@pytest.mark.parametrize("is_damaged", [False, True])
def test_no_network(via, model, tmp_path, is_damaged):
    if is_damaged:
        copied = shutil.copytree(model.parents[1], tmp_path / "hub" / model.parents[1].name)
        (copied / "snapshots" / model.name / "onnx/model_quantized.onnx").write_bytes(b"half a file")
    with socket.socket() as closed:  # Bound but not listening, so it refuses at once.
        closed.bind(("127.0.0.1", 0))
        hub = {"HF_ENDPOINT": f"http://127.0.0.1:{closed.getsockname()[1]}", "HF_HUB_CACHE": str(tmp_path / "hub")}
        environment = os.environ | hub | {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}
        run = subprocess.run([sys.executable, "-m", "via_tui", *DRAFT], env=environment, capture_output=True, text=True)
    assert (run.returncode, run.stdout) == (0, via(*DRAFT, "--model", "none").out)
    assert is_one_message(run.stderr, "damaged" if is_damaged else "cannot be reached", "--model"), run.stderr


@pytest.mark.slow
def test_the_first_draft_downloads_the_model_and_says_so(model, tmp_path):
    environment = os.environ | {"HF_HUB_CACHE": str(tmp_path / "hub")}
    command = [sys.executable, "-m", "via_tui", *DRAFT]
    first, second = (subprocess.run(command, env=environment, capture_output=True, text=True) for _ in range(2))
    if "cannot be reached" in first.stderr:
        pytest.skip("the hub cannot be reached")
    assert (first.stderr.count("\n"), "Downloading the model" in first.stderr, second.stderr) == (1, True, "")
    assert "near in meaning" in first.stdout == second.stdout


def test_the_model_leaves_no_id_of_the_machine(model, write, tmp_path):
    """onnxruntime's telemetry would keep one in the home folder."""
    (home := tmp_path / "home").mkdir()
    others = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "ORT_"))}
    call = [sys.executable, "-m", "via_tui", "draft", write("t.txt", "A ship."), "--theme", "ship", "--model", model]
    subprocess.run(call, env=others | {"HOME": str(home)}, check=True, capture_output=True)
    assert list(home.rglob("deviceid")) == []
