"""Checks the values of email and URL inputs, with Chromium's messages."""

from __future__ import annotations

import re

import ada_url

from ...dom.infra import WHITESPACE

_LOCAL_CHARACTERS = r"a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-"
_LABEL = "[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?"
_EMAIL = rf"[{_LOCAL_CHARACTERS}]+@{_LABEL}(?:\.{_LABEL})*"


def split_addresses(value: str) -> list[str]:
    return [address.strip(WHITESPACE) for address in value.split(",")]


def with_ascii_domain(address: str) -> str:
    """The address with an international domain in Punycode, if that makes it valid."""
    local, at, domain = address.partition("@")
    if domain.isascii():
        return address
    try:
        converted = local + at + ada_url.idna_to_ascii(domain).decode()
    except ValueError:
        return address
    return converted if re.fullmatch(_EMAIL, converted) else address


def url_mistake(value: str) -> str | None:
    # Chromium, unlike the standard, allows a space in a host.
    url = re.sub("://[^/?#]*", lambda host: host[0].replace(" ", "_"), value, count=1)
    is_valid = ada_url.check_url(url.encode(errors="replace").decode())
    return None if is_valid else "Please enter a URL."


def email_mistake(value: str, is_list: bool) -> str | None:
    for address in split_addresses(value) if is_list else [value]:
        if not re.fullmatch(_EMAIL, address):
            general = "a comma separated list of email addresses" if is_list else "an email address"
            return _explain(address) or f"Please enter {general}."
    return None


def _explain(address: str) -> str | None:
    local, at, domain = address.partition("@")
    if not address:
        return "Please enter a non-empty email address."
    if not at:
        return f"Please include an '@' in the email address. '{address}' is missing an '@'."
    if not local:
        return f"Please enter a part followed by '@'. '{address}' is incomplete."
    if not domain:
        return f"Please enter a part following '@'. '{address}' is incomplete."
    if symbol := re.search(f"[^{_LOCAL_CHARACTERS}]", local):
        return f"A part followed by '@' should not contain the symbol '{symbol[0]}'."
    if symbol := re.search("[^a-zA-Z0-9.-]", domain):
        return f"A part following '@' should not contain the symbol '{symbol[0]}'."
    if "" in domain.split("."):
        return f"'.' is used at a wrong position in '{domain}'."
    return None
