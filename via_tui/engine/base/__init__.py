"""Small tools that every layer uses: arrays, errors, messages, progress and result tables."""
