"""The window's icons, drawn for Judou."""
