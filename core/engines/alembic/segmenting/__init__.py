"""The look-ahead segmenters, and the merging of numerals and names that they share."""
