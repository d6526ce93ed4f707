"""What the cache holds of the user's texts."""

import os
from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.io import cache
from via_tui.engine.text.remembering import PREFIX, inputs_of

_WORD_LISTS = ("vectors-", "reference-")
"""These hold single words of all texts together, names among them, and nothing tells which text a word came from."""
TEXT, WORDS, MODEL, OTHER = "text", "words", "model", "other"


class Kept(NamedTuple):
    kind: str
    """TEXT for a copy of one text with its results, or WORDS for lists of words. MODEL and OTHER are about no text."""
    inputs: list[Path]
    """For a text, the files and folders that it was read from, if they are known."""
    files: list[Path]


def in_cache(texts: Sequence[Path] = ()) -> list[Kept]:
    """All that the cache holds, or all that holds a part of these files and folders."""
    by_text, words, others = defaultdict(list), [], []
    for file in cache.files():
        if file.name.startswith(PREFIX):
            by_text[PREFIX + file.stem.removeprefix(PREFIX).partition("-")[0]].append(file)
        elif file.name.startswith(_WORD_LISTS) or file.suffix == ".tmp":  # The second is a write that was cut off.
            words.append(file)
        else:
            others.append(file)
    copies = sorted(Kept(TEXT, inputs_of(name), files) for name, files in by_text.items())
    if texts:
        # A copy whose inputs are not known may be of this very text.
        copies, others = [one for one in copies if not one.inputs or overlap(one.inputs, texts)], []
    models = [file for file in others if file.name.startswith(cache.MODEL_PREFIX)]
    rest = (
        Kept(WORDS, [], words),
        Kept(MODEL, [], models),
        Kept(OTHER, [], [one for one in others if one not in models]),
    )
    return [one for one in (*copies, *rest) if one.files]


def overlap(inputs: Iterable[Path], others: Sequence[Path]) -> bool:
    """Whether any of these files and folders is, holds or lies in one of the others."""
    places, other_places = ([Path(os.path.realpath(path)) for path in some] for some in (inputs, others))
    return any(one.is_relative_to(other) or other.is_relative_to(one) for one in places for other in other_places)


def size_of(files: Iterable[Path]) -> int:
    size = 0
    for file in files:
        with suppress(OSError):  # Another copy of VIA may have deleted it.
            size += file.stat().st_size
    return size
