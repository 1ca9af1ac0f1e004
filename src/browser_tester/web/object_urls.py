"""https://w3c.github.io/FileAPI/#url"""

from __future__ import annotations

from ..dom.environment import Environment
from ..dom.urls import without_fragment
from .blob import Blob


class ObjectUrls:
    """A service of the environment. URLs are counted, not random, so that they can be in a snapshot."""

    def __init__(self, _environment: Environment) -> None:
        self.blobs: dict[str, Blob] = {}
        self._count = 0

    def add(self, blob: Blob, origin: str) -> str:
        self._count += 1
        url = f"blob:{origin}/00000000-0000-4000-8000-{self._count:012x}"
        self.blobs[url] = blob
        return url

    def revoke(self, url: str) -> None:
        self.blobs.pop(url, None)


def blob_for_url(environment: Environment, url: str) -> Blob | None:
    """The blob behind a `blob:` URL, unless it was revoked."""
    return environment.service(ObjectUrls).blobs.get(without_fragment(url))
