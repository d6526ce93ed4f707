"""The network that is built from weights, against a naive BERT. The weights are few, and random."""

import json
import math

import numpy as np
import onnx
import pytest
from onnx import numpy_helper

from via_tui.engine.base.errors import ModelError
from via_tui.engine.encoder import bert
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.model_files import in_folder
from via_tui.engine.encoder.networks import network_of
from via_tui.engine.io import cache

WORDS = ["[CLS]", "[SEP]", "[UNK]", "the", "word", "sea", "ship", "sails"]
SIZE, WIDE, HEADS, LAYERS, PLACES = 32, 48, 4, 2, 40
CONFIG = {"model_type": "bert", "hidden_act": "gelu", "layer_norm_eps": 1e-12}
CONFIG |= {"hidden_size": SIZE, "num_attention_heads": HEADS, "num_hidden_layers": LAYERS}
TOKENIZER = {
    "version": "1.0",
    "added_tokens": [],
    "pre_tokenizer": {"type": "Whitespace"},
    "post_processor": {"type": "BertProcessing", "cls": ["[CLS]", 0], "sep": ["[SEP]", 1]},
    "model": {"type": "WordLevel", "vocab": {word: at for at, word in enumerate(WORDS)}, "unk_token": "[UNK]"},
}


def random_weights(seed=0):
    chance = np.random.default_rng(seed)
    tables = {"word": len(WORDS), "position": PLACES, "token_type": 2}
    weights = {f"embeddings.{name}_embeddings.weight": chance.normal(size=(n, SIZE)) for name, n in tables.items()}
    square = ("attention.self.query", "attention.self.key", "attention.self.value", "attention.output.dense")
    dense = dict.fromkeys(square, (SIZE, SIZE)) | {"intermediate.dense": (WIDE, SIZE), "output.dense": (SIZE, WIDE)}
    norms = ["embeddings"]
    for layer in range(LAYERS):
        norms += [f"encoder.layer.{layer}.attention.output", f"encoder.layer.{layer}.output"]
        for name, shape in dense.items():
            weights[f"encoder.layer.{layer}.{name}.weight"] = chance.normal(0, 0.15, shape)
            weights[f"encoder.layer.{layer}.{name}.bias"] = chance.normal(0, 0.5, shape[0])
    for name in norms:
        weights[f"{name}.LayerNorm.weight"] = chance.normal(1, 0.2, SIZE)
        weights[f"{name}.LayerNorm.bias"] = chance.normal(0, 0.2, SIZE)
    return weights


def naive(weights, ids):
    def dense(name, x):
        return x @ weights[f"{name}.weight"].T + weights[f"{name}.bias"]

    def norm(name, x):
        x = (x - x.mean(axis=1, keepdims=True)) / x.std(axis=1, keepdims=True)
        return x * weights[f"{name}.LayerNorm.weight"] + weights[f"{name}.LayerNorm.bias"]

    words, places, kinds = (weights[f"embeddings.{of}_embeddings.weight"] for of in ("word", "position", "token_type"))
    x = norm("embeddings", words[ids] + places[: len(ids)] + kinds[0])
    for layer in (f"encoder.layer.{number}" for number in range(LAYERS)):
        roles = (np.hsplit(dense(f"{layer}.attention.self.{role}", x), HEADS) for role in ("query", "key", "value"))
        heads = []
        for query, key, value in zip(*roles, strict=True):
            shares = np.exp(query @ key.T / math.sqrt(SIZE / HEADS))
            heads.append(shares / shares.sum(axis=1, keepdims=True) @ value)
        x = norm(f"{layer}.attention.output", x + dense(f"{layer}.attention.output.dense", np.hstack(heads)))
        wide = dense(f"{layer}.intermediate.dense", x)
        wide *= (1 + np.vectorize(math.erf)(wide / math.sqrt(2))) / 2
        x = norm(f"{layer}.output", x + dense(f"{layer}.output.dense", wide))
    return x


