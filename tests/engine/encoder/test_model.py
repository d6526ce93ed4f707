"""Other people's models. These are tiny: a token's vector is 1 at the token's own number, and 0 elsewhere."""

import json

import numpy as np
import onnx
import pytest
from onnx import TensorProto, helper, numpy_helper

from via_tui.engine.base.errors import ModelError
from via_tui.engine.encoder.model import Model
from via_tui.engine.encoder.model_files import in_folder

SPACE = "Ġ"
"""How RoBERTa's tokens write it."""
MERGES = [["t", "h"], ["th", "e"], [SPACE, "s"], [f"{SPACE}s", "e"], [f"{SPACE}se", "a"]]
TOKENS = ["<s>", "</s>", SPACE, *"adehorstw", *map("".join, MERGES)]
BYTE_LEVEL = {"type": "ByteLevel", "add_prefix_space": False, "trim_offsets": True, "use_regex": True}
LIKE_ROBERTAS = {
    "version": "1.0",
    "added_tokens": [],
    "pre_tokenizer": BYTE_LEVEL,
    "post_processor": {"type": "RobertaProcessing", "cls": ["<s>", 0], "sep": ["</s>", 1]}
    | {"trim_offsets": True, "add_prefix_space": False},
    "decoder": BYTE_LEVEL,
    "model": {"type": "BPE", "vocab": {token: at for at, token in enumerate(TOKENS)}, "merges": MERGES},
}
ONE_HOT = np.eye(len(TOKENS), dtype=np.float32)


def saved(folder, table=ONE_HOT, weights_file=None):
    graph = helper.make_graph(
        [helper.make_node("Gather", ["table", "input_ids"], ["vectors"])],
        "lookup",
        [helper.make_tensor_value_info("input_ids", TensorProto.INT64, ["texts", "tokens"])],
        [helper.make_tensor_value_info("vectors", TensorProto.FLOAT, ["texts", "tokens", len(TOKENS)])],
        [numpy_helper.from_array(table, "table")],
    )
    network = helper.make_model(graph, ir_version=8, opset_imports=[helper.make_opsetid("", 13)])
    folder.mkdir(exist_ok=True)
    onnx.save(network, folder / "model.onnx", save_as_external_data=bool(weights_file), location=weights_file)
    (folder / "tokenizer.json").write_text(json.dumps(LIKE_ROBERTAS))
    return folder


def tokens_in(vector):
    return {TOKENS[at] for at in np.flatnonzero(vector)}


def test_a_space_goes_with_the_next_word(tmp_path):
    [word], [whole] = Model(in_folder(saved(tmp_path))).in_context([("the ", "sea", "")])
    assert (tokens_in(word), tokens_in(whole)) == ({f"{SPACE}sea"}, {"<s>", "the", f"{SPACE}sea", "</s>"})


def test_a_word_that_opens_its_sentence_gets_no_space(tmp_path):
    [word], [whole] = Model(in_folder(saved(tmp_path))).in_context([("", "the", " sea")])
    assert (tokens_in(word), tokens_in(whole)) == ({"the"}, {"<s>", "the", f"{SPACE}sea", "</s>"})


@pytest.mark.parametrize("name", ["model.onnx_data", "weights " * 20])
def test_weights_in_another_file_are_found_and_belong_to_the_edition(tmp_path, name):
    first, second = saved(tmp_path / "a", ONE_HOT, name), saved(tmp_path / "b", ONE_HOT[::-1], name)
    assert (first / "model.onnx").read_bytes() == (second / "model.onnx").read_bytes()
    assert in_folder(first).digest != in_folder(second).digest
    assert f"{SPACE}sea" in tokens_in(Model(in_folder(first)).words([("the ", "sea", "")])[0])


def test_weights_are_found_where_each_file_is_a_link_as_in_the_hubs_cache(tmp_path):
    (snapshot := tmp_path / "snapshot").mkdir()
    for number, file in enumerate(sorted(saved(tmp_path / "blobs", ONE_HOT, "weights").iterdir())):
        (snapshot / file.name).symlink_to(file.rename(file.with_name(str(number))))
    assert f"{SPACE}sea" in tokens_in(Model(in_folder(snapshot)).words([("the ", "sea", "")])[0])


def test_missing_weights_are_named(tmp_path):
    (saved(tmp_path, ONE_HOT, "weights.bin") / "weights.bin").unlink()
    with pytest.raises(ModelError, match=r"weights\.bin, which is missing"):
        in_folder(tmp_path)
