"""An app's exception, as a fault of the page."""

from __future__ import annotations

import traceback

from ...errors import ScriptError


class AppError(ScriptError):
    """The app raised an exception, which is this error's `__cause__`. The page got the app's error reply."""

    @classmethod
    def of(cls, error: BaseException, occasion: str) -> AppError:
        frames = traceback.extract_tb(error.__traceback__)
        own = [f for f in frames if "site-packages" not in f.filename and "browser_tester" not in f.filename]
        details = "".join(
            ["Traceback (most recent call last):\n", *traceback.format_list(own or frames[-3:])]
        )
        fault = cls(f"the app raised {type(error).__name__} {occasion}: {error}", details=details.rstrip())
        fault.__cause__ = error
        return fault
