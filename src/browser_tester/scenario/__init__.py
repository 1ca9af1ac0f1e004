"""Finds fixtures, reads their steps files, and runs each scenario against its baseline."""
