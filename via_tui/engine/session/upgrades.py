"""Bringing a session of an earlier format up to date, one version at a time.

The steps work on plain JSON, so that they stay as they are when the classes of the decisions change.
"""

from collections.abc import Callable
from typing import Any

Json = dict[str, Any]


def _from_1(session: Json) -> Json:
    """Version 2 only added fields."""
    return session


def _from_2(session: Json) -> Json:
    """Up to version 2, a table among several files was one section, and the session's section numbers count on that.

    Its labels of single uses and its checks need the text, and are brought up to date when that has been read.
    """
    reading = session.get("reading", {})
    if not isinstance(reading, dict):
        raise ValueError("its reading options are no object")
    return session | {"reading": reading | {"whole_tables": True}}


_STEPS: dict[int, Callable[[Json], Json]] = {1: _from_1, 2: _from_2}
"""For each earlier version, the step to the next."""
VERSION = max(_STEPS) + 1


def upgraded(session: Json) -> Json:
    """The session in the newest format. Its version must be a whole number from 1 to VERSION."""
    for version in range(session["via_session"], VERSION):
        session = _STEPS[version](session) | {"via_session": version + 1}
    return session
