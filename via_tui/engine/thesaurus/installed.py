"""Finding the thesaurus that LibreOffice has installed for a language, and what to tell an analyst who has none."""

import glob
import os
import re
from collections.abc import Callable, Iterator
from pathlib import Path, PurePath

from via_tui.engine.io.files import is_file
from via_tui.engine.language import ENGLISH, Language, language_of
from via_tui.engine.language.model import entries

FOLDERS_VARIABLE = "VIA_THESAURUS_DIRS"
_SYSTEM_FOLDERS = (
    "/usr/share/mythes",
    "/usr/share/myspell",
    "/usr/share/myspell/dicts",
    "/usr/local/share/mythes",
    "/snap/libreoffice/current/usr/share/mythes",
)
_PROGRAMS = (
    "/opt/libreoffice*/share",
    "/usr/lib*/libreoffice/share",
    "/snap/libreoffice/current/lib/libreoffice/share",
    "/var/lib/flatpak/app/org.libreoffice.LibreOffice/current/active/files/libreoffice/share",
    "~/.local/share/flatpak/app/org.libreoffice.LibreOffice/current/active/files/libreoffice/share",
    "/Applications/LibreOffice*.app/Contents/Resources",
    "~/Applications/LibreOffice*.app/Contents/Resources",
    "$PROGRAMFILES/LibreOffice*/share",
    "${PROGRAMFILES(X86)}/LibreOffice*/share",
)
_PROFILES = (
    "~/.config/libreoffice",
    "~/snap/libreoffice/current/.config/libreoffice",
    "~/.var/app/org.libreoffice.LibreOffice/config/libreoffice",
    "~/Library/Application Support/LibreOffice",
    "$APPDATA/LibreOffice",
)
_ADDED_EXTENSIONS = "uno_packages/cache/uno_packages/*/*"
_NAME = re.compile(r"th(?:es)?[_-]([a-z]{2,3})(?:[_-]([A-Z]{2}))?(?![a-z])")
"""As in th_de_DE_v2.dat and thes_fr.dat. It gives the language and any country."""


def lacking_note(language: Language, naming: Callable[[str], str] = lambda file: f"give --thesaurus {file}") -> str:
    """Why a text has no thesaurus, and how to get one. `naming` says how to name a file."""
    why = f"There is no thesaurus, since Roget is English and this text is in {language.name}."
    if path := installed_thesaurus(language):
        typed = f'"{path}"' if " " in str(path) else str(path)
        return f"{why} LibreOffice’s is installed. To use it, {naming(typed)}"
    return (
        f"{why} LibreOffice has one for many languages: download its dictionary as an .oxt file from"
        " extensions.libreoffice.org, or on Linux install its mythes package."
        f" To use that or your own, {naming('FILE')}"
    )


def installed_thesaurus(language: Language) -> Path | None:
    """The MyThes file for a text's main language, if one is in the usual places."""
    files = [path for folder in _folders() for path in sorted(folder.glob("th*.dat")) if is_file(path)]
    own = [path for path in files if (found := _NAME.match(path.name)) and found[1] == language.codes[0]]
    return min(own, key=lambda path: usual_first(path.name), default=None)


def language_in_name(name: str) -> Language:
    """The language of a thesaurus that is named as LibreOffice's are. Any other is taken to be English."""
    found = _NAME.match(name)
    return language_of(found[1]) if found and found[1] in entries() else ENGLISH


def usual_first(name: str) -> bool:
    """A key that sorts a language's file for all countries, or for the one named like it, before the others."""
    found = _NAME.match(PurePath(name).name)
    return not found or (found[2] or found[1]).lower() != found[1]


def _folders() -> Iterator[Path]:
    """The folders that the variable names, or else those of every system. Another system's are simply not found."""
    if (named := os.environ.get(FOLDERS_VARIABLE)) is not None:
        yield from map(Path, filter(None, named.split(os.pathsep)))
        return
    extensions = [
        *(f"{profile}/*/user/{_ADDED_EXTENSIONS}" for profile in _PROFILES),
        *(f"{program}/{inner}" for program in _PROGRAMS for inner in (_ADDED_EXTENSIONS, "extensions/*")),
    ]
    # Some extensions keep their files in a folder of their own.
    for pattern in (*_SYSTEM_FOLDERS, *(one + inner for one in extensions for inner in ("", "/*"))):
        expanded = os.path.expanduser(os.path.expandvars(pattern))  # noqa: PTH111
        yield from map(Path, sorted(glob.glob(f"{expanded}/")))  # noqa: PTH207
