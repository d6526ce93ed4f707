"""Groups of documents, the observations within them, and how their themes differ."""
