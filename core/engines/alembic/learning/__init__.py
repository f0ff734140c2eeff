"""Error-driven learning of rules for names, parts of speech and words."""
