"""Finding the files of the model: in the user's folder, in the hub's cache, or on the hub."""

import errno
import hashlib
import logging
import os
import re
from collections.abc import Iterator
from http import HTTPStatus
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress
from via_tui.engine.io import cache
from via_tui.engine.io.files import is_file

HUB_NAME, REVISION = "Xenova/all-MiniLM-L6-v2", "751bff37182d3f1213fa05d7196b954e230abad9"
NETWORK, TOKENIZER = "onnx/model_quantized.onnx", "tokenizer.json"
DIGESTS = {
    NETWORK: "afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1",
    TOKENIZER: "da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0",
}
"""The SHA-256 of each file of VIA's own model, so that one version of VIA always drafts with the same."""
HOW_TO_GET_IT = (
    f"To get it, draft again later, or put {NETWORK} and {TOKENIZER} of {HUB_NAME} on Hugging Face"
    " in a folder and name that with --model."
)
_LOCATION = re.compile(rb"\n\x08location\x12([\x00-\x7f]|[\x80-\xff][\x00-\x7f])")
"""How ONNX names a file of weights, in protobuf: the key `location`, then the name's length, seven bits to a byte."""


class ModelFiles(NamedTuple):
    name: str
    network: Path
    tokenizer: Path
    digest: str
    """The network's SHA-256. Where its weights are in other files, it covers those too."""


def in_folder(folder: Path) -> ModelFiles:
    """A folder's tokenizer and ONNX network. Of several networks, the one named like VIA's own is taken."""
    try:
        networks = sorted([*folder.glob("*.onnx"), *folder.glob("onnx/*.onnx")], key=_likeliest_first)
        if networks and (folder / TOKENIZER).is_file():
            return ModelFiles(folder.resolve().name, networks[0], folder / TOKENIZER, _digest_with_weights(networks[0]))
        problem = (
            f"a model's folder holds {TOKENIZER} and an .onnx file" if folder.is_dir() else "there is no such folder"
        )
    except OSError as error:
        problem = (error.strerror or "it cannot be read").lower()
    raise ModelError(f"{folder}: {problem}.")


def _likeliest_first(network: Path) -> tuple[bool, bool, str]:
    return network.name != Path(NETWORK).name, network.name != "model.onnx", network.name


def _digest_with_weights(network: Path) -> str:
    content = network.read_bytes()
    digest = cache.digest(content)
    for name in sorted(set(_weight_files(content))):
        if not (weights := network.parent / name).is_file():
            raise ModelError(f"{network}: its weights are in {name}, which is missing.")
        digest = cache.digest(f"{digest} {_digest(weights)}".encode())
    return digest


def _weight_files(network: bytes) -> Iterator[str]:
    for found in _LOCATION.finditer(network):
        length = sum((byte % 128) * 128**place for place, byte in enumerate(found[1]))
        yield network[found.end() : found.end() + length].decode(errors="replace")


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def already_downloaded() -> ModelFiles | None:
    """VIA's own model, if the hub's cache has both its files unharmed."""
    network, tokenizer = _cached(NETWORK), _cached(TOKENIZER)
    if network and tokenizer and _is_intact(NETWORK, network) and _is_intact(TOKENIZER, tokenizer):
        return ModelFiles(HUB_NAME, network, tokenizer, DIGESTS[NETWORK])
    return None


def seems_downloaded() -> bool:
    """Whether the hub's cache has both files. It neither reads them nor imports the hub's client, which is slow."""
    from huggingface_hub import constants

    snapshot = Path(constants.HF_HUB_CACHE, f"models--{HUB_NAME.replace('/', '--')}", "snapshots", REVISION)
    return all(is_file(snapshot / file) for file in DIGESTS)


def download(progress: Progress) -> ModelFiles:
    """VIA's own model. Only what the hub's cache lacks of it is fetched, with no token and no telemetry."""
    network, tokenizer = (_obtained(file, progress) for file in (NETWORK, TOKENIZER))
    return ModelFiles(HUB_NAME, network, tokenizer, DIGESTS[NETWORK])


def _cached(file: str) -> Path | None:
    from huggingface_hub import try_to_load_from_cache

    path = try_to_load_from_cache(HUB_NAME, file, revision=REVISION)
    return Path(path) if isinstance(path, str) else None


def _is_intact(file: str, path: Path) -> bool:
    try:
        return _digest(path) == DIGESTS[file]
    except OSError:
        return False


def _obtained(file: str, progress: Progress) -> Path:
    cached = _cached(file)
    if cached and _is_intact(file, cached):
        return cached
    try:
        return _fetched(file, progress)
    except ModelError as cause:
        failure = f"{cached} is damaged, and could not be replaced" if cached else "The model could not be downloaded"
        raise ModelError(f"{failure}: {cause}.") from None


def _fetched(file: str, progress: Progress) -> Path:
    _switch_telemetry_off()
    from huggingface_hub import hf_hub_download
    from huggingface_hub.utils.tqdm import tqdm

    doing = f"Downloading the model {HUB_NAME} (23 MB, only this once)"
    stopped: list[Exception] = []

    class Reporting(tqdm):
        def __init__(self, *_: object, total: int | None = None, **__: object) -> None:
            super().__init__(disable=True)  # type: ignore[no-untyped-call]
            self._done, self._size = 0.0, total
            self.update(0)

        def update(self, more: float | None = 1) -> None:
            self._done += more or 0
            try:
                progress(doing, min(self._done / (self._size or float("inf")), 1))
            except Exception as cancelled:
                stopped.append(cancelled)
                raise

        def update_transfer(self, *_: object, **__: object) -> None:
            """Without these two, a download by Xet would make a second bar, and report each byte twice."""

        set_transfer_postfix_str = update_transfer

    logging.getLogger("huggingface_hub").setLevel(logging.CRITICAL)
    try:
        # Forcing it replaces a damaged copy. It also asks only once, and not for half a minute, if there is no network.
        path = Path(
            hf_hub_download(HUB_NAME, file, revision=REVISION, token=False, force_download=True, tqdm_class=Reporting)
        )
        if _is_intact(file, path):
            return path
        path.unlink()
    except Exception as error:  # The hub, its HTTP client and the disk each have errors of their own.
        raise (stopped[0] if stopped else ModelError(_cause(error))) from None
    raise ModelError(f"{file} arrived damaged")


def _switch_telemetry_off() -> None:
    """Or the hub's clients would report on each download, and on the program that asked for it."""
    os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
    from huggingface_hub import constants

    constants.HF_HUB_DISABLE_TELEMETRY = True  # The variable is read only once, which may have been before this.


def _cause(error: BaseException) -> str:
    from huggingface_hub.errors import HfHubHTTPError, OfflineModeIsEnabled

    if isinstance(error, HfHubHTTPError):
        if (status := error.response.status_code) == HTTPStatus.TOO_MANY_REQUESTS:
            return "its hub is busy, and asks for a few minutes' wait"
        return f"its hub answered with error {status}"
    if isinstance(error, OfflineModeIsEnabled):
        return "HF_HUB_OFFLINE is set"
    if isinstance(error, OSError) and (error.filename or error.errno == errno.ENOSPC):
        return str(error)
    return _cause(error.__cause__) if error.__cause__ else "its hub cannot be reached, so you may be offline"
