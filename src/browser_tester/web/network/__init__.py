"""Where a page's requests go. No socket is ever opened."""

from .messages import HttpReply, HttpRequest, NetworkError
from .network import Network

__all__ = ["HttpReply", "HttpRequest", "Network", "NetworkError"]
