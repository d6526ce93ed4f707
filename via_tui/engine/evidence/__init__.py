"""What the text shows of any words: passages, collocates, keyness and dispersion."""
