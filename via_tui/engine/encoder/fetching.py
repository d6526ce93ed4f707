"""Fetching a file of one of VIA's models from the hub, with no token and no telemetry."""

import errno
import logging
import os
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from http import HTTPStatus
from pathlib import Path

from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import DOWNLOADING, Progress
from via_tui.engine.encoder.own_models import OwnModel

SECONDS_BETWEEN_TRIES = 0.2


def hub_folder(own: OwnModel) -> Path:
    """The model's place in the hub's cache. This does not import the hub's client, which is slow."""
    from huggingface_hub import constants

    return Path(constants.HF_HUB_CACHE, f"models--{own.name.replace('/', '--')}")


@contextmanager
def sole_download(own: OwnModel, progress: Progress) -> Iterator[None]:
    """Wait for any other copy of VIA that is fetching this model, so that it is fetched once."""
    from filelock import FileLock, Timeout

    folder = hub_folder(own)
    lock = FileLock(folder.parent / ".locks" / folder.name / "via.lock", timeout=SECONDS_BETWEEN_TRIES)
    with ExitStack() as stack:
        with suppress(OSError, NotImplementedError):  # Some drives have no locks. Of a full one, the download tells.
            while not lock.is_locked:
                try:
                    stack.enter_context(lock)
                except Timeout:
                    progress("Waiting for another copy of VIA to download the model", 0)
        yield


def fetched(own: OwnModel, file: str, progress: Progress) -> Path:
    """The file's place in the hub's cache. A ModelError has only the cause."""
    _switch_telemetry_off()
    from huggingface_hub import hf_hub_download
    from huggingface_hub.utils.tqdm import tqdm

    doing = f"{DOWNLOADING} {own.title} ({own.megabytes} MB, only this once)"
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

    logging.getLogger("huggingface_hub").setLevel(logging.CRITICAL)
    warnings.filterwarnings("ignore", module="huggingface_hub")  # It warns of a full disk, and then fails too.
    try:
        # Forcing it replaces a damaged copy. It also asks only once, and not for half a minute, if there is no network.
        with _by_plain_http():
            path = hf_hub_download(
                own.name, file, revision=own.revision, token=False, force_download=True, tqdm_class=Reporting
            )
    except Exception as error:  # The hub, its HTTP client and the disk each have errors of their own.
        raise (stopped[0] if stopped else ModelError(_cause(error))) from None
    return Path(path)


@contextmanager
def _by_plain_http() -> Iterator[None]:
    """A download by the hub's other protocol, Xet, cannot be cancelled."""
    from huggingface_hub import constants

    before, constants.HF_HUB_DISABLE_XET = constants.HF_HUB_DISABLE_XET, True
    try:
        yield
    finally:
        constants.HF_HUB_DISABLE_XET = before


def _switch_telemetry_off() -> None:
    """Or the hub's clients would report on each download, and on the program that asked for it."""
    os.environ["HF_HUB_DISABLE_TELEMETRY"] = "1"
    from huggingface_hub import constants

    constants.HF_HUB_DISABLE_TELEMETRY = True  # The variable is read only once, which may have been before this.


def _cause(error: BaseException) -> str:
    from huggingface_hub import constants
    from huggingface_hub.errors import HfHubHTTPError, OfflineModeIsEnabled

    if isinstance(error, HfHubHTTPError):
        if (status := error.response.status_code) == HTTPStatus.TOO_MANY_REQUESTS:
            return "its hub is busy, and asks for a few minutes' wait"
        return f"its hub answered with error {status}"
    if isinstance(error, OfflineModeIsEnabled):
        return "HF_HUB_OFFLINE is set"
    if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"the disk is full at {constants.HF_HUB_CACHE}"
    if isinstance(error, OSError) and error.filename:
        return str(error)
    return _cause(error.__cause__) if error.__cause__ else "its hub cannot be reached, so you may be offline"
