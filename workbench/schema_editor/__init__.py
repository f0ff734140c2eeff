"""The dialog in which a project's labels are edited."""
