"""The analysis in progress: opening it, changing it, undoing that, and keeping it in a .via file."""
