"""What every part of the decisions is made of."""

from msgspec import Struct


class Value(Struct, frozen=True, omit_defaults=True, forbid_unknown_fields=True):
    """A part of a session. An unknown field is refused, since saving again would lose it."""
