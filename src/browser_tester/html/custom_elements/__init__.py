"""https://html.spec.whatwg.org/#custom-elements"""
