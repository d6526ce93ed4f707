"""Files to words, locations and sections."""

from via_tui.engine.text.forms import as_form

__all__ = ["as_form"]
