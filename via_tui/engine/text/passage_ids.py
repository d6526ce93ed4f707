"""A passage's id, such as `kmvrtqdzb-hbxs`: its wording, and then its document. Neither depends on its place."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache

from via_tui.engine.text.identity import Fingerprint

ID = "[a-z]+-[a-z]+(?:-[0-9]+)?"
"""A pattern. The number tells apart equal passages of one document."""
_LETTERS = b"bcdfghjklmnpqrstvwxz"
"""With no digits a spreadsheet takes no id for a number or a date, and with no vowels none is a word."""
_AS_LETTERS = bytes(_LETTERS[byte % len(_LETTERS)] for byte in range(256))
_WORDING_SIZE, _OWNER_SIZE = 9, 4
_NO_WORDING = re.compile(r"[\W_]+")


def passage_ids(texts: Iterable[str], owners: Iterable[str]) -> list[str]:
    ids, seen = [], Counter[str]()
    for text, owner in zip(texts, owners, strict=True):
        id_ = f"{wording_of(text)}-{owner}"
        seen[id_] += 1
        ids.append(id_ if seen[id_] == 1 else f"{id_}-{seen[id_]}")
    return ids


def wording_of(text: str) -> str:
    """The same for two texts that differ only in letter case, spaces and punctuation."""
    return _digest(_NO_WORDING.sub("", text.casefold()), _WORDING_SIZE)


def wording_in(id_: str) -> str:
    return id_.partition("-")[0]


def owner_in(id_: str) -> str:
    return id_.split("-")[1]


def with_owner(id_: str, owner: str) -> str:
    wording, _, *number = id_.split("-")
    return "-".join([wording, owner, *number])


def owners(prints: Sequence[Fingerprint]) -> list[str]:
    """For each section, a digest of its id cell, else of its file's name, else of its other cells or its title."""
    sections_in, digest = Counter(one.file for one in prints), cache(_digest)
    whole_files = {file for file, sections in sections_in.items() if sections == 1 and len(sections_in) > 1}
    return [digest(one.key or (one.file if one.file in whole_files else one.attributes), _OWNER_SIZE) for one in prints]


def _digest(content: str, size: int) -> str:
    digest = hashlib.blake2b(content.encode(errors="surrogatepass"), digest_size=size).digest()
    return digest.translate(_AS_LETTERS).decode()
