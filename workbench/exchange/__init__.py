"""The dialogs that import files into a project and export a set from it."""
