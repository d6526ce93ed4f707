"""Finding a thesaurus's entries and phrases in a text, and counting them."""
