"""Judou's engine and Python API."""
