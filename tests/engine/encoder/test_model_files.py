"""The model is downloaded once. Without it there is one message, and a draft all the same."""

import os
import shutil
import socket
import subprocess
import sys
from pathlib import Path

import pytest

from tests.hub import Hub

BANK = Path(__file__).parents[2] / "data/bank.txt"
DRAFT = ("draft", str(BANK), "--theme", "money,loan", "--format", "json")
NETWORK, TOKENIZER = "onnx/model_quantized.onnx", "tokenizer.json"
PINNED = "751bff37182d3f1213fa05d7196b954e230abad9"


@pytest.fixture
def hub(model):
    with Hub(PINNED, {name: (model / name).read_bytes() for name in (NETWORK, TOKENIZER)}) as hub:
        yield hub


@pytest.fixture
def draft(as_a_user):
    return lambda *options, **variables: as_a_user("-m", "via_tui", *DRAFT, *options, **variables)


def snapshot(tmp_path):
    return tmp_path / "hf/hub/models--Xenova--all-MiniLM-L6-v2/snapshots" / PINNED


def damage(path):
    """The hub's cache keeps some files read-only."""
    path.chmod(0o644)
    path.write_bytes(path.read_bytes()[:-1] + b" ")


def is_one_message(said, *parts):
    return len(said.splitlines()) == 1 and all(part in said for part in ("the thesaurus and the text alone", *parts))


@pytest.mark.parametrize("damaged", ["", TOKENIZER, NETWORK])
def test_a_wrong_or_damaged_folder(via, model, tmp_path, damaged):
    if damaged:
        file = shutil.copytree(model, tmp_path / "m") / damaged
        file.chmod(0o644)
        file.write_bytes(file.read_bytes()[:5000])
    run = via(*DRAFT, "--theme", "dog", "--model", tmp_path / "m")
    assert (run.status, run.out) == (0, via(*DRAFT, "--theme", "dog", "--model", "none").out)
    assert is_one_message(run.err, str(tmp_path / "m"), "damaged" if damaged else "no such folder"), run.err


def test_the_first_draft_downloads_the_model_and_says_so(via, model, hub, draft, tmp_path):
    first = draft()
    assert (first.stderr.count("\n"), "Downloading the model" in first.stderr) == (1, True), first.stderr
    assert first.stdout == via(*DRAFT, "--model", model).out != via(*DRAFT, "--model", "none").out

    hub.requests.clear()
    for again in (draft(), draft("--model", snapshot(tmp_path))):
        assert (again.stdout, again.stderr, hub.requests) == (first.stdout, "", [])


def test_the_hub_is_asked_for_the_pinned_files_and_told_nothing(hub, as_a_user):
    """The hub's client reads its settings when it is imported, which in a notebook may be before VIA is."""
    program = "import sys, huggingface_hub.file_download, via_tui.cli; via_tui.cli.main(sys.argv[1:])"
    as_a_user("-c", program, *DRAFT, HF_TOKEN="hf_private")
    files = {f"/Xenova/all-MiniLM-L6-v2/resolve/{PINNED}/{name}" for name in (NETWORK, TOKENIZER)}
    assert {request.path for request in hub.requests} == files
    assert not any("hf_private" in request.headers or "agent/" in request.headers for request in hub.requests)


def test_the_progress_of_each_file_only_rises(as_a_user):
    program = "from via_tui.engine.encoder.model_files import download; download(lambda _, share: print(share))"
    shares = list(map(float, as_a_user("-c", program).stdout.split()))
    second = shares.index(0, 1)
    assert shares == sorted(shares[:second]) + sorted(shares[second:])
    assert shares[-1] == 1


@pytest.mark.parametrize("file", [NETWORK, TOKENIZER])
def test_a_changed_file_from_the_hub_is_refused(via, hub, draft, file):
    hub.files[file] += b" "
    run = draft()
    assert run.stdout == via(*DRAFT, "--model", "none").out
    assert is_one_message(run.stderr.splitlines()[-1], f"{file} arrived damaged"), run.stderr


def test_a_damaged_copy_is_named_and_then_replaced(hub, draft, tmp_path):
    first = draft()
    damage(snapshot(tmp_path) / NETWORK)
    assert is_one_message(draft(HF_HUB_OFFLINE="1").stderr, "is damaged", "HF_HUB_OFFLINE")
    assert draft().stdout == first.stdout
    assert (snapshot(tmp_path) / NETWORK).read_bytes() == hub.files[NETWORK]


@pytest.mark.parametrize(("status", "cause"), [(429, "busy"), (503, "error 503")])
def test_a_hub_that_refuses_is_not_called_offline(via, hub, draft, status, cause):
    hub.refusal = status
    run = draft()
    assert run.stdout == via(*DRAFT, "--model", "none").out
    assert is_one_message(run.stderr, cause), run.stderr
    assert not any(word in run.stderr for word in ("offline", "online", "reached"))


def test_no_network(via, draft):
    with socket.socket() as closed:  # Bound but not listening, so it refuses at once.
        closed.bind(("127.0.0.1", 0))
        run = draft(HF_ENDPOINT=f"http://127.0.0.1:{closed.getsockname()[1]}")
    assert run.stdout == via(*DRAFT, "--model", "none").out
    assert is_one_message(run.stderr, "cannot be reached", "--model"), run.stderr


def test_the_model_leaves_no_id_of_the_machine(model, write, tmp_path):
    """onnxruntime's telemetry would keep one in the home folder."""
    (home := tmp_path / "home").mkdir()
    others = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "ORT_"))}
    call = [sys.executable, "-m", "via_tui", "draft", write("t.txt", "A ship."), "--theme", "ship", "--model", model]
    subprocess.run(call, env=others | {"HOME": str(home)}, check=True, capture_output=True)
    assert list(home.rglob("deviceid")) == []
