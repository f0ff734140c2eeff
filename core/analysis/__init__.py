"""Scores, errors and their causes."""
