"""HTML parsing. html5lib makes a list of edits, which is cached and then played on a real document.

Playing the edits in order lets a script see only the markup before it. The modules that import html5lib
start with an underscore, and are imported when there is something to parse.
"""

from .documents import DocumentParser, markup_errors, parse_document
from .edits import MarkupError
from .fragments import parse_fragment

__all__ = ["DocumentParser", "MarkupError", "markup_errors", "parse_document", "parse_fragment"]
