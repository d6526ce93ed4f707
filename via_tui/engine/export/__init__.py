"""Results as the bytes of files. Nothing is imported here, so that one writer does not bring in all the others."""
