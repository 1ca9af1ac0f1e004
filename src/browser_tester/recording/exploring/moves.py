"""What a person could do next on a page."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from ...css.visibility import is_visible
from ...dom.element import Element
from ...dom.tree import descendant_elements
from ...html.aria import explicit_role
from ...html.focus import flat_ancestors, focusable_area, is_editing_host, is_inert
from ...html.forms.input import HTMLInputElement
from ...html.forms.select import HTMLSelectElement
from ...page.input.pointer import is_disabled_control
from ..listeners import Hearing
from ..naming import noun_for, words_of
from ..selectors import parent_of, stable_classes
from . import values
from .vocabulary import KEY_EVENTS

PRESS_EVENTS = frozenset("click mousedown mouseup pointerdown pointerup".split())
HOVER_EVENTS = frozenset("mouseenter mouseover mousemove pointerenter pointerover".split())
LEAVE_EVENTS = frozenset("mouseleave mouseout pointerleave pointerout".split())
_BLUR_EVENTS = frozenset("blur focusout change".split())
_CLICKED_ROLES = frozenset(
    "button checkbox link menuitem menuitemcheckbox menuitemradio option radio switch tab treeitem".split()
)
_BUTTON_TYPES = ("button", "submit", "reset", "image")
# Of controls that are built alike, and of those that read alike too, such as the rows of a table.
_MOST_SIMILAR, _MOST_IDENTICAL = 20, 3
_MOST_GUESSES = 12
_MOST_OPTIONS = 5

# How much later a move is tried than the obvious ones.
LIKELY, POSSIBLE, UNLIKELY = 0, 1, 2


class Act(NamedTuple):
    """A step in which each element stands for its selector, which is written when the step is taken."""

    name: str
    arguments: tuple[Any, ...] = ()


class Place(NamedTuple):
    """An element, by its position among all. It is the same on each replay."""

    position: int


class Move(NamedTuple):
    # Equal for the same thing done to the same control, in whatever state.
    key: str
    phrase: str
    acts: Sequence[Act]
    rank: int = LIKELY


class Planner:
    def __init__(self, hearing: Hearing, vocabulary: values.Vocabulary, keys: Sequence[str]) -> None:
        self._hearing = hearing
        self._vocabulary = vocabulary
        self._keys = keys
        self._places = {element: Place(index) for index, element in enumerate(hearing.elements)}
        self._is_usable = cache(is_usable)
        self._noun = cache(noun_for)
        self._good_values = cache(lambda field: values.good_values(field, vocabulary))
        self._listed_text = " ".join(e.text_content for e in hearing.elements if e.is_html("li", "td"))
        self._fields = [e for e in hearing.elements if kind_of(e) in ("text", "choice", "select", "file")]

    def moves(self) -> Iterator[Move]:
        similar: Counter[str] = Counter()
        guesses = 0
        buttons: dict[str, list[Element]] = {}
        for element in self._hearing.elements:
            kind, is_guess = kind_of(element), False
            if not (kind or self._hearing.at(element)):
                is_guess = guesses < _MOST_GUESSES and _may_be_delegated_to(element)
                if not is_guess:
                    continue
            shape = _shape(element)
            identity = shape if is_guess else f"{shape} {_wording(element)}"
            most = 1 if is_guess else _MOST_IDENTICAL
            if kind == "button":
                buttons.setdefault(identity, []).append(element)
            if similar[shape] >= _MOST_SIMILAR or similar[f"={identity}"] >= most:
                continue
            if self._is_usable(element):
                found = [*self._uses(element, kind), *self._gestures(element, kind, is_guess)]
            else:
                found = list(self._after_hovering(element, kind))
            repeat = similar[f"={identity}"]
            yield from (m._replace(key=f"{identity} {m.key}", rank=m.rank + bool(repeat)) for m in found)
            if found:
                similar.update((shape, f"={identity}"))
                guesses += is_guess
        for identity, alike in buttons.items():
            # Such as each row's Remove, which leads to the empty list.
            if 1 < len(alike) <= _MOST_OPTIONS and all(map(self._is_usable, alike)):
                words = "-".join(words_of(alike[0].text_content)[:2]) or self._noun(alike[0])
                acts = [self._act("user.click", button) for button in alike[::-1]]
                yield Move(f"{identity} all", f"clicks-each-{words}", acts, POSSIBLE)
        if any(self._hearing.at(root).intersection(KEY_EVENTS) for root in self._page_wide_targets()):
            for key in self._keys:
                yield Move(key, _pressing(key), [Act("user.press", (key,))], POSSIBLE)

    def _page_wide_targets(self) -> list[Any]:
        return [*self._hearing.roots, *islice((e for e in self._hearing.elements if e.is_html("body")), 1)]

    def _act(self, name: str, element: Element, *arguments: object) -> Act:
        return Act(name, (self._places[element], *arguments))

    def _uses(self, element: Element, kind: str | None) -> Iterator[Move]:
        noun = self._noun(element)
        if kind == "text":
            yield from self._entries(element)
        elif kind == "choice" and isinstance(element, HTMLInputElement):
            if not element.checked:
                verb = "chooses" if element.type == "radio" else "checks"
                yield Move("check", f"{verb}-{noun}", [self._act("user.check", element)])
            elif element.type == "checkbox":
                yield Move("uncheck", f"unchecks-{noun}", [self._act("user.check", element, False)])
        elif kind == "select":
            for option in _other_options(element)[:_MOST_OPTIONS]:
                act = self._act("user.select", element, _option_name(option))
                yield Move(_option_name(option), f"selects-{self._noun(option)}", [act])
        elif kind == "file":
            yield Move(
                "upload", f"uploads-{noun}", [self._act("user.upload", element, values.file_for(element))]
            )
        elif kind == "button" or (kind == "link" and self._is_worth_following(element)):
            yield from self._clicks(element)

    def _is_worth_following(self, link: Element) -> bool:
        return link.attrs["href"].startswith(("#", "javascript:")) or bool(
            self._hearing.along(link) & PRESS_EVENTS
        )

    def _entries(self, field: Element) -> Iterator[Move]:
        """Each value alone, then with each way of ending an entry that the page listens for."""
        heard, noun, now = self._hearing.along(field), self._noun(field), _value_of(field)
        takes_keys = not isinstance(field, HTMLInputElement) or field.is_text_field
        endings: list[tuple[str, list[Act]]] = [("types-{}", [])]
        form = getattr(field, "form", None)
        enter_acts = form.default_button is None if form else "change" in heard
        if takes_keys and ((enter_acts and field.is_html("input")) or heard.intersection(KEY_EVENTS)):
            endings.append(("enters-{}", [Act("user.press", ("Enter",))]))
        if takes_keys and heard & _BLUR_EVENTS:
            endings.append(("types-{}-and-leaves", [Act("user.tab")]))
        for value in self._values_for(field):
            is_typed = takes_keys and not now and len(value.text) <= 20 and heard & {"input", *KEY_EVENTS}
            entry = self._act("user.type" if is_typed else "user.fill", field, value.text)
            entry, quality = (
                (entry, value.quality) if value.text else (self._act("user.clear", field), "empty")
            )
            for wording, acts in endings:
                phrase = wording.format(f"{quality}-{noun}" if quality else noun).replace(
                    "types-empty", "clears"
                )
                yield Move(wording + quality, phrase, [entry, *acts], POSSIBLE if quality else LIKELY)

    def _values_for(self, field: Element) -> list[values.Value]:
        now, good = _value_of(field), self._good_values(field)
        # After an entry has been taken, as by a list, the next should not be the same.
        fresh = sorted((text for text in good if text != now), key=self._listed_text.count)
        found = [*map(values.Value, fresh[:1]), *values.other_values(field, self._vocabulary)]
        can_be_empty = getattr(field, "type", "") not in ("range", "color")
        return [v for v in found if v.text and v.text != now] + [values.Value("")] * bool(
            now and can_be_empty
        )

    def _clicks(self, button: Element) -> Iterator[Move]:
        """As the fields are now, then with them complete, all changed, and each wrong in turn."""
        click, fields = self._act("user.click", button), self._fields_for(button)
        texts = [field for field in fields if kind_of(field) == "text"]
        is_submit = bool(
            fields and getattr(button, "is_submit_button", False) and getattr(button, "form", None)
        )
        plain = f"clicks-{self._noun(button)}"
        is_only = sum(element.is_html("form") for element in self._hearing.elements) == 1
        verb = ("submits" if is_only else f"submits-{self._noun(button)}") if is_submit else f"{plain}-with"
        is_empty = is_submit and texts and not any(map(_value_of, texts))
        yield Move("click", f"{verb}-empty" if is_empty else plain, [click])
        rank = LIKELY if is_submit else POSSIBLE
        usual, changed = self._filling(fields, False), self._filling(fields, True)
        if usual:
            yield Move("fill", f"{verb}-valid-values", [*usual, click], rank)
        if changed and changed != usual and (is_submit or len(fields) > 1):
            yield Move("change", f"{verb}-other-values", [*changed, click], rank + bool(usual))
        if not (is_submit or len(texts) == 1):
            return
        wrong = [(field, text) for field in texts if (text := values.wrong_value(field))]
        if len(wrong) > 1:
            entries = [self._act("user.fill", field, text) for field, text in wrong]
            yield Move("invalid", f"{verb}-invalid-values", [*entries, click], rank)
        for field in texts[:_MOST_GUESSES]:
            rest = [act for act in usual if act.arguments[0] != self._places[field]]
            for value in values.other_values(field, self._vocabulary):
                words = f"{value.quality}-{self._noun(field)}"
                acts = [*rest, self._act("user.fill", field, value.text), click]
                is_the_invalid_one = value.quality == "invalid" and len(wrong) == 1
                yield Move(words, f"{verb}-{words}", acts, rank + (not is_the_invalid_one))

    def _fields_for(self, button: Element) -> list[Element]:
        """Those of the form that it sends, or else the nearest that have no form, if one is still empty."""
        form, kind = getattr(button, "form", None), getattr(button, "type", "")
        if button.is_html("a", "summary") or kind == "reset":
            return []
        fields = [f for f in self._fields if getattr(f, "form", None) is form][: 3 * _MOST_SIMILAR]
        if form is not None:
            sender = form.default_button
            is_sender = kind != "button" or sender is None or not self._is_usable(sender)
            return list(filter(self._is_usable, fields)) if is_sender else []
        # A button before the fields is more likely to show them than to use them.
        fields = [field for field in fields if self._places[field] < self._places[button]]
        if empty := [field for field in fields if kind_of(field) == "text" and not _value_of(field)]:
            for above in islice(flat_ancestors(button), 1, 4):
                near = [f for f in fields if above in islice(flat_ancestors(f), 6) and self._is_usable(f)]
                if near:
                    return near if any(field in empty for field in near) else []
        return []

    def _filling(self, fields: Sequence[Element], changes_all: bool) -> list[Act]:
        """What the fields need to be complete, or else another value for each."""
        acts: list[Act] = []
        groups = set()
        for field in fields:
            kind, is_needed = kind_of(field), field.matches(":invalid")
            if kind == "text" and "readonly" not in field.attrs:
                if changes_all or is_needed or not _value_of(field):
                    good = self._good_values(field)[:: -1 if changes_all else 1]
                    # Two numbers or dates should differ, but a repeated password must not.
                    is_second = _has_scale(field) and any(act.arguments[1:] == (good[0],) for act in acts)
                    text = good[-is_second]
                    acts.append(self._act("user.fill", field, text))
            elif kind == "select" and (changes_all or not _value_of(field)):
                options = [option for option in _other_options(field) if _value_of(option)]
                acts += (self._act("user.select", field, _option_name(o)) for o in options[-changes_all:][:1])
            elif kind == "file" and (changes_all or is_needed):
                acts.append(self._act("user.upload", field, values.file_for(field)))
            elif isinstance(field, HTMLInputElement) and kind == "choice" and (changes_all or is_needed):
                group = field.attrs.get("name") if field.type == "radio" else field
                if not (field.checked or group in groups):
                    groups.add(group)
                    acts.append(self._act("user.check", field))
                elif field.type == "checkbox" and "required" not in field.attrs:
                    acts.append(self._act("user.check", field, False))
        return acts

    def _gestures(self, element: Element, kind: str | None, is_guess: bool) -> Iterator[Move]:
        """What only a listener gives a meaning to."""
        if element.is_html("html", "body", "form"):
            return
        noun, own = self._noun(element), self._hearing.at(element)
        heard = self._hearing.along(element) if is_guess else own
        rank = UNLIKELY if is_guess else POSSIBLE if element.first_element_child else LIKELY
        # The listener of a container is for the controls in it, on which a real click might land.
        is_container = len(list(islice(filter(is_clickable, descendant_elements(element)), 3))) == 3
        if (
            heard & PRESS_EVENTS
            and not is_container
            and kind not in ("button", "link", "choice", "file", "select")
        ):
            yield Move("click", f"clicks-{noun}", [self._act("user.click", element)], rank)
        if "dblclick" in heard:
            yield Move(
                "dblclick",
                f"double-clicks-{noun}",
                [self._act("user.double_click", element)],
                rank - is_guess,
            )
        if own & (HOVER_EVENTS | LEAVE_EVENTS):
            hover = self._act("user.hover", element)
            yield Move("hover", f"hovers-over-{noun}", [hover], POSSIBLE)
            if own & LEAVE_EVENTS:
                yield Move(
                    "unhover",
                    f"hovers-over-and-leaves-{noun}",
                    [hover, Act("user.hover", ("html",))],
                    POSSIBLE,
                )
        if "contextmenu" in own:
            yield Move(
                "menu", f"opens-menu-of-{noun}", [self._act("dispatch", element, "contextmenu")], POSSIBLE
            )
        if "copy" in own:
            yield Move("copy", f"copies-{noun}", [self._act("copy", element)], POSSIBLE)
        if "paste" in own:
            acts = [Act("set_clipboard_text", ("Hello",)), self._act("paste", element)]
            yield Move("paste", f"pastes-into-{noun}", acts, POSSIBLE)
        if element.attrs.get("draggable") == "true":
            yield from self._drags(element)
        if focusable_area(element) is element and not is_guess:
            yield from self._keys_on(element, kind)

    def _keys_on(self, element: Element, kind: str | None) -> Iterator[Move]:
        noun, own = self._noun(element), self._hearing.at(element)
        has_focus = element.node_document.focused is element
        focus = [] if has_focus else [self._act("focus", element)]
        if focus and own & {"focus", "focusin", "blur", "focusout"}:
            yield Move("focus", f"visits-{noun}", [*focus, Act("user.tab")], POSSIBLE)
        near = (above for above in flat_ancestors(element) if not above.is_html("body", "html"))
        if any(self._hearing.at(above).intersection(KEY_EVENTS) for above in near):
            is_plain = kind in ("button", "link", "choice") and not explicit_role(element)
            rank = LIKELY if has_focus and not is_plain else UNLIKELY if is_plain else POSSIBLE
            for key in self._keys:
                if not (is_plain and key in ("Enter", "Space")):
                    yield Move(key, f"{_pressing(key)}-in-{noun}", [*focus, Act("user.press", (key,))], rank)

    def _drags(self, source: Element) -> Iterator[Move]:
        def takes_drops(target: Element) -> bool:
            is_peer = target.attrs.get("draggable") == "true"
            return "drop" in (self._hearing.along(target) if is_peer else self._hearing.at(target))

        own = set(flat_ancestors(source))
        targets = (
            e for e in self._hearing.elements if e not in own and takes_drops(e) and self._is_usable(e)
        )
        for target in islice(targets, 2):
            words = f"drags-{self._noun(source)}-to-{self._noun(target)}"
            yield Move(
                f"drag {_shape(target)}", words, [self._act("user.drag", source, self._places[target])]
            )

    def _after_hovering(self, element: Element, kind: str | None) -> Iterator[Move]:
        """A style sheet may show a row's buttons only under the pointer."""
        parent = parent_of(element)
        is_styled_away = (
            "hidden" not in element.attrs and "style" not in element.attrs and not is_visible(element)
        )
        if kind == "button" and is_styled_away and parent in self._places and self._is_usable(parent):
            acts = [self._act("user.hover", parent), self._act("user.click", element)]
            yield Move("click", f"clicks-{self._noun(element)}", acts)
        elif kind == "file" and not is_disabled_control(element):
            yield from self._uses(element, kind)
        elif isinstance(element, HTMLInputElement) and kind == "choice" and not is_disabled_control(element):
            labels: Any = element.labels or ()
            for label in islice(filter(self._is_usable, labels), 1):
                yield Move("label", f"toggles-{self._noun(element)}", [self._act("user.click", label)])


