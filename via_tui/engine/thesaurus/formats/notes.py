"""Warnings, gathered so that a thousand lines with one fault make one message."""

from collections import defaultdict

from via_tui.engine.base.messages import some_of

_NAMED = 5
_LONGEST = 60


class Notes:
    def __init__(self) -> None:
        self._cases: defaultdict[str, dict[str, None]] = defaultdict(dict)

    def add(self, cause: str, text: str = "", line: int | None = None) -> None:
        """One case of a cause: the word or name concerned, and its line if it was read."""
        shown = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
        case = " ".join(filter(None, [f"line {line}" if line else "", text and f"“{shown}”"]))
        self._cases[cause].update({case: None} if case else {})

    def take(self, other: "Notes") -> None:
        for cause, cases in other._cases.items():
            self._cases[cause].update(cases)

    def messages(self, opening: str = "") -> list[str]:
        return [f"{opening}{cause}{_listed(list(cases))}." for cause, cases in self._cases.items()]


def _listed(cases: list[str]) -> str:
    return f": {some_of(cases, _NAMED)}" if cases else ""
