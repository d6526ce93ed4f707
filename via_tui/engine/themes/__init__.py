"""Themes: drafting their words, setting aside the uses in another sense, and counting the rest."""
