"""The statistics of style, topic by topic."""

from via_tui.engine.style.topics import TOPICS, is_ready, tables

__all__ = ["TOPICS", "is_ready", "tables"]
