"""Decisions to and from a .via file: readable JSON, with paths relative to the file itself."""

import os
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from pathlib import Path

import msgspec

from via_tui.engine.base.errors import OutputError, SessionError, ThesaurusError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.decisions import Decisions, Value
from via_tui.engine.decisions.upgrades import VERSION, upgraded
from via_tui.engine.io import files as disk
from via_tui.engine.io.cache import digest
from via_tui.engine.io.limits import NESTING_DEPTH
from via_tui.engine.language import ENGLISH, Language
from via_tui.engine.matching.entries import signs_of
from via_tui.engine.session import divisions, rereading
from via_tui.engine.session.following import depends_on_documents
from via_tui.engine.session.supplement import SupplementFile, with_new_categories
from via_tui.engine.text import Text, read_text, text_files
from via_tui.engine.text.document import GUESS, ReadingOptions
from via_tui.engine.text.identity import Fingerprint, read_fingerprints, written_fingerprints
from via_tui.engine.thesaurus import Thesaurus, load_thesaurus, thesaurus_file

SUFFIX = ".via"

Source = Path | str
"""A file, a folder of texts, or the name of a thesaurus that comes with VIA."""


class MissingInputError(SessionError):
    def __init__(self, session: Path, missing: Path, kind: str) -> None:
        remedy = "Give its new place " + ("after the session" if kind == "text" else f"with --{kind.split()[-1]}")
        self.missing = missing
        self.problem = f"{session}: its {kind} {missing} has moved or is gone."
        super().__init__(f"{self.problem} {remedy}, and every decision is kept.")


@dataclass(frozen=True)
class Sources:
    texts: tuple[Path, ...]
    thesauri: tuple[Source, ...] = ()
    reference: tuple[Path, ...] = ()
    reading: ReadingOptions = GUESS
    attributes: tuple[Path, ...] = ()
    """A table with a row for each file."""

    @cached_property
    def files(self) -> dict[Source, list[Path]]:
        thesauri = {source: [thesaurus_file(source)] for source in self.thesauri}
        return {**{path: text_files([path]) for path in (*self.texts, *self.reference, *self.attributes)}, **thesauri}

    def load_thesaurus(self, progress: Progress = quietly, language: Language = ENGLISH) -> Thesaurus:
        return load_thesaurus(self.thesauri, progress, self.reading.thesaurus_encoding, language)

    def in_language_of(self, text: Text, signs: frozenset[str], progress: Progress) -> tuple[Text, Thesaurus]:
        """The thesaurus for a text whose language was not foreseen, and the text with that one's signs and these."""
        thesaurus = self.load_thesaurus(progress, text.language)
        signs |= signs_of(thesaurus)
        return text if signs == text.signs else self.read_text(signs, progress), thesaurus

    def read_text(self, signs: frozenset[str], progress: Progress) -> Text:
        """The text, in which these signs count as words."""
        return read_text(self.texts, progress, self.reading, self.attributes, signs)

    def read_reference(self, language: Language, progress: Progress) -> Text | None:
        """It is read in the text's language, so that the two are cut into words alike."""
        return read_text(self.reference, progress, ReadingOptions(language=language.code)) if self.reference else None

    @property
    def all_files(self) -> list[Path]:
        return [file for files in self.files.values() for file in files]

    @cached_property
    def hashes(self) -> dict[Source, str]:
        """Each file's SHA-256, or for a folder that of its files' hashes."""
        each = {source: [digest(_contents(file)) for file in files] for source, files in self.files.items()}
        return {source: all_[0] if len(all_) == 1 else digest("".join(all_).encode()) for source, all_ in each.items()}


def _contents(file: Path) -> bytes:
    with suppress(OSError):  # A folder's unreadable file was skipped, and said to be, when the text was read.
        return file.read_bytes()
    return b""


class _Input(Value, frozen=True):
    sha256: str
    path: str = ""
    built_in: str = ""


class _Contents(Value, frozen=True):
    via_session: int
    texts: tuple[_Input, ...]
    thesauri: tuple[_Input, ...]
    decisions: Decisions
    reference: tuple[_Input, ...] = ()
    reading: dict[str, str | bool] = msgspec.field(default_factory=dict)
    """The reading options that are not left to be guessed."""
    attributes: tuple[_Input, ...] = ()
    divisions: str = ""
    """A stamp of the text's sections, if a decision names any by number."""
    documents: str = ""
    """The fingerprints of the text's sections, if a decision was made on any."""
    as_read: str = ""
    """A stamp of what the readers made of the files."""

    @property
    def options(self) -> ReadingOptions:
        """Earlier releases read every text as English, and named no language."""
        return msgspec.convert({"language": ENGLISH.code} | self.reading, ReadingOptions)

    @property
    def inputs(self) -> tuple[_Input, ...]:
        return (*self.texts, *self.thesauri, *self.reference, *self.attributes)


