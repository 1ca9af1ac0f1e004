"""What each element may contain: https://html.spec.whatwg.org/#content-models"""

from .classification import (
    content_model_category_to_tag_names,
    get_content_model,
    get_selectors_by_content_model_category,
    is_nothing_content_model,
    is_palpable_element,
    is_void_element,
    may_be_focusable,
)
from .spec import ContentModel, Spec
from .standard import HTML_SPEC
from .validation import validate
from .violations import RULES, Violation

__all__ = [
    "HTML_SPEC",
    "RULES",
    "ContentModel",
    "Spec",
    "Violation",
    "content_model_category_to_tag_names",
    "get_content_model",
    "get_selectors_by_content_model_category",
    "is_nothing_content_model",
    "is_palpable_element",
    "is_void_element",
    "may_be_focusable",
    "validate",
]
