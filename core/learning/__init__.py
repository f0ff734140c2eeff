"""Adapting to corrections, and choosing what to read next."""