@pytest.fixture
def saved(write, tmp_path, monkeypatch):
    """Writes a model's folder. The cache is the test's own."""
    monkeypatch.setenv("VIA_CACHE_DIR", str(tmp_path / "cache"))

    def saved(weights, bits=32, **config):
        header, data = {"__metadata__": {"format": "pt"}}, b""
        for name, array in weights.items():
            start, data = len(data), data + array.astype(f"<f{bits // 8}").tobytes()
            header[name] = {"dtype": f"F{bits}", "shape": array.shape, "data_offsets": [start, len(data)]}
        head = json.dumps(header).encode()
        write("tiny/config.json", json.dumps(CONFIG | config))
        write("tiny/tokenizer.json", json.dumps(TOKENIZER))
        return write("tiny/model.safetensors", len(head).to_bytes(8, "little") + head + data).parent

    return saved


@pytest.fixture
def builds(monkeypatch):
    """Gets an entry for each time that a network is built."""
    builds, built = [], bert.built
    monkeypatch.setattr(bert, "built", lambda *given: builds.append(1) or built(*given))
    return builds


def vector(folder):
    return Model(in_folder(folder)).sentence("the ship sails").tolist()


@pytest.mark.parametrize(("seed", "length", "bits"), [(0, 1, 32), (1, 2, 32), (2, 17, 16), (3, PLACES, 32)])
def test_it_computes_what_a_naive_bert_does(saved, seed, length, bits):
    weights, ids = random_weights(seed), np.random.default_rng(seed).integers(len(WORDS), size=length).tolist()
    found, expected = network_of(in_folder(saved(weights, bits))).run(ids), naive(weights, ids)
    assert (np.linalg.norm(found - expected, axis=1) < 0.03 * np.linalg.norm(expected, axis=1)).all()


def test_no_two_products_can_overflow_16_bits():
    """Processors without VNNI add them so. A row of zeros has no scale."""
    weights = random_weights()
    weights["encoder.layer.0.output.dense.weight"][0] = 0
    constants = map(numpy_helper.to_array, onnx.load_from_string(bert.built(weights, CONFIG)).graph.initializer)
    largest = [np.abs(one.astype(int)).max() for one in constants if one.dtype == np.int8]
    assert (len(largest), 2 * 255 * max(largest) < 2**15) == (6 * LAYERS, True)


def test_it_is_built_once_and_again_if_it_is_damaged_or_the_builder_changes(saved, builds, monkeypatch):
    first = vector(folder := saved(random_weights()))
    assert (vector(folder), len(builds)) == (first, 1)
    [network] = cache.files()
    network.write_bytes(network.read_bytes()[:-3000] + bytes(3000))
    assert (vector(folder), len(builds)) == (first, 2)
    monkeypatch.setattr(cache, "code_digest", lambda _: "another release")
    assert (vector(folder), len(builds), cache.files()) == (first, 3, [network])


def test_other_weights_or_settings_in_the_same_folder_are_noticed(saved, monkeypatch):
    monkeypatch.setattr("via_tui.engine.encoder.model_files.LARGE_FILE", 0)
    first, second = vector(saved(random_weights(0))), vector(saved(random_weights(1)))
    assert first != second != vector(saved(random_weights(1), num_attention_heads=2))


def test_it_is_not_trimmed_away_but_is_listed_and_cleared(saved, builds, monkeypatch, via):
    vector(folder := saved(random_weights()))
    [network] = cache.files()
    monkeypatch.setattr(cache, "CACHE_SIZE", 1)
    cache.store("something", "", "else")
    vector(folder)
    assert (len(builds), cache.files()) == (1, [network])
    assert via("cache", "--format", "csv").out.splitlines()[1].startswith(f"model,{network.stat().st_size},")
    via("cache", "--clear")
    assert not network.exists()


def test_a_cache_that_cannot_be_written_changes_nothing(saved, write, monkeypatch):
    first = vector(folder := saved(random_weights()))
    monkeypatch.setenv("VIA_CACHE_DIR", str(write("a file", "") / "cache"))
    assert vector(folder) == first


def test_another_kind_of_model_is_refused(saved):
    with pytest.raises(ModelError, match="tiny: this model is no plain BERT"):
        vector(saved(random_weights(), model_type="mpnet"))


@pytest.mark.parametrize("file", ["model.safetensors", "config.json"])
@pytest.mark.parametrize("kept", [0, 5, 50, -9])
def test_a_file_that_is_cut_short_is_called_damaged(saved, file, kept):
    path = saved(random_weights()) / file
    path.write_bytes(path.read_bytes()[:kept])
    with pytest.raises(ModelError, match="tiny: the model is damaged"):
        vector(path.parent)
