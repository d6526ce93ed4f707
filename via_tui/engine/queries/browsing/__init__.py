"""What the screen reads, a module for each subject. Each names the results that it hands out in its `__all__`."""
