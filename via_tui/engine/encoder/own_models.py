"""VIA's two models. Every file is pinned, so that one version of VIA always drafts and codes with the same."""

from typing import NamedTuple

TOKENIZER, CONFIG, WEIGHTS = "tokenizer.json", "config.json", "model.safetensors"


class OwnModel(NamedTuple):
    name: str
    """As Hugging Face has it."""
    title: str
    """What a message calls it."""
    revision: str
    network: str
    """The file with its weights."""
    digests: dict[str, str]
    """The SHA-256 of each file."""
    megabytes: int
    most_tokens: int
    """It was trained on no more, apart from the two marks around them. A longer sentence is read in parts."""

    @property
    def edition(self) -> str:
        return edition_of(self.name, self.digests[self.network])


ENGLISH_MODEL = OwnModel(
    name="Xenova/all-MiniLM-L6-v2",
    title="the model Xenova/all-MiniLM-L6-v2",
    revision="751bff37182d3f1213fa05d7196b954e230abad9",
    network="onnx/model_quantized.onnx",
    digests={
        "onnx/model_quantized.onnx": "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1",
        TOKENIZER: "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0",
    },
    megabytes=23,
    most_tokens=254,
)
MULTILINGUAL_MODEL = OwnModel(
    name="sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2",
    title="the multilingual model",
    revision="e8f8c211226b894fcb81acc59f3b34ba3efd5f42",
    network=WEIGHTS,
    digests={
        WEIGHTS: "eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b",
        CONFIG: "6300193cb75e01cf80c96decef7187dfb33094d97cc1490b7ead6ff134476e4e",
        TOKENIZER: "2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8",
    },
    megabytes=480,
    most_tokens=126,
)


def edition_of(name: str, digest: str) -> str:
    """A model's name, and enough of its file's digest to tell one version from another."""
    return f"{name} (SHA-256 {digest[:8]})"
