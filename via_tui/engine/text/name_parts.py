"""Attributes from the parts of files' names, as `party_year` takes them from Blue_1992.txt."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from via_tui.engine.base.errors import TextError

_SKIPPED = ("*", "skip")
_NAME = re.compile(r"(\*|[^\W_]+)")
_SEPARATORS = ("_", " - ", "-", " ", ".")
_YEAR = re.compile(r"1[5-9]\d\d|20\d\d")
_MOST_PARTS = 6


class NamePattern:
    """Names for the parts, with the separators at which a file's name is cut."""

    def __init__(self, written: str, files: Sequence[Path] = ()) -> None:
        """It may end with the extension of the files."""
        written = unicodedata.normalize("NFC", written.strip())
        if (suffix := Path(written).suffix) and any(file.suffix.lower() == suffix.lower() for file in files):
            written = written.removesuffix(suffix)
        pieces = _NAME.split(written)
        self._parts = pieces[1::2]
        self._opening, *self._separators = pieces[::2]
        self.names = [part for part in self._parts if part.lower() not in _SKIPPED]
        if not self.names or not all(self._separators[:-1]) or any(map(str.isdecimal, self.names)):
            raise TextError(
                f"“{written}” does not name the parts of a file's name. "
                "Write party_year for Blue_1992.txt, or skip_year to pass over a part."
            )
        if len({name.casefold() for name in self.names}) < len(self.names):
            raise TextError(f"“{written}” gives two parts one name. Write skip for a part that is not wanted.")

    def values_in(self, file: Path) -> dict[str, str] | None:
        """None if its name has too few parts or too many. A last part that is skipped takes any number."""
        stem, (*between, closing) = unicodedata.normalize("NFC", file.stem), self._separators
        if not (stem.startswith(self._opening) and stem.endswith(closing)):
            return None
        rest, values = stem.removeprefix(self._opening).removesuffix(closing), []
        skips_the_rest = self._parts[-1] not in self.names
        for number, separator in enumerate(between, 1):
            value, found, rest = rest.partition(separator)
            if not found and not (skips_the_rest and number == len(between)):
                return None
            values.append(value)
        if between and between[-1] in rest and not skips_the_rest:
            return None
        return {part: value for part, value in zip(self._parts, [*values, rest], strict=True) if part in self.names}


def example_of_parts(files: Sequence[Path], wanted: str) -> str:
    """A sentence with a pattern that gives the wanted attribute, if most of the files' names plainly have parts."""
    for separator in _SEPARATORS if len(files) > 1 else ():
        cut = [file.stem.split(separator) for file in files]
        alike = [parts for parts in cut if len(parts) == len(cut[0]) and all(parts)]
        if 1 < len(cut[0]) <= _MOST_PARTS and len(alike) > max(1, 0.7 * len(files)):
            names = _names_for(list(zip(*alike, strict=True)), "".join(re.findall(r"[^\W_]", wanted)))
            gives = ", ".join(f"{name}={value}" for name, value in zip(names, cut[0], strict=True))
            pattern = f'"{separator.join(names)}"' if " " in separator else separator.join(names)
            return f" For {files[0].name}, --name-parts {pattern} gives {gives}."
    return ""


def _names_for(parts: list[tuple[str, ...]], wanted: str) -> list[str]:
    """Years are `year`, and the first other part that differs between the files gets the wanted name."""
    names = [f"part{number}" for number in range(1, len(parts) + 1)]
    years = [at for at, values in enumerate(parts) if all(map(_YEAR.fullmatch, values))]
    if years:
        names[years[0]] = "year"
    others = [at for at, values in enumerate(parts) if at not in years and len(set(values)) > 1]
    if others and wanted[:1].isalpha() and wanted.casefold() not in (*names, *_SKIPPED):
        names[others[0]] = wanted
    return names
