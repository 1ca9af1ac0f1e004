"""Runs scenarios in real Chromium, through Playwright (the extra `browser`)."""
