"""Forms to root groups."""
