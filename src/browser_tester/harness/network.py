"""Replies for the page's requests, and the requests that it made."""

from __future__ import annotations

from .queries import Queries


class NetworkMocks(Queries):
    pass
