"""A large thesaurus as the cache keeps it. Each part is unpacked when it is first needed."""

from functools import cached_property
from typing import Any

import msgspec

from via_tui.engine.base.messages import printable
from via_tui.engine.thesaurus.model import GRAINS, Categories, Grain, Head, Index, Paragraph, Thesaurus


def packed(thesaurus: Thesaurus) -> dict[str, Any]:
    categories = map(thesaurus.categories, GRAINS)
    return {
        "facts": {name: getattr(thesaurus, name) for name in ("stamp", "has_lists", "by_spelling")},
        "notes": list(map(printable, thesaurus.notes)),
        "heads": msgspec.msgpack.encode(thesaurus.heads),
        "index": (msgspec.msgpack.encode(thesaurus.words), thesaurus.entry_words),
        "categories": {one.grain: (msgspec.msgpack.encode(one.ids), one.heads, one.sizes) for one in categories},
    }


class PackedThesaurus(Thesaurus):
    def __init__(self, name: str, parts: dict[str, Any]) -> None:
        self.name, self.notes, self._parts, self._categories = name, tuple(parts["notes"]), parts, {}
        vars(self).update(parts["facts"])

    @cached_property
    def heads(self) -> list[Head]:  # type: ignore[override]
        return [
            Head(
                id_,
                title,
                list(map(Paragraph._make, paragraphs)),
                tuple(above),
                gloss,
                tuple(opposites),
                tuple(map(tuple, references)),
                by_spelling,
            )
            for id_, title, paragraphs, above, gloss, opposites, references, by_spelling in msgspec.msgpack.decode(
                self._parts["heads"]
            )
        ]

    @cached_property
    def index(self) -> Index:
        words, entry_words = self._parts["index"]
        return Index(msgspec.msgpack.decode(words), entry_words)

    def categories(self, grain: Grain = "head") -> Categories:
        if grain not in self._categories:
            ids, heads, sizes = self._parts["categories"][grain]
            self._categories[grain] = Categories(grain, msgspec.msgpack.decode(ids), heads, sizes)
        return self._categories[grain]
