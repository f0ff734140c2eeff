"""The project's word lists: its dictionary, and the lists that rules and segmenters consult."""
