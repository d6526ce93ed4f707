"""A large table of words that opens at once, since only the parts that are looked into are unpacked."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

START = 4
"""The words of one part begin with so many of the same letters."""


def packed(table: Mapping[str, str]) -> tuple[str, str]:
    """The table as two long strings, which load faster than anything else. Its keys and values have no spaces."""
    parts: defaultdict[str, list[str]] = defaultdict(list)
    for word, value in table.items():
        parts[word[:START]] += [word, value]
    return "\n".join(parts), "\n".join(map(" ".join, parts.values()))


class _Parts(dict[str, dict[str, str]]):
    def __init__(self, starts: str, contents: str) -> None:
        self.packed = dict(zip(starts.split("\n"), contents.split("\n"), strict=True))

    def __missing__(self, start: str) -> dict[str, str]:
        cells = self.packed[start].split(" ") if self.packed.get(start) else []
        part = self[start] = dict(zip(cells[::2], cells[1::2], strict=True))
        return part


class WordTable(Mapping[str, str]):
    def __init__(self, starts: str, contents: str) -> None:
        self._parts = _Parts(starts, contents)

    def __getitem__(self, word: str) -> str:
        return self._parts[word[:START]][word]

    # Mapping's own `get` and `in` would be several times slower.

    def get(self, word: str, default: Any = None) -> Any:
        return self._parts[word[:START]].get(word, default)

    def __contains__(self, word: Any) -> bool:
        return word in self._parts[word[:START]]

    def __iter__(self) -> Iterator[str]:
        return (word for start in self._parts.packed for word in self._parts[start])

    def __len__(self) -> int:
        return sum(1 for _ in self)
