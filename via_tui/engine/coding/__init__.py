"""Themes as they code passages: learning from the decisions, and counting what the session records."""
