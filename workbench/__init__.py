"""The two front ends over `core`: the command line and the window."""
