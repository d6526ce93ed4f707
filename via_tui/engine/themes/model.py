"""The sentence encoder, which gives a vector for a word alone or for a word among its neighbours."""

import os
from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from threading import Lock

import numpy as np

from via_tui.engine.base.arrays import Floats, unit
from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.io import cache
from via_tui.engine.themes import model_files
from via_tui.engine.themes.model_files import ModelFiles

NONE = "none"
"""What names no model."""
BEFORE_A_WORD = "the "
"""After an article the model reads a lone word more by its meaning, and less by its spelling."""
TOKENS_IN_A_BATCH, MOST_TOKENS = 512, 24
"""The second is for each of a word, what stands before it and what stands after it."""
MOST_CACHED_WORDS = 80_000

Context = tuple[str, str, str]
"""What stands before a word, the word, and what stands after it."""


class Model:
    def __init__(self, files: ModelFiles) -> None:
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # Or importing it would make an id of this machine, and send reports.
        import onnxruntime
        from tokenizers import Tokenizer

        self.name = files.name
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.log_severity_level = 4
        options.add_session_config_entry("session.intra_op.allow_spinning", "0")  # The screen needs a processor too.
        try:
            network = files.network.read_bytes()
            self._digest = cache.digest(network)
            if files.promised_digest not in (None, self._digest):
                raise ValueError("it is not the file that was promised")
            self._session = onnxruntime.InferenceSession(network, options, ["CPUExecutionProvider"])
            self._tokenizer = Tokenizer.from_file(files.tokenizer).compile()
            marks = self._tokenizer.encode("", padding=None, truncation=None).ids
            self._opening, self._closing = marks[:1], marks[1:]
            self.dimensions: int = self.in_context([("", "word", "")])[0].shape[1]
        except Exception:  # Neither library has one error for a bad file.
            raise ModelError(f"{files.tokenizer.parent}: the model is damaged, or is no sentence encoder.") from None

    @property
    def edition(self) -> str:
        """Its name, and enough of its file's digest to tell one version from another."""
        return f"{self.name} (SHA-256 {self._digest[:8]})"

    def words(self, words: Sequence[str], progress: Progress = quietly) -> Floats:
        """A vector of length 1 for each word, in shape (words, dimensions). They are cached for all texts."""
        name, stamp = f"vectors-{self._digest[:16]}", self._digest + BEFORE_A_WORD
        known, packed = cache.load(name, stamp) or ([], b"")
        vectors = np.frombuffer(packed, np.int8).reshape(-1, self.dimensions)
        if new := sorted(set(words).difference(known)):
            contexts = [(BEFORE_A_WORD, word, "") for word in new]
            made = self.in_context(contexts, lambda share: progress("Learning the text's words", share))[1]
            bytes_ = np.rint(made * 127 / np.abs(made).max(axis=1, keepdims=True)).astype(np.int8)
            known, vectors = known + new, np.concatenate([vectors, bytes_])
            cache.store(name, stamp, (known[-MOST_CACHED_WORDS:], vectors[-MOST_CACHED_WORDS:].tobytes()))
        rows = dict(zip(known, range(len(known)), strict=True))
        return unit(vectors[[rows[word] for word in words]].astype(np.float32))

    def in_context(self, contexts: Sequence[Context], report: Callable[[float], None] | None = None) -> Floats:
        """In shape (2, contexts, dimensions): the vector of each word in its context, and that of the whole."""
        parts = [part for context in contexts for part in context]
        encoded = self._tokenizer.encode_batch(parts, add_special_tokens=False, padding=None, truncation=None)
        rows, spans, by_length = [], [], defaultdict(list)
        for at in range(len(contexts)):
            before, word, after = (one.ids for one in encoded[3 * at : 3 * at + 3])
            before, word = self._opening + before[-MOST_TOKENS:], word[:MOST_TOKENS]
            rows.append(before + word + after[:MOST_TOKENS] + self._closing)
            spans.append(slice(len(before), len(before) + len(word)) if word else slice(None))
            by_length[len(rows[-1])].append(at)
        found: list[tuple[Floats, Floats]] = [(np.empty(0), np.empty(0))] * len(rows)
        done = 0
        for length, numbers in sorted(by_length.items()):  # Rows of one length need no padding.
            for first in range(0, len(numbers), size := TOKENS_IN_A_BATCH // length):
                batch = numbers[first : first + size]
                tokens = self._run([rows[at] for at in batch])
                for at, own, whole in zip(batch, tokens, tokens.mean(axis=1), strict=True):
                    found[at] = own[spans[at]].mean(axis=0), whole
                done += len(batch)
                if report:
                    report(done / len(rows))
        return unit(np.array(found, np.float32).swapaxes(0, 1))

    def _run(self, rows: list[list[int]]) -> Floats:
        """A vector for each token, in shape (rows, tokens, dimensions)."""
        ids = np.array(rows, np.int64)
        offered = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        tokens: Floats = self._session.run(None, {one.name: offered[one.name] for one in self._session.get_inputs()})[0]
        return tokens


class ModelChoice:
    """Which model to draft with: a folder, NONE, or by default VIA's own. It is loaded when it is first needed."""

    def __init__(self, named: Path | str | None = None) -> None:
        self.named = named
        self._model: Model | None = None
        self._is_tried, self._lock = named == NONE, Lock()
        self.problem = ""
        """Why drafts are made without the model."""

    def load(self, progress: Progress = quietly) -> Model | None:
        with self._lock:
            if not self._is_tried:
                try:
                    self._model = Model(model_files.in_folder(Path(self.named))) if self.named else _own_model(progress)
                except ModelError as error:
                    remedy = "Without --model, VIA uses its own." if self.named else model_files.HOW_TO_GET_IT
                    self.problem = f"{error} So this draft rests on the thesaurus and the text alone. {remedy}"
                self._is_tried = True
        return self._model


def _own_model(progress: Progress) -> Model:
    if not (files := model_files.already_downloaded()):
        return Model(model_files.download(progress))
    try:
        return Model(files)
    except ModelError:
        with suppress(ModelError):
            return Model(model_files.download(progress, again=True))
        raise
