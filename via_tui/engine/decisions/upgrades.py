"""Bringing a session of an earlier format up to date, one version at a time.

The steps work on plain JSON, so that they stay as they are when the classes of the decisions change.
"""

import hashlib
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
    try:
        decisions = _with_one_kind_of_theme(session["decisions"])
    except (AttributeError, KeyError, TypeError):
        raise ValueError("its decisions are not laid out as they should be") from None
    return session | {"reading": reading | {"whole_tables": True}, "decisions": decisions}


def _with_one_kind_of_theme(decisions: Json) -> Json:
    """Up to version 2 a theme was known by its name, and a flipped one stood in a list apart.

    Choices were filed under a key's kind and value in one string, and a word's origin was told by its reason.
    """
    new = {name: value for name, value in decisions.items() if name != "shelved"}
    own = dict(sorted(decisions.get("own", {}).items()))
    new["themes"] = [
        _theme(theme) | {"source": source, "choices": own.get(f"theme {theme['name']}", {})}
        for field, source in (("shelved", "tree"), ("themes", "draft"))
        for theme in decisions.get(field, [])
    ]
    keys = {name: dict(zip(("kind", "value"), name.split(" ", 1), strict=True)) for name in own}
    new["own"] = [{"key": keys[name], "choices": own[name]} for name in own if keys[name]["kind"] != "theme"]
    if (current := decisions.get("current")) and current["kind"] == "theme":
        new["current"] = current | {"value": _id(current["value"])}
    return new


def _theme(theme: Json) -> Json:
    origins = {"a key": "key", "added by you": "added", "refused by you": "refused"}
    words = [word | {"origin": origins.get(word["why"], "draft")} for word in theme.get("words", [])]
    return theme | {"id": _id(theme["name"]), "words": words}


def _id(name: str) -> str:
    return hashlib.sha256(ascii(name).encode()).hexdigest()[:8]


_STEPS: dict[int, Callable[[Json], Json]] = {1: _from_1, 2: _from_2}
"""For each earlier version, the step to the next."""
VERSION = max(_STEPS) + 1


def upgraded(session: Json) -> Json:
    """The session in the newest format. Its version must be a whole number from 1 to VERSION."""
    for version in range(session["via_session"], VERSION):
        session = _STEPS[version](session) | {"via_session": version + 1}
    return session
