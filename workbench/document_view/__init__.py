"""The text with its tags, and every way of correcting them there."""
