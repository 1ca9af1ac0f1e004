"""A Django project and its one app."""
