"""The Style view."""
