"""Themes: their sources, their counting, their checks and their comparison."""
