"""One module for each family of HTML elements."""
