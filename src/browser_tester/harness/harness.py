"""The class that users hold."""

from .actions import Actions
from .assertions import Assertions
from .clipboard import Clipboard
from .clock import Clock
from .content import Content
from .dialogs import Dialogs
from .evaluation import Evaluation
from .loading import Loading
from .navigation import Navigation
from .network import NetworkMocks
from .rendering import Rendering
from .tracing import Tracing
from .user import UserActions


class Harness(
    Actions,
    Assertions,
    Clipboard,
    Clock,
    Content,
    Dialogs,
    Evaluation,
    Navigation,
    NetworkMocks,
    Loading,
    Rendering,
    Tracing,
    UserActions,
):
    """A web page in this process: load it, act on it, move its clock and check it."""
