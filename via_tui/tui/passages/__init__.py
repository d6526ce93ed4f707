"""The Passages view: finding, teaching, reading and quoting."""
