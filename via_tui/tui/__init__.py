"""The screen. It shows an Analysis and sends it commands."""
