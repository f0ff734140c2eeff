"""What the lexicon-driven engines share: word matching, n-grams, HMMs and lattice search."""
