"""What the parser writes down, and the player carries out.

An edit is a tuple that starts with its kind. The root is node 0, and each `ELEMENT` takes the next number.
`before` is the number of a table that the new node goes in front of, or `None` to append.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple

Edit = tuple[Any, ...]
# Called now and then in long work, which it ends by raising when the page's time is up.
Check = Callable[[], None]

ELEMENT = 0  # parent (`None` leaves it loose), before, namespace, name, attributes, position, form
TEXT = 1  # parent, before, data
COMMENT = 2  # parent, data, and the target if it is a processing instruction
DOCTYPE = 3  # name, public id, system id
MODE = 4  # the document's mode
MOVE = 5  # node, parent (`None` removes it), before
REPARENT = 6  # node, the node that takes all its children
ATTRIBUTES = 7  # node, attributes to add where it lacks them
SCRIPT = 8  # node, the position of its text, how many characters of input follow its end tag
OPTION_ENDED = 9  # node; only in markup that has a `<selectedcontent>`


class Context(NamedTuple):
    """All that the parsing of a fragment depends on, of the element that it is for."""

    namespace: str | None
    name: str
    # The attribute that makes an `<annotation-xml>` hold HTML.
    encoding: str = ""
    is_in_form: bool = False
    is_quirky: bool = False


class MarkupError(NamedTuple):
    """A parse error, from which the parser recovered. `code` is html5lib's name for it."""

    line: int
    column: int
    code: str
    message: str
