"""Dictionaries in no tool's format: tables and lists as their authors publish them, whose layout must be guessed."""
