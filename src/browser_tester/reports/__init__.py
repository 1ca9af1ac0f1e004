"""The results of a run as a file: HTML for a person, JUnit XML and JSON for a program."""
