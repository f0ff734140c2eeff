"""The pane for writing rules. `figures` imports no Qt, so that the command line can share it."""
