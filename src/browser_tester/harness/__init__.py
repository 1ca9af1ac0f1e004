"""The public actions, mocks and assertions."""

from .harness import Harness

__all__ = ["Harness"]
