"""Typed text -> number -> verdict."""
