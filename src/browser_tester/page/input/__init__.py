"""A person's mouse and keyboard, with the events and default actions that Chromium gives them."""
