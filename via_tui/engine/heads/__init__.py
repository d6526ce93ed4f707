"""What a text is about: the thesaurus's heads, ranked by how far their use exceeds a reference's."""

from via_tui.engine.heads.hierarchy import levels
from via_tui.engine.heads.ranking import Theme, TooShort, themes

__all__ = ["Theme", "TooShort", "levels", "themes"]
