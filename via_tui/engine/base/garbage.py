"""Freeing discarded results in good time.

Results refer back to their owners, as do the screen's own widgets and workers, so only the garbage collector frees
them. Left alone it waits too long, because it counts objects and not bytes.
"""

import gc

COLLECT_AFTER = 40_000
"""The number of words in a vocabulary that takes some tens of megabytes."""
SWEEP_EVERY = 4
"""So many changes on the screen pass between two sweeps. Each may discard several megabytes."""
_uncollected = _changes = 0


def make_room(words: int) -> None:
    """Free all that is discarded, before a vocabulary of so many words is built."""
    global _uncollected, _changes
    if _uncollected >= COLLECT_AFTER:
        if _changes:
            gc.unfreeze()
        gc.collect()
        _uncollected = _changes = 0
    _uncollected += words


def sweep() -> None:
    """Free what the last few changes have discarded. The screen calls this after each change.

    To look at every object would hold up a key. So the first call freezes those that are there, which are mostly the
    text and the thesaurus, and the collector passes over them until `make_room` thaws them.
    """
    global _changes
    if _changes == 0:
        gc.freeze()
    elif _changes % SWEEP_EVERY == 0:
        gc.collect()
    _changes += 1
