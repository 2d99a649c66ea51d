"""The editor's form, which is a view of the problem file and never a second copy of it."""
