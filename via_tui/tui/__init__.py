"""The screen. It shows an Analysis and sends it commands."""

import os

# Textual reads this when it is imported. At its usual 60, a key waits up to 17 ms for each frame that it causes.
os.environ.setdefault("TEXTUAL_FPS", "240")
