"""Work that goes on while the analyst does: judging uses, finding themes, and reading the passages."""
