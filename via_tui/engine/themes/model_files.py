"""Finding the files of the model: in the user's folder, in the hub's cache, or on the hub."""

import logging
import re
from pathlib import Path
from typing import Any, NamedTuple

from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress

HUB_NAME = "Xenova/all-MiniLM-L6-v2"
NETWORK, TOKENIZER = "onnx/model_quantized.onnx", "tokenizer.json"
SECONDS_TO_ANSWER = 10
HOW_TO_GET_IT = (
    f"To get it, draft again when you are online, or put {NETWORK} and {TOKENIZER} of {HUB_NAME} on Hugging Face"
    " in a folder and name that with --model."
)


class ModelFiles(NamedTuple):
    name: str
    network: Path
    tokenizer: Path

    @property
    def promised_digest(self) -> str | None:
        """The network's SHA-256, where the hub's cache has named its file by that."""
        stored = self.network.resolve().name
        return stored if re.fullmatch("[0-9a-f]{64}", stored) else None


def in_folder(folder: Path) -> ModelFiles:
    """A folder's tokenizer and ONNX network. Of several networks, the one named like VIA's own is taken."""
    try:
        networks = sorted([*folder.glob("*.onnx"), *folder.glob("onnx/*.onnx")], key=_likeliest_first)
        if networks and (folder / TOKENIZER).is_file():
            return ModelFiles(folder.resolve().name, networks[0], folder / TOKENIZER)
        problem = (
            f"a model's folder holds {TOKENIZER} and an .onnx file" if folder.is_dir() else "there is no such folder"
        )
    except OSError as error:
        problem = (error.strerror or "it cannot be read").lower()
    raise ModelError(f"{folder}: {problem}.")


def _likeliest_first(network: Path) -> tuple[bool, bool, str]:
    return network.name != Path(NETWORK).name, network.name != "model.onnx", network.name


def already_downloaded() -> ModelFiles | None:
    from huggingface_hub import try_to_load_from_cache

    network, tokenizer = (try_to_load_from_cache(HUB_NAME, file) for file in (NETWORK, TOKENIZER))
    is_there = isinstance(network, str) and isinstance(tokenizer, str)
    return ModelFiles(HUB_NAME, Path(str(network)), Path(str(tokenizer))) if is_there else None


def download(progress: Progress, again: bool = False) -> ModelFiles:
    """Fetch the model into the hub's cache. Nothing is sent but the names of its files."""
    import huggingface_hub as hub
    from huggingface_hub.utils.tqdm import tqdm

    doing = f"Downloading the model {HUB_NAME} (23 MB, only this once)"
    stopped: list[Exception] = []

    class Reporting(tqdm):
        def __init__(self, *_: object, total: int | None = None, **__: object) -> None:
            super().__init__(disable=True)  # type: ignore[no-untyped-call]
            self._done, self._size = 0.0, total

        def update(self, more: float | None = 1) -> None:
            self._done += more or 0
            try:
                progress(doing, min(self._done / (self._size or float("inf")), 1))
            except Exception as cancelled:
                stopped.append(cancelled)
                raise

    logging.getLogger("huggingface_hub").setLevel(logging.CRITICAL)
    options: dict[str, Any] = {"token": False, "force_download": again, "tqdm_class": Reporting}
    try:
        # A download tries again for half a minute when there is no network. This asks only once.
        hub.get_hf_file_metadata(hub.hf_hub_url(HUB_NAME, TOKENIZER), token=False, timeout=SECONDS_TO_ANSWER)
        Reporting().update(0)
        network, tokenizer = (Path(hub.hf_hub_download(HUB_NAME, file, **options)) for file in (NETWORK, TOKENIZER))
    except Exception as error:  # The hub, its HTTP client and the disk each have errors of their own.
        if stopped:
            raise stopped[0] from None
        is_disk = isinstance(error, OSError) and error.filename
        cause = f"{error}" if is_disk else "its hub cannot be reached"
        raise ModelError(f"The model could not be downloaded: {cause}.") from None
    return ModelFiles(HUB_NAME, network, tokenizer)
