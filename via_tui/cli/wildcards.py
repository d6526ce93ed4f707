"""Wildcards in the names of files. Windows' shells leave them to the program.

Typer could expand them, but would do it to every argument, and so to a word such as `sera*`.
"""

import glob
import os
from pathlib import Path

from typer import BadParameter

SHELL_EXPANDS = os.name != "nt"


def expanded(paths: list[Path] | None) -> list[Path] | None:
    return [match for path in paths for match in _matches(path)] if paths else paths


def expanded_to_one(path: Path) -> Path:
    first, *others = _matches(path)
    if others:
        raise BadParameter(f"{path} names {len(others) + 1} files, and only one can be given")
    return first


def _matches(path: Path) -> list[Path]:
    """A pattern that matches nothing stays as it is, and is reported as a missing file."""
    if SHELL_EXPANDS:
        return [path]
    pattern = str(path).replace("[", "[[]")  # On Windows a bracket is a letter like any other.
    return [Path(name) for name in sorted(glob.glob(pattern))] or [path]  # noqa: PTH207  It may be absolute.
