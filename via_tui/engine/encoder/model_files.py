"""Finding the files of the model: in the user's folder, in the hub's cache, or on the hub."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress
from via_tui.engine.encoder.fetching import fetched, hub_folder, sole_download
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
    name = f"{cache.MODEL_PREFIX}digest-{cache.digest(os.fsencode(path.resolve()))[:16]}"
    return cache.Slot(name, f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns}").keep(read)


def already_downloaded(own: OwnModel = ENGLISH_MODEL) -> ModelFiles | None:
    """VIA's own model, if the hub's cache has all its files unharmed."""
    return _own_files(own) if all(_is_intact(own, file, _place(own, file)) for file in own.digests) else None


def seems_downloaded(own: OwnModel) -> bool:
    """Whether the hub's cache has all the files. It does not read them."""
    return all(is_file(_place(own, file)) for file in own.digests)


def download(progress: Progress, own: OwnModel = ENGLISH_MODEL) -> ModelFiles:
    """VIA's own model. Only what the hub's cache lacks of it is fetched."""
    if not already_downloaded(own):
        with sole_download(own, progress):
            for file in own.digests:
                if not _is_intact(own, file, _place(own, file)):
                    _obtain(own, file, progress)
    return _own_files(own)


def _own_files(own: OwnModel) -> ModelFiles:
    return ModelFiles(own.name, _place(own, own.network), _place(own, TOKENIZER), own.digests[own.network])


def _place(own: OwnModel, file: str) -> Path:
    return hub_folder(own) / "snapshots" / own.revision / file


def _is_intact(own: OwnModel, file: str, path: Path) -> bool:
    try:
        return _digest(path) == own.digests[file]
    except OSError:
        return False


def _obtain(own: OwnModel, file: str, progress: Progress) -> None:
    place = _place(own, file)
    is_there = is_file(place)
    try:
        if not _is_intact(own, file, path := fetched(own, file, progress)):
            with suppress(OSError):
                path.resolve().unlink()  # It may be a link to the file that takes the room.
                path.unlink()
            raise ModelError(f"{file} arrived damaged")
    except ModelError as cause:
        failure = f"{place} is damaged, and could not be replaced" if is_there else "The model could not be downloaded"
        raise ModelError(f"{failure}: {cause}.") from None
