"""Taggers from outside Judou, as engines."""
