"""Readers of mortality tables, as their publishers issue them."""
