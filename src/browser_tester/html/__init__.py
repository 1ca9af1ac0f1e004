"""https://html.spec.whatwg.org/: the parser, the window, elements, forms and their default actions."""
