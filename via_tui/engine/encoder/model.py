"""The sentence encoder, which gives a vector for a word alone, for a word among its neighbours, or for a sentence."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Lock
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, unit
from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.encoder import model_files
from via_tui.engine.encoder.model_files import ModelFiles
from via_tui.engine.io import cache

NONE = "none"
"""What names no model."""
BEFORE_A_WORD = "the "
"""After an article the model reads a lone word more by its meaning, and less by its spelling."""
MOST_TOKENS = 24
"""For each of a word, what stands before it and what stands after it."""
MOST_SENTENCE_TOKENS = 254
"""The model was trained on no more. A longer sentence is read in parts."""
THREADS = min(max((os.cpu_count() or 1) - 1, 2), 8)
"""With more than two processors, one is left to the screen."""
INPUTS_IN_A_ROUND = 16
"""How many each thread runs between two reports of progress."""
MOST_CACHED_WORDS = 80_000

Context = tuple[str, str, str]
"""What stands before a word, the word, and what stands after it."""


class _Tokens(NamedTuple):
    ids: list[int]
    of_word: slice


class Model:
    """Each input runs alone, since in a quantised network the members of a batch sway each other's vectors."""

    def __init__(self, files: ModelFiles) -> None:
        os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # Or importing it would make an id of this machine, and send reports.
        import onnxruntime
        from tokenizers import Tokenizer

        self.edition, self._digest = edition_of(files.name, files.digest), files.digest
        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.log_severity_level = 4
        options.intra_op_num_threads = 1  # One input is too small to share out, so each thread takes whole inputs.
        try:
            self._session = onnxruntime.InferenceSession(files.network, options, ["CPUExecutionProvider"])
            self._inputs = [one.name for one in self._session.get_inputs()]
            self._tokenizer = Tokenizer.from_file(files.tokenizer).compile()
            marks = self._tokenizer.encode("", padding=None, truncation=None).ids
            self._opening, self._closing = marks[:1], marks[1:]
            sample = self.in_context([(BEFORE_A_WORD, "word", "")])
            self.dimensions: int = sample.shape[2]
            # The sample tells apart two processors, or two ways to encode, that give other digits.
            makers = files.digest, cache.digest(files.tokenizer.read_bytes()), onnxruntime.__version__
            self.stamp = " ".join([*makers, cache.digest(sample.tobytes())])
        except Exception:  # Neither library has one error for a bad file.
            raise ModelError(f"{files.tokenizer.parent}: the model is damaged, or is no sentence encoder.") from None

    def words(self, words: Sequence[str], progress: Progress = quietly) -> Floats:
        """A vector of length 1 for each word, in shape (words, dimensions). They are cached for all texts."""
        name = f"vectors-{self._digest[:16]}"
        known, packed = cache.load(name, self.stamp) or ([], b"")
        vectors = np.frombuffer(packed, np.int8).reshape(-1, self.dimensions)
        if new := sorted(set(words).difference(known)):
            contexts = [(BEFORE_A_WORD, word, "") for word in new]
            made = self.in_context(contexts, lambda share: progress("Learning the text's words", share))[1]
            known, vectors = known + new, np.concatenate([vectors, as_bytes(made)])
            cache.store(name, self.stamp, (known[-MOST_CACHED_WORDS:], vectors[-MOST_CACHED_WORDS:].tobytes()))
        rows = dict(zip(known, range(len(known)), strict=True))
        return unit(vectors[[rows[word] for word in words]].astype(np.float32))

    def in_context(self, contexts: Sequence[Context], report: Callable[[float], None] | None = None) -> Floats:
        """In shape (2, contexts, dimensions): the vector of each word in its context, and that of the whole."""
        found: list[tuple[Floats, Floats]] = []
        with ThreadPoolExecutor(THREADS) as threads:
            # The threads rest between rounds, so a `report` that waits leaves the processors to the screen.
            for first in range(0, len(contexts), size := THREADS * INPUTS_IN_A_ROUND):
                found += threads.map(self._vectors, [self._tokens(one) for one in contexts[first : first + size]])
                if report:
                    report(len(found) / len(contexts))
        return unit(np.array(found, np.float32).swapaxes(0, 1))

    def sentence(self, sentence: str) -> Floats:
        """The mean vector of all its tokens. Several threads may call this at once."""
        ids = self._tokenizer.encode(sentence, add_special_tokens=False, padding=None, truncation=None).ids
        parts = [ids[at : at + MOST_SENTENCE_TOKENS] for at in range(0, len(ids) or 1, MOST_SENTENCE_TOKENS)]
        mean: Floats = np.concatenate([self._run(self._opening + part + self._closing) for part in parts]).mean(axis=0)
        return mean

    def _tokens(self, context: Context) -> _Tokens:
        before, word, after = (
            self._tokenizer.encode(part, add_special_tokens=False, padding=None, truncation=None).ids
            for part in _with_space_on_word(*context)
        )
        before, word = self._opening + before[-MOST_TOKENS:], word[:MOST_TOKENS]
        span = slice(len(before), len(before) + len(word)) if word else slice(None)
        return _Tokens(before + word + after[:MOST_TOKENS] + self._closing, span)

    def _vectors(self, tokens: _Tokens) -> tuple[Floats, Floats]:
        """The mean vector of the word's tokens, and that of all."""
        vectors = self._run(tokens.ids)
        return vectors[tokens.of_word].mean(axis=0), vectors.mean(axis=0)

    def _run(self, tokens: list[int]) -> Floats:
        """A vector for each token."""
        ids = np.array([tokens], np.int64)
        offered = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        vectors: Floats = self._session.run(None, {name: offered[name] for name in self._inputs})[0][0]
        return vectors


