"""Keeps a suite over the years: starts, lists, reviews, shrinks and prunes its fixtures."""
