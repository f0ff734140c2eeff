"""Using an outside tagger or a pipeline file from the window."""
