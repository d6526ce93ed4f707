"""Regular expressions that are compiled on first use. A novel needs few of those that the readers define."""

import re
from typing import Any, cast


class _Waiting:
    def __init__(self, pattern: str, flags: int) -> None:
        self.pattern, self._flags = pattern, flags

    def __getattr__(self, name: str) -> Any:
        value = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, value)  # So that each later use is as quick as a compiled pattern's.
        return value


def lazy_pattern(pattern: str, flags: int = 0) -> re.Pattern[str]:
    """Like `re.compile`. Call its own methods, since functions such as `re.sub` do not take it."""
    return cast("re.Pattern[str]", _Waiting(pattern, flags))
