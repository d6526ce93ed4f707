"""The two kinds of network: one that comes as ONNX, and one that VIA builds from the weights of a BERT."""

import json
import os
from pathlib import Path
from typing import Any

import numpy as np

from via_tui.engine.base.arrays import Floats
from via_tui.engine.base.errors import ModelError
from via_tui.engine.encoder.model_files import ModelFiles
from via_tui.engine.encoder.own_models import CONFIG, WEIGHTS
from via_tui.engine.encoder.safetensors import weights_in
from via_tui.engine.io import cache

PLAIN_BERT = {"model_type": "bert", "hidden_act": "gelu", "position_embedding_type": "absolute"}


class ReadyNetwork:
    def __init__(self, files: ModelFiles) -> None:
        self._session = _session(files.network)
        self._inputs = [one.name for one in self._session.get_inputs()]

    def run(self, tokens: list[int]) -> Floats:
        """A vector for each token."""
        ids = np.array([tokens], np.int64)
        offered = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        vectors: Floats = self._session.run(None, {name: offered[name] for name in self._inputs})[0][0]
        return vectors


class BuiltNetwork:
    """The table of tokens is most of the weights. It stays in their file, where a text touches little of it."""

    def __init__(self, files: ModelFiles) -> None:
        config = json.loads(files.network.with_name(CONFIG).read_bytes())
        if any(config.get(name, plain) != plain for name, plain in PLAIN_BERT.items()):
            raise ModelError(f"{files.network.parent}: this model is no plain BERT, so VIA needs it as an .onnx file.")
        weights = weights_in(files.network)
        self._tokens = weights["embeddings.word_embeddings.weight"]
        places, kinds = (weights[f"embeddings.{name}_embeddings.weight"] for name in ("position", "token_type"))
        self._places = places.astype(np.float32) + kinds[0]

        def build() -> bytes:
            from via_tui.engine.encoder.bert import built

            return built(weights, config)

        stamp = " ".join([files.digest, json.dumps(config), cache.code_digest("encoder")])
        self._session = _session(cache.cached(f"{cache.MODEL_PREFIX}network-{files.digest[:16]}", stamp, build))

    def run(self, tokens: list[int]) -> Floats:
        """A vector for each token."""
        inputs = {"tokens": self._tokens[None, tokens].astype(np.float32), "places": self._places[None, : len(tokens)]}
        vectors: Floats = self._session.run(None, inputs)[0][0]
        return vectors


def network_of(files: ModelFiles) -> ReadyNetwork | BuiltNetwork:
    return BuiltNetwork(files) if files.network.name == WEIGHTS else ReadyNetwork(files)


def runtime() -> Any:
    """onnxruntime, with its telemetry off."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # Or importing it would make an id of this machine, and send reports.
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    return onnxruntime


def _session(network: Path | bytes) -> Any:
    options = runtime().SessionOptions()
    options.log_severity_level = 4
    options.intra_op_num_threads = 1  # One input is too small to share out, so each thread takes whole inputs.
    return runtime().InferenceSession(network, options, ["CPUExecutionProvider"])
