"""The front end for Python. Its public names are those of `via_tui`."""
