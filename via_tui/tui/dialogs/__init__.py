"""Windows that open over a view."""
