"""Telling a session that its files, though unchanged, are read otherwise than when it was saved."""

import numpy as np

from via_tui.engine.base.messages import plural
from via_tui.engine.base.results import kept
from via_tui.engine.io.cache import digest
from via_tui.engine.text import Text


@kept()
def stamp(text: Text) -> str:
    """A digest of how many words each section and each speaker has, and how many values each attribute."""
    spoken = np.bincount(text.speaker_of + 1).tolist() if text.document.turns else []
    values = [(len(set(column)), column.count(None)) for column in text.attributes.values()]
    return digest(ascii([[one.words for one in text.sections], spoken, values]).encode())[:12]


def changed_note(saved: str, text: Text, session: str) -> list[str]:
    """Formats 1 and 2 have no stamp, so there the readers say whether they have changed."""
    if saved == stamp(text) or not (saved or text.was_read_otherwise):
        return []
    size = f"{plural(len(text), 'word')} in {plural(len(text.sections), 'section')}"
    return [
        f"{text.title} is now read otherwise than when {session} was saved, so its counts may differ from earlier ones."
        f" It has {size}."
    ]
