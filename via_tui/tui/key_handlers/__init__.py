"""What the shortcuts do. Most find a command's argument, or ask for it."""
