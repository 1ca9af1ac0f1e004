"""A submitted form leads to another document only where the test has provided one."""

from __future__ import annotations

from ..html.forms.submission import SUBMISSION_HANDLERS, FormSubmission
from ..web.network import HttpRequest
from .documents import absolute_url
from .navigation import Navigable
from .popups import Popups, effective_target, is_current_window


def _navigate(submission: FormSubmission) -> None:
    document = submission.form.node_document
    window, url = document.default_view, absolute_url(submission.url, document.base_url)
    if window is None or url is None:
        return
    navigable = window.environment.service(Navigable)
    request = HttpRequest(url, submission.method, referrer=document.address)
    if not is_current_window(window, target := effective_target(document, submission.target or None)):
        window.environment.service(Popups).open(url, target)
    elif url.startswith("javascript:") or navigable.has_prepared_answer(request):
        if body := submission.body():
            request = request._replace(body=body[0], headers=(("Content-Type", body[1]),))
        navigable.navigate(request)


SUBMISSION_HANDLERS.append(_navigate)
