"""Variants, answers and the one grading service; and the pages for practising."""
