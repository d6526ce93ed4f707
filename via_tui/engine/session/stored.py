"""All that VIA keeps in the user's folders: the cache, which can be cleared, and the analyst's own work."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from via_tui.engine.base.errors import ViaError
from via_tui.engine.base.messages import plural, size_text
from via_tui.engine.base.table import Table, plain_table
from via_tui.engine.io import cache
from via_tui.engine.io.folders import private_folder, user_folder
from via_tui.engine.session.file import SUFFIX, SessionFile
from via_tui.engine.session.history import history_file
from via_tui.engine.session.recent import recent_sessions
from via_tui.engine.text.cached import MODEL, OTHER, TEXT, WORDS, Kept, in_cache, overlap, size_of

_ABOUT = {
    TEXT: "a text whose name is not known",
    WORDS: "single words of all texts",
    MODEL: "built from a model's files, which stay where they are",
    OTHER: "thesauri and languages",
}


class Item(NamedTuple):
    kind: str
    bytes: int
    about: str
    place: str


def stored_table(inputs: Sequence[Path] = ()) -> Table:
    return plain_table("cache", Item._fields, stored(inputs))


def stored(inputs: Sequence[Path] = ()) -> list[Item]:
    """What is kept of all texts, or of these. A session among them stands for its texts."""
    texts = _texts_of(inputs)
    cached = (Item(one.kind, size_of(one.files), _about(one), str(user_folder("cache"))) for one in in_cache(texts))
    return [*cached, *_own_work(texts)]


def clear_cache(inputs: Sequence[Path] = ()) -> str:
    """Delete all of the cache, or what it holds of these texts, and say what was done. No session is deleted."""
    texts = _texts_of(inputs)
    files = [file for one in in_cache(texts) for file in one.files]
    size = size_of(files)
    cache.delete(files)
    said = f"Cleared {plural(len(files), 'file')} of {size_text(size)} from {user_folder('cache')}."
    if places := [one.place for one in _own_work(texts)]:
        said += f" Your own work was left, and may quote the text. To be rid of it, delete: {', '.join(places)}"
    return said


def _texts_of(inputs: Sequence[Path]) -> list[Path]:
    """A text need not be there any more, since its copy may well outlive it."""
    texts: list[Path] = []
    for path in inputs:
        if path.suffix.lower() == SUFFIX:
            sources = SessionFile(path).read()[0]
            texts += [*sources.texts, *sources.reference]
        else:
            texts.append(path)
    return texts


def _about(kept: Kept) -> str:
    return ", ".join(map(str, kept.inputs)) or _ABOUT[kept.kind]


def _own_work(texts: Sequence[Path]) -> Iterator[Item]:
    """The unnamed sessions, the steps of undo, and the copies of standard input that sessions need."""
    data = user_folder("data")
    with suppress(OSError):
        if data.is_dir():
            private_folder("data")  # An earlier release may have left it open.
    unnamed = sorted(data.glob(f"sessions/*{SUFFIX}"))
    sessions = {history_file(session): session for session in (*recent_sessions(), *unnamed)}
    files: list[tuple[str, Path, Path | None]] = [("session", one, one) for one in unnamed]
    files += [("undo", one, sessions.get(one)) for one in sorted(data.glob("undo/*.undo"))]
    for kind, file, session in files:
        own: list[Path] = []
        with suppress(ViaError):
            own = _texts_of([session]) if session else []
        if not texts or not own or overlap(own, texts):
            yield Item(kind, size_of([file]), ", ".join(map(str, own)) or _ABOUT[TEXT], str(file))
    for copy in sorted(data.glob("inputs/*/*")):
        if not texts or overlap([copy], texts):
            yield Item("input", size_of([copy]), "a text from standard input", str(copy))
