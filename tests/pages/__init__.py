"""Drives pages that others wrote, here and in Chromium."""
