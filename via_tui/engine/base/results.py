"""Results kept on the object that they were computed for, so that they are freed with it."""

from collections.abc import Callable, Hashable
from functools import wraps
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])
Result = TypeVar("Result")


def keep(owner: object, make: Callable[..., Result], *arguments: Hashable, most: int = 2, **extras: object) -> Result:
    """The result of `make(*arguments)`. The owner keeps the `most` latest results of that function.

    `extras`, such as a progress callback, are passed on but must make no difference to the result.
    """
    return _kept_under(owner, make, arguments, lambda: make(*arguments, **extras), most)


def kept(most: int = 1) -> Callable[[Function], Function]:
    """A decorator that keeps a function's latest results on its first argument."""

    def decorate(function: Function) -> Function:
        @wraps(function)
        def keeping(owner: object, *others: Hashable) -> object:
            return _kept_under(owner, function, others, lambda: function(owner, *others), most)

        return cast(Function, keeping)

    return decorate


def _kept_under(owner: object, name: Hashable, arguments: Hashable, make: Callable[[], Result], most: int) -> Result:
    results: dict[Hashable, Result] = vars(owner).setdefault("_results", {}).setdefault(name, {})
    try:
        result = results.pop(arguments)
    except KeyError:
        for old in list(results)[: 1 - most or None]:  # Dropped first, so that the new result can have their memory.
            results.pop(old, None)
        result = make()
    results[arguments] = result
    return result
