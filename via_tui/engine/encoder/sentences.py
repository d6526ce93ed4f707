"""The vectors of a text's sentences. Each is made once, and kept in the cache under a digest of its characters."""

import hashlib
import os
import time
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cached_property
from threading import RLock

import numpy as np

from via_tui.engine.base.arrays import Flags, Floats, Ints
from via_tui.engine.base.progress import Progress, quietly, time_left
from via_tui.engine.base.results import keep
from via_tui.engine.encoder.model import Model, as_bytes
from via_tui.engine.io import cache
from via_tui.engine.text.passages import Passages
from via_tui.engine.text.remembering import cache_name, record_inputs

OF_TEXT, OF_THEMES = "encoded", "described"
"""The names of two stores, so that a new key or description does not have a whole book's vectors written again."""
LETTERS_IN_A_ROUND = 800
"""How many each thread reads between two reports of progress, in which the screen can have its turn."""
OVERHEAD = 25
"""What a sentence costs beyond its letters, in letters."""
SECONDS_BETWEEN_SAVES = 20
SPARE_VECTORS = 20_000
"""How many a store keeps beyond one for each sentence of its text."""
OTHER_TEXTS = 3
"""So many of the latest texts are searched too, since an edited copy often has another name."""


class Encoder:
    """Encodes for one text. It loads the model only if the cache lacks a sentence. Several threads may use it."""

    def __init__(self, passages: Passages, edition: str, load: Callable[[Progress], Model]) -> None:
        self._passages, self._inputs, self.edition, self._load = passages, passages.text.inputs, edition, load
        self._stores: dict[str, _Store] = {}
        self._lock = RLock()

    @cached_property
    def _text_keys(self) -> Ints:
        passages = self._passages
        return passages.text.slot.under("sentence-keys", passages.unit).keep(lambda: _keys(passages.sentences))

    def is_encoded(self) -> Flags:
        """Whether each sentence of the text has its vector already."""
        with self._lock:
            return self._store(OF_TEXT).rows(self._text_keys) >= 0

    def of_text(self, numbers: Ints, progress: Progress = quietly) -> Floats:
        """A vector of length 1 for each of these sentences of the text, in shape (sentences, dimensions)."""
        keys = self._text_keys[numbers]
        return self._vectors(OF_TEXT, keys, lambda at: self._passages.sentences[numbers[at]], progress)

    def of_phrases(self, phrases: Sequence[str], progress: Progress = quietly) -> Floats:
        """The same for keys, descriptions and the sentences of another text."""
        return self._vectors(OF_THEMES, _keys(phrases), phrases.__getitem__, progress)

    def _store(self, kind: str) -> "_Store":
        with self._lock:
            if kind not in self._stores:
                name = f"{cache_name(self._inputs)}-{kind}" if self._inputs else ""
                self._stores[kind] = _Store(name, self.edition, len(self._passages.sentence_starts) + SPARE_VECTORS)
            return self._stores[kind]

    def _vectors(self, kind: str, keys: Ints, sentence: Callable[[int], str], progress: Progress) -> Floats:
        store = self._store(kind)
        while True:
            with self._lock:
                rows, kept = store.rows(keys), store.vectors
            if (rows >= 0).all():
                break
            self._fill(store, keys, sentence, progress)
        vectors = kept[rows].astype(np.float32)
        vectors /= np.sqrt(np.einsum("ij,ij->i", vectors, vectors))[:, None]  # In place, since they may be many.
        return vectors

    def _fill(self, store: "_Store", keys: Ints, sentence: Callable[[int], str], progress: Progress) -> None:
        """Give the store what it lacks. If that is cut short, the cache has all that was done."""
        model = self._load(progress)
        _, firsts = np.unique(keys, return_index=True)
        with self._lock:
            store.keep_to(model)
            store.borrow(keys)
            missing = firsts[store.rows(keys[firsts]) < 0]
        if self._inputs:
            record_inputs(self._inputs)
        due = time.monotonic() + SECONDS_BETWEEN_SAVES
        try:
            for places, vectors in _encoded(model, list(map(sentence, missing.tolist())), progress):
                with self._lock:
                    store.add(keys[missing[places]], vectors)
                    if time.monotonic() > due:
                        store.save(keys)
                        due = time.monotonic() + SECONDS_BETWEEN_SAVES
        finally:
            with self._lock:
                store.save(keys)


