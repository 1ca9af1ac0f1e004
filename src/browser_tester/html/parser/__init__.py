"""HTML parsing. html5lib makes a list of edits, which is cached and then played on a real document.

Playing the edits in order lets a script see only the markup before it.
"""

from .player import parse_document, parse_fragment

__all__ = ["parse_document", "parse_fragment"]
