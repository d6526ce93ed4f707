"""The same call gives the same bytes, whatever the cache holds and however many threads there are."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from via_tui.engine import analyse
from via_tui.engine.base.blas import one_blas_thread
from via_tui.engine.drafting.drafter import Drafter
from via_tui.engine.encoder import model as encoding
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.model_files import in_folder
from via_tui.engine.io.files import bundled

BANK, DEMO = Path(__file__).parents[2] / "data/bank.txt", bundled("sessions/demo.txt")
THEMES = ("--theme", "Money=money,bank", "--theme", "Light=light,lamp", "--theme", "Animals=zebra,rabbit")


def test_a_draft_prints_the_same_bytes(model, tmp_path):
    def printed(text, cache, number):
        """`number` is both the threads that are asked for and the seed of Python's hashes."""
        variables = dict.fromkeys(["OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONHASHSEED"], str(number))
        environment = os.environ | variables | {"VIA_CACHE_DIR": str(tmp_path / cache)}
        calls = [[sys.executable, "-m", "via_tui", one, text, *THEMES, "--format", "json"] for one in ("draft", "uses")]
        return [subprocess.run(call, env=environment, capture_output=True, check=True).stdout for call in calls]

    with_empty_cache = printed(DEMO, "own", 1)
    assert b"near in meaning" in with_empty_cache[0]
    assert list((tmp_path / "own").glob("vectors-*"))
    assert printed(DEMO, "own", 2) == with_empty_cache
    printed(BANK, "another's", 3)
    assert printed(DEMO, "another's", 4) == with_empty_cache


def test_a_vector_depends_neither_on_its_company_nor_on_the_models_threads(model, monkeypatch):
    encoder, words = Model(in_folder(model)), sorted(set(BANK.read_text("utf-8").split()))
    contexts = [("the ", word, " of old") for word in words]
    monkeypatch.setattr(encoding, "THREADS", 5)
    together = encoder.in_context(contexts)
    monkeypatch.setattr(encoding, "THREADS", 1)
    for at, context in enumerate(contexts):
        assert encoder.in_context([context]).tobytes() == together[:, at].tobytes()


@pytest.mark.usefixtures("model")
def test_in_python_the_callers_threads_change_no_digit(monkeypatch):
    """A fit is printed to three places, which would hide most differences. So these are taken before that."""
    fits, ranking = {}, Drafter.ranking

    def noted(drafter, theme):
        found = ranking(drafter, theme)
        fits[threads] = found.fits.tobytes()
        return found

    monkeypatch.setattr(Drafter, "ranking", noted)
    for threads in (1, 3):
        with threadpool_limits(threads, "blas"):
            analyse(DEMO).draft("Money", "money", "bank")
    assert fits[1] == fits[3]


def test_the_callers_threads_come_back_when_the_last_of_two_drafts_ends():
    def threads():
        return {library["num_threads"] for library in threadpool_info() if library["user_api"] == "blas"}

    if not threads():
        pytest.skip("numpy's library here has no setting for its threads")
    first, second = one_blas_thread(), one_blas_thread()
    with threadpool_limits(3, "blas"):
        first.__enter__()
        with second:
            first.__exit__(None, None, None)
            assert threads() == {1}
        assert threads() == {3}
