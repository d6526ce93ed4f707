"""The words that hold a sentence together and carry no theme."""

from functools import cache

from via_tui.engine.roots.tables import read_table


@cache
def function_words() -> frozenset[str]:
    return frozenset(word for line in read_table("function-words.txt") for word in line)
