"""Lets a class extend any HTML element's interface: https://html.spec.whatwg.org/#htmlconstructor"""

from __future__ import annotations

from typing import Any

from ...dom.element import ELEMENT_CLASSES, Element
from ...dom.infra import HTML_NS
from ...script.idl import Current, constructor
from ...script.values import JsObject, JsTypeError
from ..element import HTMLElement
from ..window import Window
from .registry import CustomElementRegistry


@constructor
def _construct(cls: type, window: Current[Window], *, new_target: JsObject) -> Element:
    registry = window.service(CustomElementRegistry)
    definition = registry.by_constructor.get(new_target)
    if definition is None or new_target is window.realm.from_js(
        window.realm.use("interfaceObject", cls.__name__)
    ):
        raise JsTypeError("Illegal constructor: pass the class to customElements.define first.")
    wanted = HTMLElement if definition.is_autonomous else ELEMENT_CLASSES[HTML_NS, definition.local_name]
    if cls.__name__ != wanted.idl.name:
        raise JsTypeError(
            f"Illegal constructor: the class of {definition.name} must extend {wanted.idl.name}."
        )
    return registry.new_instance(definition)


def _add_constructor(cls: Any) -> None:
    members = (getattr(member, "__func__", member) for member in vars(cls).values())
    is_partial = cls.__name__.startswith("_")
    if not is_partial and not any(getattr(member, "idl_role", None) == "constructor" for member in members):
        cls.construct_custom = classmethod(_construct)
    for subclass in cls.__subclasses__():
        _add_constructor(subclass)


_add_constructor(HTMLElement)
HTMLElement.__init_subclass__ = classmethod(_add_constructor)  # type: ignore[assignment,method-assign]
