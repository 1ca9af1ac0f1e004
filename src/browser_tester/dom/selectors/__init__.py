"""https://drafts.csswg.org/selectors-4/"""

from .matching import PSEUDO_CLASSES
from .selector import Selector, compile_selector, selector_for_script

__all__ = ["PSEUDO_CLASSES", "Selector", "compile_selector", "selector_for_script"]
