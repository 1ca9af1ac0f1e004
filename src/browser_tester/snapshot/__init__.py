"""Captures what each step did to a page, writes it as a baseline, and explains a difference from one."""
