"""Sentences are encoded once each, and always to the same vector."""

import numpy as np
import pytest

from via_tui.engine.base.progress import time_left
from via_tui.engine.encoder.choice import ModelChoice
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.sentences import Encoder
from via_tui.engine.text import read_text
from via_tui.engine.text.passages import passages_of

SENTENCES = [f"The {animal} lay {at} hours in the sun." for animal in ("cat", "dog", "hen") for at in range(100)]


@pytest.fixture
def encode(model, write, tmp_path, monkeypatch):
    """Gives the vectors of a file of these sentences. `encode.read` has those that the model has had to read."""
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "cache"))
    choice, plainly = ModelChoice(), Model.sentence

    def encode(sentences, name="a.txt", progress=lambda *_: None):
        encode.read = []
        passages = passages_of(read_text([write(name, "\n\n".join(sentences))]), "auto")
        return Encoder(passages, choice.edition(), choice.require).of_text(np.arange(len(sentences)), progress)

    monkeypatch.setattr(Model, "sentence", lambda self, one: encode.read.append(one) or plainly(self, one))
    return encode


def test_a_vector_depends_on_neither_its_company_nor_the_cache(encode, monkeypatch, tmp_path):
    first, again = encode(SENTENCES[:9]), encode(SENTENCES[:9])
    assert (encode.read, (first == again).all()) == ([], True)
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "other"))
    assert (encode(["A far longer sentence than any of the others in this file.", SENTENCES[4]])[1] == first[4]).all()
    assert np.linalg.norm(first, axis=1) == pytest.approx(1, abs=1e-5)


@pytest.mark.parametrize("name", ["a.txt", "edited copy.txt"])
def test_only_new_sentences_are_read_and_each_once(encode, name):
    encode(SENTENCES[:9])
    encode(["It is new.", *SENTENCES[8:2:-1], "It is new."], name)
    assert encode.read == ["It is new."]


def test_it_goes_on_where_it_was_stopped(encode, monkeypatch):
    monkeypatch.setattr("via_tui.engine.encoder.sentences.LETTERS_IN_A_ROUND", 1)

    def stop(doing, share):
        assert doing.endswith("left")
        if share > 0.3:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        encode(SENTENCES, progress=stop)
    before = encode.read
    encode(SENTENCES)
    assert 0 < len(before) < len(SENTENCES)
    assert sorted(before + encode.read) == sorted(SENTENCES)


def test_the_end_of_a_very_long_word_list_is_read(model):
    start, own = "1.2.3.4.5 " * 40, ModelChoice().require()
    assert not np.allclose(own.sentence(f"{start} whale"), own.sentence(f"{start} sorrow"), atol=1e-4)


@pytest.mark.parametrize(("seconds", "share", "said"), [(10, 0.5, "about 15 seconds"), (60, 0.25, "about 3 minutes")])
def test_the_time_left(seconds, share, said):
    assert time_left(seconds, share) == f"{said} left"
