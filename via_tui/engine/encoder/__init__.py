"""The sentence encoder and its files."""
