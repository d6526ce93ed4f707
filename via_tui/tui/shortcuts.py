"""How a method is registered as what a command's shortcut does."""

from collections.abc import Awaitable, Callable
from typing import ClassVar, TypeVar

Method = TypeVar("Method", bound=Callable[..., Awaitable[None]])
_commands: dict[object, str] = {}


def handles(command: str) -> Callable[[Method], Method]:
    """Mark a method of a HasHandlers as the handler of a command."""

    def register(method: Method) -> Method:
        _commands[method] = command
        return method

    return register


class HasHandlers:
    """A class whose methods can be marked with `handles`."""

    handlers: ClassVar[dict[str, Callable[..., Awaitable[None]]]] = {}
    """By the name of the command. A subclass has those of its base too."""

    def __init_subclass__(cls, **options: object) -> None:
        super().__init_subclass__(**options)
        cls.handlers = cls.handlers | {
            _commands[one]: one for one in vars(cls).values() if callable(one) and one in _commands
        }
