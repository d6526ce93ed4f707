"""Words to their prefixes and bases."""

from via_tui.engine.roots.prefixes.splitting import Prefixes

__all__ = ["Prefixes"]
