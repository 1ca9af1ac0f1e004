"""Tries what a page offers, and keeps the short scenarios that show what it does."""
