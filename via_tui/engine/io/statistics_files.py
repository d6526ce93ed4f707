"""The variables of an SPSS or Stata file, read in a process of its own since a damaged one can crash the C library."""

import json
import re
import sys
from importlib.util import find_spec
from pathlib import Path
from typing import Literal, NamedTuple

from via_tui.engine.base.errors import TextError
from via_tui.engine.io.limits import TABLE_CELLS, TABLE_CHARACTERS, past_table_limits

Program = Literal["SPSS", "Stata"]
Value = str | float | None

_SPSS = re.compile(rb"\$FL[23]@\(#\)|.{8}ENCRYPTEDSAV", re.DOTALL)
_STATA = re.compile(rb"<stata_dta>|[\x66-\x73][\x01\x02]\x01")
"""An older file begins with its version, its byte order and a 1."""
_STATA_IN_UNICODE = re.compile(rb"<stata_dta><header><release>(?!117)")


class Variable(NamedTuple):
    name: str
    label: str
    type: str
    """How it is stored: `string`, `float`, `double` or a kind of integer."""
    format: str
    """How it is shown, such as `ADATE10` or `%td`."""
    value_labels: list[tuple[Value, str]]
    values: list[Value]
    """None for each kind of missing value."""


def program_of(data: bytes) -> Program | None:
    if _SPSS.match(data):
        return "SPSS"
    return "Stata" if _STATA.match(data) else None


def read_variables(data: bytes, name: str, program: Program, as_bytes: bool) -> tuple[list[Variable], bool]:
    """The variables, and whether each character stands for a byte, as it does where no stated encoding fits."""
    if data[8:].startswith(b"ENCRYPTEDSAV"):
        raise TextError(f"{name}: this SPSS file is encrypted. Save a copy without the password.")
    if not find_spec("pyreadstat"):
        raise TextError(f"{name}: reading {program} files needs pyreadstat. Install VIA again, or save it as CSV.")
    if program == "SPSS":
        _require_size(name, _stated_cases(data), 1)
    has_encoding = program == "SPSS" or _STATA_IN_UNICODE.match(data)
    if has_encoding and not as_bytes and (variables := _attempt(data, name, program, "text")):
        return variables, False
    if variables := _attempt(data, name, program, "bytes"):
        return variables, True
    raise TextError(f"{name}: this {program} file is damaged or incomplete. Get a new copy, or save it as CSV.")


def _stated_cases(data: bytes) -> int:
    """The library takes a huge number in an SPSS header for none at all, and would read a damaged file."""
    is_little_endian = any(data[64:65])  # The header has a 2 or a 3 there.
    return int.from_bytes(data[80:84], "little" if is_little_endian else "big", signed=True)


def _require_size(name: str, rows: int, columns: int, characters: int = 0) -> None:
    if excess := past_table_limits(rows, columns, characters):
        raise TextError(f"{name}: it has {excess}. Save a copy with only the variables and cases that you need.")


def _attempt(data: bytes, name: str, program: Program, mode: Literal["text", "bytes"]) -> list[Variable]:
    """Empty if the file could not be read."""
    import subprocess

    script = Path(__file__).with_name("readstat_process.py")
    # With -P, the modules beside the script do not hide Python's own, such as xml.
    command = [sys.executable, "-P", str(script), program, mode, str(TABLE_CELLS), str(TABLE_CHARACTERS)]
    done = subprocess.run(command, input=data, capture_output=True, check=False)
    if done.returncode:
        return []
    found = json.loads(done.stdout)
    _require_size(name, **found["size"])
    return [Variable(**one) for one in found["variables"]]
