"""Themes: their sources, their counting, and the checks of their single uses."""
