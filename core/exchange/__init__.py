"""Moving documents between files and projects."""
