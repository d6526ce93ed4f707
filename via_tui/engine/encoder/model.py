"""The sentence encoder, which gives a vector for a word alone, for a word among its neighbours, or for a sentence."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from via_tui.engine.base.arrays import Floats, Ints, unit
from via_tui.engine.base.errors import ModelError
from via_tui.engine.base.progress import Progress, quietly
from via_tui.engine.encoder.model_files import ModelFiles
from via_tui.engine.encoder.networks import network_of, runtime
from via_tui.engine.encoder.own_models import ENGLISH_MODEL, MULTILINGUAL_MODEL, edition_of
from via_tui.engine.io import cache

MOST_TOKENS = 24
"""For each of a word, what stands before it and what stands after it."""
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
        from tokenizers import Tokenizer

        self.edition, self._digest = edition_of(files.name, files.digest), files.digest
        is_multilingual = self.edition == MULTILINGUAL_MODEL.edition
        self._most_tokens = (MULTILINGUAL_MODEL if is_multilingual else ENGLISH_MODEL).most_tokens
        version = runtime().__version__
        try:
            self._run = network_of(files).run
            self._tokenizer = Tokenizer.from_file(files.tokenizer).compile()
            marks = self._tokenizer.encode("", padding=None, truncation=None).ids
            self._opening, self._closing = marks[:1], marks[1:]
            sample = self.in_context([("a ", "word", "")])
            self.dimensions: int = sample.shape[2]
            # The sample tells apart two processors, or two ways to encode, that give other digits.
            makers = files.digest, cache.digest(files.tokenizer.read_bytes()), version
            self.stamp = " ".join([*makers, cache.digest(sample.tobytes())])
        except ModelError:
            raise
        except Exception:  # No library has one error for a bad file.
            raise ModelError(f"{files.tokenizer.parent}: the model is damaged, or is no sentence encoder.") from None

    def words(self, words: Sequence[Context], progress: Progress = quietly) -> Floats:
        """A vector of length 1 for each word with its article. They are cached for all texts."""
        name, phrases = f"vectors-{self._digest[:16]}", list(map("".join, words))
        known, packed = cache.load(name, self.stamp) or ([], b"")
        vectors = np.frombuffer(packed, np.int8).reshape(-1, self.dimensions)
        if new := sorted(set(phrases).difference(known)):
            of_phrase = dict(zip(phrases, words, strict=True))
            contexts = [of_phrase[phrase] for phrase in new]
            made = self.in_context(contexts, lambda share: progress("Learning the text's words", share))[1]
            known, vectors = known + new, np.concatenate([vectors, as_bytes(made)])
            cache.store(name, self.stamp, (known[-MOST_CACHED_WORDS:], vectors[-MOST_CACHED_WORDS:].tobytes()))
        rows = dict(zip(known, range(len(known)), strict=True))
        return unit(vectors[[rows[phrase] for phrase in phrases]].astype(np.float32))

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
        parts = [ids[at : at + self._most_tokens] for at in range(0, len(ids) or 1, self._most_tokens)]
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


def as_bytes(vectors: Floats) -> Ints:
    """Vectors as the cache keeps them, with a byte for each dimension. Only their directions last."""
    scaled: Ints = np.rint(vectors * 127 / np.abs(vectors).max(axis=1, keepdims=True)).astype(np.int8)
    return scaled


def _with_space_on_word(before: str, word: str, after: str) -> Context:
    """To tokenizers like RoBERTa's, a space is part of the next word's token."""
    if before[-1:].isspace():
        return before.rstrip(), f" {word}", after
    return before, word, after
