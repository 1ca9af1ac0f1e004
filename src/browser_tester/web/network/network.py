"""Finds the answer to a request: a mock, or else a file under `root`."""

from __future__ import annotations

from pathlib import Path

import ada_url

from ...dom.environment import Environment
from .messages import HttpReply, HttpRequest, NetworkError
from .root_folder import find_file


class Network:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self.environment = environment
        root = environment.options.root
        # The folder that is served, and the origin that it is served at. Loading a page sets them.
        self.root = None if root is None else Path(root)
        self.origin = "null"

    def send(self, request: HttpRequest) -> HttpReply:
        """Raises `NetworkError` if nothing answers."""
        url = ada_url.URL(request.url)
        if self.root and url.origin == self.origin != "null" and (file := find_file(self.root, url.pathname)):
            return HttpReply(request.url, body=file.read_bytes())
        raise NetworkError(f"nothing answers {request.method} {request.url}")
