"""Drafting a theme from its keys: its words, what is left out, and the senses of their uses."""
