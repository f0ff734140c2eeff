"""What can be told from a text without a model: characters, sentences, times and numbers."""
