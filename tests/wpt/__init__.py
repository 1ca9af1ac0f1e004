"""Runs web-platform-tests here and in Chromium. Start with `python tests/wpt/run.py --help`."""
