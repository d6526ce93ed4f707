"""Scoring passages for a theme, learning from answers, and choosing questions. It works on arrays, with numpy alone."""
