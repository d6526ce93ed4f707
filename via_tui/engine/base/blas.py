"""Keeping numpy's products of matrices to one thread, since their last digits depend on how many share the work.

The `via` command sets that for its whole process. This is for the Python API, whose process is the caller's.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from threading import Lock

from threadpoolctl import threadpool_limits

_limit, _lock = ExitStack(), Lock()
_users = 0


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """The limit is the whole process's, so the caller's own setting comes back only when the last user is done."""
    global _users
    with _lock:
        if not _users:
            _limit.enter_context(threadpool_limits(1, "blas"))
        _users += 1
    try:
        yield
    finally:
        with _lock:
            _users -= 1
            if not _users:
                _limit.close()
