"""Files that a page saves: https://html.spec.whatwg.org/#downloading-resources"""

from __future__ import annotations

from dataclasses import dataclass

from ..dom.environment import Environment
from ..web.payloads import describe_payload


@dataclass(frozen=True)
class DownloadArtifact:
    """A file that the page would have saved. The name and the type are `None` where it gave none."""

    filename: str | None
    mime_type: str | None
    bytes: bytes


class Downloads:
    """A service of the environment."""

    def __init__(self, environment: Environment) -> None:
        self._effects = environment.effects
        self.artifacts: list[DownloadArtifact] = []

    def save(self, filename: str | None, mime_type: str | None, data: bytes) -> None:
        self.artifacts.append(DownloadArtifact(filename or None, mime_type or None, data))
        self._effects.record("download", filename or "", type=mime_type or None, **describe_payload(data))
