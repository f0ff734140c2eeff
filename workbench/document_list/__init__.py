"""The project's documents, and how far each has got."""