def is_usable(element: Element) -> bool:
    return is_visible(element) and not (is_disabled_control(element) or is_inert(element))


def is_clickable(element: Element) -> bool:
    return kind_of(element) in ("button", "link", "choice")


def kind_of(element: Element) -> str | None:
    if isinstance(element, HTMLInputElement):
        if element.kind.mode == "value":
            return None if "readonly" in element.attrs else "text"
        kinds = {"checkbox": "choice", "radio": "choice", "file": "file", "hidden": None}
        return kinds.get(element.type, "button")
    if element.is_html("textarea") or is_editing_host(element):
        return None if "readonly" in element.attrs else "text"
    if element.is_html("select"):
        return "select"
    if element.is_html("button", "summary") or (
        "role" in element.attrs and explicit_role(element) in _CLICKED_ROLES
    ):
        return "button"
    return "link" if element.is_html("a", "area") and "href" in element.attrs else None


def _may_be_delegated_to(element: Element) -> bool:
    """Whether a listener further up might be meant for this element."""
    if element.is_html("option", "script", "style", "title", "meta", "link", "template", "br"):
        return False
    if any(kind_of(above) for above in islice(flat_ancestors(element), 1, 4)):
        return False
    if element.is_html("label"):
        return getattr(element, "control", None) is None and bool(element.text_content.strip())
    is_marked = any(key.startswith("data-") and not key.startswith("data-v-") for key in element.attrs)
    is_item = element.is_html("li", "td", "th", "img") or "draggable" in element.attrs
    return is_marked or is_item or (element.first_element_child is None and "class" in element.attrs)


