"""Building a quantised ONNX network from the weights of a BERT."""

from typing import Any

import numpy as np
from onnx import NodeProto, TensorProto, helper, numpy_helper

from via_tui.engine.base.arrays import Floats

LARGEST_WEIGHT = 63
"""Not 127: a processor without VNNI adds two products of a byte and a weight in 16 bits, where they must fit."""
FUSED = "com.microsoft"
"""The domain of onnxruntime's own operators, each of which does the work of several."""


def built(weights: dict[str, Floats], config: dict[str, Any]) -> bytes:
    """Its inputs, `tokens` and `places`, are the embeddings of one sentence, in shape (1, tokens, dimensions)."""
    graph = _Graph(weights, config)
    vectors = graph.normalised_sum("embeddings", "tokens", "places")
    for number in range(config["num_hidden_layers"]):
        vectors = graph.layer(f"encoder.layer.{number}", vectors)
    return graph.serialised(["tokens", "places"], vectors)


class _Graph:
    """Each method adds operators, and returns the name of their result. A `part` is how some weights' names begin."""

    def __init__(self, weights: dict[str, Floats], config: dict[str, Any]) -> None:
        self._weights, self._config = weights, config
        self._nodes: list[NodeProto] = []
        self._constants: list[TensorProto] = []

    def layer(self, part: str, vectors: str) -> str:
        asked = [self._dense(f"{part}.attention.self.{role}", vectors) for role in ("query", "key", "value")]
        heeded = self._fused("MultiHeadAttention", asked, num_heads=self._config["num_attention_heads"])
        heeded = self._dense(f"{part}.attention.output.dense", heeded)
        vectors = self.normalised_sum(f"{part}.attention.output", heeded, vectors)
        widened = self._fused("Gelu", [self._dense(f"{part}.intermediate.dense", vectors)])
        return self.normalised_sum(f"{part}.output", self._dense(f"{part}.output.dense", widened), vectors)

    def normalised_sum(self, part: str, first: str, second: str) -> str:
        scale, shift = (self._constant(self._floats(f"{part}.LayerNorm.{kind}")) for kind in ("weight", "bias"))
        epsilon = float(self._config["layer_norm_eps"])
        return self._fused("SkipLayerNormalization", [first, second, scale, shift], epsilon=epsilon)

    def _dense(self, part: str, vectors: str) -> str:
        """Each column of the weights has a scale of its own."""
        matrix = self._floats(f"{part}.weight").T
        scales = np.abs(matrix).max(axis=0).clip(min=np.finfo(np.float32).tiny) / np.float32(LARGEST_WEIGHT)
        quantised, bias = np.rint(matrix / scales).astype(np.int8), self._floats(f"{part}.bias")
        inputs = [vectors, self._constant(quantised), self._constant(scales), "", self._constant(bias)]
        return self._fused("DynamicQuantizeMatMul", inputs)

    def _floats(self, name: str) -> Floats:
        return self._weights[name].astype(np.float32)

    def _constant(self, array: np.ndarray[Any, Any]) -> str:
        self._constants.append(numpy_helper.from_array(array, name := f"constant {len(self._constants)}"))
        return name

    def _fused(self, operator: str, inputs: list[str], **settings: Any) -> str:
        result = f"result {len(self._nodes)}"
        self._nodes.append(helper.make_node(operator, inputs, [result], domain=FUSED, **settings))
        return result

    def serialised(self, inputs: list[str], output: str) -> bytes:
        shape: list[int | str] = [1, "length", self._config["hidden_size"]]
        *given, made = (helper.make_tensor_value_info(name, TensorProto.FLOAT, shape) for name in [*inputs, output])
        graph = helper.make_graph(self._nodes, "bert", given, [made], self._constants)
        versions = [helper.make_opsetid("", 17), helper.make_opsetid(FUSED, 1)]
        network: bytes = helper.make_model(graph, ir_version=8, opset_imports=versions).SerializeToString()
        return network
