"""The sources of a REFI-QDA project as the sections of a text, and the other way round."""
