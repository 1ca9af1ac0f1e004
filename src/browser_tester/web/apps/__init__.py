"""Answers a page's requests from a Python web app in this process."""
