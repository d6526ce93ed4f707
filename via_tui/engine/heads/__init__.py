"""What a text is about: the thesaurus's heads, ranked by how far their use exceeds a reference's."""

from via_tui.engine.heads.hierarchy import levels
from via_tui.engine.heads.ranking import RankedHead, TooShort, ranked_heads

__all__ = ["RankedHead", "TooShort", "levels", "ranked_heads"]
