"""Edits that a person makes, by typing or through the clipboard, with their events."""
