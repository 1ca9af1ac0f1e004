"""`python -m browser_tester` is `bt`."""

from .cli import main

main()