def encoder_of(passages: Passages, edition: str, load: Callable[[Progress], Model]) -> Encoder:
    """One is kept with the passages, since two would write over each other's vectors in the cache."""
    return keep(passages, Encoder, passages, edition, most=1, load=load)


def _encoded(model: Model, sentences: list[str], progress: Progress) -> Iterator[tuple[Ints, Ints]]:
    """The places and the vectors of the sentences, a round at a time. Each runs alone, so that no other sways it.

    Those of a round are of a like length, so that no thread waits long for another.
    """
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    costs = np.array([len(one) + OVERHEAD for one in sentences])
    waiting, began, done, total = np.argsort(costs, kind="stable"), time.monotonic(), 0, int(costs.sum())
    with ThreadPoolExecutor(processors) as threads:
        while len(waiting):
            places, waiting = np.split(waiting, [processors * (LETTERS_IN_A_ROUND // costs[waiting[0]] + 1)])
            yield places, as_bytes(np.array(list(threads.map(model.sentence, (sentences[at] for at in places)))))
            done += int(costs[places].sum())
            progress(f"Reading the passages, {time_left(time.monotonic() - began, done / total)}", done / total)


def _keys(sentences: Sequence[str]) -> Ints:
    digests = (hashlib.blake2b(one.encode(errors="replace"), digest_size=8).digest() for one in sentences)
    return np.frombuffer(b"".join(digests), np.int64)


class _Store:
    """Vectors by their keys, the oldest first. With no name it is kept in memory alone."""

    def __init__(self, name: str, edition: str, room: int = 0) -> None:
        self._name, self._edition, self._room = name, edition, room
        self._maker = ""
        self._keys: Ints = np.zeros(0, np.int64)
        self.vectors: Ints = np.zeros((0, 0), np.int8)
        if name and (kept := cache.load(name, edition)) and len(kept[1]):
            self._maker, self._keys, flat = kept
            self.vectors = flat.reshape(len(self._keys), -1)
        self._added: list[tuple[Ints, Ints]] = []

    def rows(self, keys: Ints) -> Ints:
        """The row of `vectors` for each key, or -1."""
        if not len(self._keys):
            return np.full(len(keys), -1)
        order = np.argsort(self._keys)
        nearest = order[self._keys[order].searchsorted(keys).clip(max=len(order) - 1)]
        return np.where(self._keys[nearest] == keys, nearest, -1)

    def keep_to(self, model: Model) -> None:
        """Forget the vectors if another processor or library made them, whose last digits may differ."""
        if self._maker != model.stamp:
            self._maker, self._keys = model.stamp, np.zeros(0, np.int64)
            self.vectors = np.zeros((0, model.dimensions), np.int8)

    def borrow(self, keys: Ints) -> None:
        """Take what the stores of other texts have of these keys."""
        for name in cache.latest(self._name.rpartition("-")[2], OTHER_TEXTS) if self._name else ():
            if name != self._name and (other := _Store(name, self._edition))._maker == self._maker:
                wanted = np.unique(keys[(self.rows(keys) < 0) & (other.rows(keys) >= 0)])
                self.add(wanted, other.vectors[other.rows(wanted)])
                self._join_added()

    def add(self, keys: Ints, vectors: Ints) -> None:
        """They can be looked up after the next `save`."""
        if len(keys):
            self._added.append((keys, vectors))

    def _join_added(self) -> None:
        added, self._added = self._added, []
        self._keys, self.vectors = (
            np.concatenate([self._keys, *(keys for keys, _ in added)]),
            np.concatenate([self.vectors, *(vectors for _, vectors in added)]),
        )

    def save(self, wanted: Ints) -> None:
        self._join_added()
        if (excess := len(self._keys) - self._room) > 0:
            oldest = np.flatnonzero(~np.isin(self._keys, wanted))[:excess]
            self._keys, self.vectors = np.delete(self._keys, oldest), np.delete(self.vectors, oldest, axis=0)
        if self._name:
            cache.store(self._name, self._edition, (self._maker, self._keys, self.vectors.ravel()))
