"""The default engine: linear-chain conditional random fields for words, POS and names."""
