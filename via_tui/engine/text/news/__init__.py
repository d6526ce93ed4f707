"""The exports of newspaper databases, which hold many articles in one file."""
