"""VIA: find the themes of a text with a thesaurus."""