def edition_of(name: str, digest: str) -> str:
    """A model's name, and enough of its file's digest to tell one version from another."""
    return f"{name} (SHA-256 {digest[:8]})"


def as_bytes(vectors: Floats) -> Ints:
    """Vectors as the cache keeps them, with a byte for each dimension. Only their directions last."""
    scaled: Ints = np.rint(vectors * 127 / np.abs(vectors).max(axis=1, keepdims=True)).astype(np.int8)
    return scaled


def _with_space_on_word(before: str, word: str, after: str) -> Context:
    """To tokenizers like RoBERTa's, a space is part of the next word's token."""
    if before[-1:].isspace():
        return before.rstrip(), f" {word}", after
    return before, word, after


class ModelChoice:
    """Which model to use: a folder, NONE, or by default VIA's own. It is loaded when it is first needed."""

    def __init__(self, named: Path | str | None = None) -> None:
        self.named = named
        self._model: Model | None = None
        self._is_tried, self._lock = named == NONE, Lock()
        self._failure = ""

    def problem(self, consequence: str) -> str:
        """Why there is no model though one was wanted, what follows from that, and the remedy. Empty if all is well."""
        remedy = "Without --model, VIA uses its own." if self.named else model_files.HOW_TO_GET_IT
        return f"{self._failure} {consequence} {remedy}" if self._failure else ""

    def edition(self, progress: Progress = quietly) -> str:
        """Empty if there is no model. VIA's own is not loaded for this, since the cache may have all its results."""
        if not (self.named or self._is_tried) and model_files.seems_downloaded():
            return edition_of(model_files.HUB_NAME, model_files.DIGESTS[model_files.NETWORK])
        return model.edition if (model := self.load(progress)) else ""

    def load(self, progress: Progress = quietly) -> Model | None:
        with self._lock:
            if not self._is_tried:
                try:
                    self._model = Model(self._files(progress))
                except ModelError as error:
                    self._failure = str(error)
                self._is_tried = True
        return self._model

    def require(self, progress: Progress = quietly) -> Model:
        if not (model := self.load(progress)):
            raise ModelError(self.problem("So no passage could be read by its meaning."))
        return model

    def _files(self, progress: Progress) -> ModelFiles:
        if self.named:
            return model_files.in_folder(Path(self.named))
        return model_files.download(progress)
