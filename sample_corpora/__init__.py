"""Small corpora written for Judou, with model-labelled keys."""
