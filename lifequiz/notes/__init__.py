"""Notes to learn from, and the formula sheet."""
