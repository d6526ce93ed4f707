"""A text's words matched to a thesaurus: counts, keys and trees."""
