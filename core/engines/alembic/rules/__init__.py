"""The rule language: its syntax, and running rules over words and phrases."""
