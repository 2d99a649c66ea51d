"""Timed papers: mock exams, and the pages on which any timed quiz is sat."""
