"""The Thesaurus view."""
