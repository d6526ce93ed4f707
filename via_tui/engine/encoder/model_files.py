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
from via_tui.engine.base.messages import listed
from via_tui.engine.base.progress import Progress
from via_tui.engine.encoder.own_models import CONFIG, ENGLISH_MODEL, MULTILINGUAL_MODEL, TOKENIZER, WEIGHTS, OwnModel
from via_tui.engine.io import cache
from via_tui.engine.io.files import is_file
from via_tui.engine.io.limits import MEGABYTE

LARGE_FILE = 100 * MEGABYTE
"""The digest of a larger file is remembered until the file changes, since to read it all would slow each start."""
_LOCATION = re.compile(rb"\n\x08location\x12([\x00-\x7f]|[\x80-\xff][\x00-\x7f])")
"""How ONNX names a file of weights, in protobuf: the key `location`, then the name's length, seven bits to a byte."""


class ModelFiles(NamedTuple):
    name: str
    network: Path
    """An ONNX file, or the weights of a BERT."""
    tokenizer: Path
    digest: str
    """The network's SHA-256. Where its weights are in other files, it covers those too."""


def in_folder(folder: Path) -> ModelFiles:
    """A folder's tokenizer, and its ONNX network or else its weights. Of several, one named like VIA's is taken."""
    try:
        networks = sorted([*folder.glob("*.onnx"), *folder.glob("onnx/*.onnx")], key=_likeliest_first)
        if networks and (folder / TOKENIZER).is_file():
            return ModelFiles(folder.resolve().name, networks[0], folder / TOKENIZER, _digest_with_weights(networks[0]))
        if all((folder / file).is_file() for file in (TOKENIZER, CONFIG, WEIGHTS)):
            return _with_weights(folder)
        wanted = f"a model's folder holds {TOKENIZER}, and either an .onnx file or {WEIGHTS} and {CONFIG}"
        problem = wanted if folder.is_dir() else "there is no such folder"
    except OSError as error:
        problem = (error.strerror or "it cannot be read").lower()
    raise ModelError(f"{folder}: {problem}.")


def _with_weights(folder: Path) -> ModelFiles:
    """A copy of VIA's own model is known as that, so what was coded with the one goes on with the other."""
    own = MULTILINGUAL_MODEL
    is_own = all(_is_intact(own, file, folder / file) for file in own.digests)
    name = own.name if is_own else folder.resolve().name
    return ModelFiles(name, folder / WEIGHTS, folder / TOKENIZER, _digest(folder / WEIGHTS))


def _likeliest_first(network: Path) -> tuple[bool, bool, str]:
    return network.name != Path(ENGLISH_MODEL.network).name, network.name != "model.onnx", network.name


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
    def read() -> str:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()

    if (status := path.stat()).st_size < LARGE_FILE:
        return read()
    name = f"digest-{cache.digest(os.fsencode(path.resolve()))[:16]}"
    return cache.Slot(name, f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}").keep(read)


def how_to_get(own: OwnModel) -> str:
    return (
        f"To get it, draft again later, or put {listed(list(own.digests))} of {own.name} on Hugging Face"
        " in a folder and name that with --model."
    )


def already_downloaded(own: OwnModel = ENGLISH_MODEL) -> ModelFiles | None:
    """VIA's own model, if the hub's cache has all its files unharmed."""
    paths = {file: path for file in own.digests if (path := _cached(own, file)) and _is_intact(own, file, path)}
    return _own_files(own, paths) if len(paths) == len(own.digests) else None


def seems_downloaded(own: OwnModel) -> bool:
    """Whether the hub's cache has all the files. It neither reads them nor imports the hub's client, which is slow."""
    from huggingface_hub import constants

    snapshot = Path(constants.HF_HUB_CACHE, f"models--{own.name.replace('/', '--')}", "snapshots", own.revision)
    return all(is_file(snapshot / file) for file in own.digests)


def download(progress: Progress, own: OwnModel = ENGLISH_MODEL) -> ModelFiles:
    """VIA's own model. Only what the hub's cache lacks of it is fetched, with no token and no telemetry."""
    return _own_files(own, {file: _obtained(own, file, progress) for file in own.digests})


def _own_files(own: OwnModel, paths: dict[str, Path]) -> ModelFiles:
    return ModelFiles(own.name, paths[own.network], paths[TOKENIZER], own.digests[own.network])


def _cached(own: OwnModel, file: str) -> Path | None:
    from huggingface_hub import try_to_load_from_cache

    path = try_to_load_from_cache(own.name, file, revision=own.revision)
    return Path(path) if isinstance(path, str) else None


def _is_intact(own: OwnModel, file: str, path: Path) -> bool:
    try:
        return _digest(path) == own.digests[file]
    except OSError:
        return False


def _obtained(own: OwnModel, file: str, progress: Progress) -> Path:
    cached = _cached(own, file)
    if cached and _is_intact(own, file, cached):
        return cached
    try:
        return _fetched(own, file, progress)
    except ModelError as cause:
        failure = f"{cached} is damaged, and could not be replaced" if cached else "The model could not be downloaded"
        raise ModelError(f"{failure}: {cause}.") from None


def _fetched(own: OwnModel, file: str, progress: Progress) -> Path:
    _switch_telemetry_off()
    from huggingface_hub import hf_hub_download
    from huggingface_hub.utils.tqdm import tqdm

    doing = f"Downloading the model {own.name} ({own.megabytes} MB, only this once)"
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
            hf_hub_download(
                own.name, file, revision=own.revision, token=False, force_download=True, tqdm_class=Reporting
            )
        )
        if _is_intact(own, file, path):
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
