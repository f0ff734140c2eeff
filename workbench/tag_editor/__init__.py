"""The side panel: labels to give, and all about the tag, word and sentence at the caret."""