def _shape(element: Element) -> str:
    own = ".".join([element.local_name, *stable_classes(element)[:1], element.attrs.get("type", "")])
    return " < ".join([own, *(above.local_name for above in islice(flat_ancestors(element), 1, 4))])


def _wording(element: Element) -> str:
    attrs = element.attrs
    text = " ".join(element.text_content.split())[:30] if is_clickable(element) else ""
    words = [
        attrs.get(name, "") for name in ("id", "name", "title" if is_clickable(element) else "placeholder")
    ]
    if attrs.get("type") in ("radio", *_BUTTON_TYPES):
        text += attrs.get("value", "")
    if not (text or any(words)):
        words.append(attrs.get("aria-label", "") if kind_of(element) != "choice" else "")
    # A digit alone is a key of a keypad, or a page's number.
    return text if text.isdigit() and len(text) == 1 else re.sub(r"\d+", "0", " ".join([*words, text]))


def _has_scale(field: Element) -> bool:
    return isinstance(field, HTMLInputElement) and field.kind.scale is not None


def _value_of(field: Element) -> str:
    return str(getattr(field, "value", field.text_content))


def _other_options(select: Element) -> list[Any]:
    assert isinstance(select, HTMLSelectElement)
    return [
        option for option in select.option_list.all() if not (option.selected or option.is_actually_disabled)
    ]


def _option_name(option: Any) -> str:
    return str(option.value or option.label)


def _pressing(key: str) -> str:
    return "presses-" + (
        re.sub(r"\W+", "-", re.sub("(?<=[a-z])(?=[A-Z])", "-", key)).strip("-").lower() or "key"
    )
