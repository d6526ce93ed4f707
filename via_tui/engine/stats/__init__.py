"""Intervals, tests and measures of agreement, on arrays alone. docs/methods-figures.md has the formulas."""
