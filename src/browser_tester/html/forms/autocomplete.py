"""https://html.spec.whatwg.org/#autofill-processing-model"""

from __future__ import annotations

from ...dom.element import Element
from ...dom.infra import ascii_lower, collapse_whitespace
from ..reflection import ReflectedString

_FIELDS = frozenset(
    """name honorific-prefix given-name additional-name family-name honorific-suffix nickname
    organization-title username new-password current-password one-time-code organization street-address
    address-line1 address-line2 address-line3 address-level4 address-level3 address-level2 address-level1
    country country-name postal-code cc-name cc-given-name cc-additional-name cc-family-name cc-number cc-exp
    cc-exp-month cc-exp-year cc-csc cc-type transaction-currency transaction-amount language bday bday-day
    bday-month bday-year sex url photo""".split()
)
_CONTACT_FIELDS = frozenset(
    """tel tel-country-code tel-national tel-area-code tel-local tel-local-prefix tel-local-suffix
    tel-extension email impp""".split()
)
_CONTACT_KINDS = ("home", "work", "mobile", "fax", "pager")


class ReflectedAutocomplete(ReflectedString):
    """The attribute's tokens if they are a valid hint, and else the empty string."""

    def get(self, instance: Element) -> str:
        hint = collapse_whitespace(ascii_lower(instance.attrs.get("autocomplete", "")))
        if hint in ("on", "off"):
            return "" if ascii_lower(instance.attrs.get("type", "")) == "hidden" else hint
        rest = hint.removesuffix(" webauthn").split(" ")
        field = rest.pop()
        if field in _CONTACT_FIELDS and rest and rest[-1] in _CONTACT_KINDS:
            rest.pop()
        if rest and rest[-1] in ("shipping", "billing"):
            rest.pop()
        if rest and rest[-1].startswith("section-"):
            rest.pop()
        is_known = field in _FIELDS or field in _CONTACT_FIELDS or hint == "webauthn"
        return hint if is_known and not rest else ""
