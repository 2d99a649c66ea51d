"""Instructors write problems and store tables."""