def is_session(path: Path) -> bool:
    """Whether a file is named like a session, or begins like one."""
    return path.suffix.lower() == SUFFIX or b'"via_session"' in _contents(path)[:100]


def _check_themes(decisions: Decisions) -> None:
    themes = decisions.themes
    ids = {theme.id for theme in themes}
    has_namesakes = min(len(ids), len({theme.name for theme in themes})) < len(themes)
    if has_namesakes or any(key.kind == "theme" for key in decisions.keys):
        raise ValueError("it names a theme twice")
    if len({one.theme for one in decisions.codings}) < len(decisions.codings):
        raise ValueError("it codes a theme twice")
    for theme in (theme for theme in themes if theme.parent):
        ancestors = decisions.ancestors(theme)
        if theme.parent not in ids or theme in ancestors or len(ancestors) > NESTING_DEPTH:
            raise ValueError(f"the theme {theme.name} has no sound parent")


class SessionFile:
    """A session's place on disk. It remembers what it saw there, so as not to overwrite another's work."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._folder = Path(os.path.realpath(path)).parent
        self._seen: bytes | None = None
        self._pending = self._folder / f".via-{digest(os.fsencode(path.name.casefold()))[:8]}.pending"
        """Holds the session to come while its supplement is being written, so that the two change as one."""
        self.supplement = SupplementFile(path)
        self.divisions = ""
        """The stamp of the text's sections that was last read."""
        self.documents = ""
        """Their fingerprints, as they were written."""
        self.as_read = ""
        """The stamp of what the readers made of its files."""
        self.notes: list[str] = []
        """What the analyst should be told about the last reading."""

    def read(self) -> tuple[Sources, Decisions, dict[Source, str]]:
        """The inputs, the decisions, and the hash that each input had."""
        data = disk.read_bytes(self.path, SessionError)
        contents = self._parse(data)
        edits = self.supplement.read(contents.decisions.edits)
        if edits != contents.decisions.edits:
            with suppress(SessionError):
                if (pending := self._parse(disk.read_bytes(self._pending, SessionError))).decisions.edits == edits:
                    contents = pending
        self._seen, self.divisions, self.documents = data, contents.divisions, contents.documents
        self.as_read = contents.as_read
        inputs = {one: one.built_in or self._resolve(one.path) for one in contents.inputs}
        kinds = (contents.texts, contents.reference, contents.attributes)
        texts, reference, attributes = (tuple(Path(inputs[one]) for one in kind) for kind in kinds)
        options = contents.options
        if len(texts) == 1 and disk.is_file(texts[0]):  # Its rows were sections in every version.
            options = replace(options, whole_tables=False)
        sources = Sources(texts, tuple(inputs[one] for one in contents.thesauri), reference, options, attributes)
        if edits != contents.decisions.edits:
            self.notes = [f"{self.supplement.path} was changed by hand, so its edits take the place of the session's."]
            with suppress(ThesaurusError):  # Opening the session will name the fault.
                edits = with_new_categories(edits, sources.load_thesaurus())
        decisions = msgspec.structs.replace(contents.decisions, edits=edits)
        return sources, decisions, {source: one.sha256 for one, source in inputs.items()}

    def fingerprints(self) -> list[Fingerprint]:
        try:
            return read_fingerprints(self.documents)
        except ValueError as error:
            raise self._damaged(error) from None

    def _damaged(self, error: Exception) -> SessionError:
        return SessionError(f"{self.path}: the session is damaged ({error}). It was left as it is.")

    def _parse(self, data: bytes) -> _Contents:
        try:
            found = msgspec.json.decode(data.removeprefix(b"\xef\xbb\xbf"))
            version = found.get("via_session") if isinstance(found, dict) else None
            if not isinstance(version, int) or version < 1:
                raise ValueError("it names no version of the format")
            if version > VERSION:
                raise SessionError(f"{self.path}: a newer version of VIA wrote this session. Upgrade VIA to open it.")
            contents = msgspec.convert(upgraded(found), _Contents)
            if not contents.texts or any("\0" in one.path + one.built_in for one in contents.inputs):
                raise ValueError("it names no text")
            _check_themes(contents.decisions)
            if unknown := contents.reading.keys() - vars(contents.options).keys():
                raise ValueError(f"unknown reading option {min(unknown)}")
        except (msgspec.DecodeError, ValueError, RecursionError) as error:
            raise self._damaged(error) from None
        return contents

    def claim(self) -> None:
        """Take over whatever sound session is there. A damaged or newer one is never overwritten."""
        if self.path.suffix.lower() != SUFFIX:
            raise OutputError(f"{self.path}: a session's name must end in {SUFFIX}.")
        if disk.is_file(self.path):
            self.read()
        if self.notes:
            self.supplement.disown()

    def refuse_other_text(self, sources: Sources, is_open: bool) -> None:
        """Raise an error if a session about another text is here. An open one may follow a text that has moved."""
        if not disk.is_file(self.path):
            return
        there, _, hashes = SessionFile(self.path).read()
        is_same_place = set(map(os.path.realpath, there.texts)) == set(map(os.path.realpath, sources.texts))
        is_same_text = set(map(hashes.get, there.texts)) == set(map(sources.hashes.get, sources.texts))
        if not (is_same_place or is_same_text or (is_open and not all(map(disk.exists, there.texts)))):
            other = there.texts[0].name
            raise OutputError(f"{self.path} is a session about another text, {other}. Choose another name.")

    def backup(self, sources: Sources, decisions: Decisions, text: Text) -> tuple[Path, bytes] | None:
        """A place for a copy of the session that was read here, and its bytes, unless writing would change nothing.

        No earlier backup is ever overwritten.
        """
        if self._seen is None or self._seen == self._encoded(sources, decisions, text):
            return None
        names = (f"{self.path.stem}.backup{f'-{number}' if number > 1 else ''}{SUFFIX}" for number in count(1))
        folder = self._folder if self.path.is_symlink() else self.path.parent  # Its paths are relative to that.
        places = (folder / name for name in names)
        return next(one for one in places if not disk.exists(one) or _contents(one) == self._seen), self._seen

    def write(self, sources: Sources, decisions: Decisions, text: Text) -> None:
        data = self._encoded(sources, decisions, text)
        with disk.locked(self.path):
            self._replace(data, sources, decisions)

    def _encoded(self, sources: Sources, decisions: Decisions, text: Text) -> bytes:
        texts, thesauri, reference, attributes = (
            tuple(self._describe(source, sources.hashes[source]) for source in kind)
            for kind in (sources.texts, sources.thesauri, sources.reference, sources.attributes)
        )
        reading = {name: value for name, value in vars(sources.reading).items() if value}
        reading["language"] = text.language.code
        stamp = divisions.stamp(text, decisions)
        documents = written_fingerprints(text) if depends_on_documents(decisions) else ""
        stamps = (stamp, documents, rereading.stamp(text))
        contents = _Contents(VERSION, texts, thesauri, decisions, reference, reading, attributes, *stamps)
        try:
            return msgspec.json.format(msgspec.json.encode(contents, order="deterministic")) + b"\n"
        except UnicodeEncodeError as error:
            raise OutputError(f"{self.path}: cannot be written: the name {error.object!a} is not Unicode.") from None

    def _replace(self, data: bytes, sources: Sources, decisions: Decisions) -> None:
        there = disk.read_bytes(self.path, OutputError) if disk.is_file(self.path) else None
        if there not in (None, self._seen, data):
            raise SessionError(
                f"{self.path} was changed by another program or another copy of VIA, and was left as it is."
            )
        if self.supplement.is_due(decisions.edits):
            disk.refuse_to_replace(self.supplement.path, sources.all_files)
            if there is None:  # A supplement without its session would pass for someone else's.
                disk.write_atomically(self.path, data)
                there = self._seen = data
            else:
                disk.check_writable(self.path)
                disk.write_atomically(self._pending, data)
        self.supplement.write(decisions.edits)
        if there != data:
            disk.write_atomically(self.path, data)
        self._seen = data
        with suppress(OSError):
            self._pending.unlink()

    def _resolve(self, relative: str) -> Path:
        return Path(os.path.normpath(self._folder / relative))

    def _describe(self, source: Source, sha256: str) -> _Input:
        if isinstance(source, str):
            return _Input(sha256, built_in=source)
        path = os.path.realpath(source)
        with suppress(ValueError):  # On Windows there is no relative path to another drive.
            path = os.path.relpath(path, self._folder)
        return _Input(sha256, path=Path(path).as_posix())
