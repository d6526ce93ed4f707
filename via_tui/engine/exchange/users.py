"""The names of coders, as the users of a project and back."""

from via_tui.engine.decisions import SETTLED
from via_tui.engine.refi.project import VIA
from via_tui.engine.validation.coders import UNNAMED

_USERS = {"": UNNAMED, VIA: f"{VIA} (coder)"}
_CODERS = {user: coder for coder, user in _USERS.items()} | {SETTLED: f"{SETTLED} (coder)"}


def user_of(coder: str) -> str:
    return _USERS.get(coder, coder)


def coder_of(user: str) -> str:
    return _CODERS.get(user, user)
