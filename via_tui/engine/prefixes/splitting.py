"""Which prefix a word has, if any."""

from typing import NamedTuple

from via_tui.engine.cache import digest
from via_tui.engine.prefixes.knowledge import knowledge_stamp
from via_tui.engine.prefixes.table import default_table, read_prefixes
from via_tui.engine.roots.lexicon import english
from via_tui.engine.roots.tables import Table


class Split(NamedTuple):
    prefix: str
    base: str


class Prefixes:
    def __init__(self, table: Table | None = None) -> None:
        table = table or default_table()
        self._prefixes = read_prefixes(table)
        self.stamp = f"{knowledge_stamp()} {digest(table.content.encode())}"

    def _splits(self, word: str, *kinds: str) -> Split | None:
        for end in range(7, 0, -1):
            prefix, base = self._prefixes.get(word[:end]), word[end:].removeprefix("-")
            if prefix and prefix.kind in kinds and len(base) > 3 and base in english().heads:
                return Split(prefix.letters, base)
        return None

    def split(self, word: str) -> Split | None:
        return self._splits(word, "free", "living")

    def doubtful(self, word: str) -> Split | None:
        return self._splits(word, "living") if word in english().heads else None

    def explain(self, word: str) -> str:
        split = self.split(word)
        return f"“{word}” is {split.prefix}- and “{split.base}”." if split else f"“{word}” has no prefix."
