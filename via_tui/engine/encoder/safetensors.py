"""Reading a file of weights. The format's own library would copy the whole table of tokens into memory."""

import json
from pathlib import Path

import numpy as np

from via_tui.engine.base.arrays import Floats

LENGTH_BYTES = 8
"""The file opens with the length of its header, which is JSON and says where each array lies after it."""
FLOATS = {"F32": "<f4", "F16": "<f2"}


def weights_in(path: Path) -> dict[str, Floats]:
    """The arrays of fractions, by their names. Only the parts that are used are ever read from the disk."""
    content = np.asarray(np.memmap(path, np.uint8, "r"))
    end_of_header = LENGTH_BYTES + int.from_bytes(content[:LENGTH_BYTES].tobytes(), "little")
    header, data = json.loads(content[LENGTH_BYTES:end_of_header].tobytes()), content[end_of_header:]
    return {
        name: data[slice(*entry["data_offsets"])].view(FLOATS[entry["dtype"]]).reshape(entry["shape"])
        for name, entry in header.items()
        if entry.get("dtype") in FLOATS
    }
