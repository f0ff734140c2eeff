"""Searching a project, and making one correction everywhere."""
