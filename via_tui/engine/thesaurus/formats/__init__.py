"""The file formats of a thesaurus. A new one is a module, and a line in the tables of `reading` and `writing`."""
