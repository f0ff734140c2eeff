"""The windows: the one that welcomes, and the one that holds a project."""
