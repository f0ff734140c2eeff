"""What the lattice engines share: vocabulary, n-grams, HMMs and the search for the best path."""
