"""Splits words into a prefix and a base."""

from via_tui.engine.roots.prefixes.splitting import Prefixes

__all__ = ["Prefixes"]
