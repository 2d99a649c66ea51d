"""Scores over time, mastery, and what to practise next. Every figure is read from the answers."""
