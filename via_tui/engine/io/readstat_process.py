"""A program that takes an SPSS or Stata file on standard input, and prints its variables as JSON.

It imports nothing of VIA, so that it starts quickly however VIA was installed.
"""

import faulthandler
import json
import sys
from io import BytesIO
from typing import Any

_SECONDS, _CELLS_A_SECOND = 20, 500_000
"""The time that any file may take, and the slowest pace of one that is sound."""


def variables_in(data: bytes, program: str, as_bytes: bool, most_cells: int, most_characters: int) -> dict[str, Any]:
    """A file past the limits gives only its size. With `as_bytes`, each character of a string stands for a byte."""
    import pyreadstat

    def read(seconds: float, **options: Any) -> Any:
        faulthandler.dump_traceback_later(seconds, exit=True)  # It ends even a loop within the C library.
        reader: Any = pyreadstat.read_dta if program == "Stata" else pyreadstat.read_sav
        encoding = "ISO-8859-1" if as_bytes else None
        return reader(BytesIO(data), output_format="dict", encoding=encoding, **options)

    header = read(_SECONDS, metadataonly=True)[1]
    rows, columns = header.number_rows or 0, header.number_columns
    size = {"rows": rows, "columns": columns, "characters": 0}
    if rows * columns > most_cells:
        return {"size": size}
    most_rows = rows or most_cells // columns + 1  # Some programs do not state the number.
    seconds = _SECONDS + most_rows * columns / _CELLS_A_SECOND
    values, header = read(seconds, row_limit=0 if rows else most_rows, disable_datetime_conversion=True)
    strings = (values[name] for name in values if header.readstat_variable_types[name] == "string")
    size["rows"] = max(map(len, values.values()))
    size["characters"] = sum(len(value or "") for column in strings for value in column)
    if size["rows"] * columns > most_cells or size["characters"] > most_characters:
        return {"size": size}
    variables = [
        {
            "name": name or "",
            "label": header.column_names_to_labels[name] or "",
            "type": header.readstat_variable_types[name],
            "format": header.original_variable_types[name] or "",
            "value_labels": list(header.variable_value_labels.get(name, {}).items()),
            "values": column,
        }
        for name, column in values.items()
    ]
    return {"size": size, "variables": variables}


if __name__ == "__main__":
    program, mode, *limits = sys.argv[1:]
    print(json.dumps(variables_in(sys.stdin.buffer.read(), program, mode == "bytes", *map(int, limits))))
