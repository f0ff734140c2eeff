"""Small parts that every pane uses, so that all look and behave alike."""
