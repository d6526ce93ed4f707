"""Zip archives, which is what Word, Excel, OpenDocument and EPUB files are."""

from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from via_tui.engine.base.errors import ViaError
from via_tui.engine.io.limits import MEGABYTE, UNPACKED_SIZE

_ENCRYPTED = 0x1


def open_zip(data: bytes, name: str, failure: type[ViaError]) -> ZipFile:
    """An archive whose every member has been checked, and so can be read without an error."""
    try:
        archive = ZipFile(BytesIO(data))
        problem = _problem(archive)
    except Exception:  # zipfile has no one error for bad data: zlib's, EOFError and ValueError all occur.
        problem = "the file is damaged or incomplete. Get a new copy, or save it again"
    if problem:
        raise failure(f"{name}: {problem}.")
    return archive


def _problem(archive: ZipFile) -> str | None:
    members = archive.infolist()
    if sum(member.file_size for member in members) > UNPACKED_SIZE:
        return f"it unpacks to more than {UNPACKED_SIZE // MEGABYTE} MB, which is VIA's limit. Split it into parts"
    if any(member.flag_bits & _ENCRYPTED for member in members):
        return "it is encrypted. Save a copy without the password"
    # Only these two are unpacked piece by piece, and no document format uses another.
    if any(member.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for member in members):
        return "it is packed in a way that VIA does not read. Unpack it, or save it again"
    for member in members:
        with archive.open(member) as file:
            while file.read(MEGABYTE):
                pass
    return None
