"""Chooses a page's next step from the controls that it shows, the same way on every run."""

import json
import random
from pathlib import Path

CONTROLS = Path(__file__).with_name("controls.js").read_text("utf-8")

# Fields come first, so that the buttons have something to work on.
_PLAN = "field field field button time button field key button button button time".split()
_VALUES = {
    "number": ["7", "12", "42", "150"],
    "email": ["taro@example.com"],
    "url": ["https://example.com/a?b=1"],
    "tel": ["0312345678"],
    "password": ["Secret#123"],
    "date": ["1990-05-17", "2024-12-24"],
    "time": ["13:45"],
    "datetime-local": ["2024-12-24T13:45"],
    "month": ["2024-12"],
    "week": ["2024-W20"],
    "color": ["#3366cc"],
}
_TEXTS = ["Hello world", "42", "buy milk", "a", '{"a": [1, 2]}', "3.5"]
_TYPED = {"text", "search", "textarea", "editable", "number", "email", "url", "tel", "password"}
_KEYS = ["Enter", "Enter", "Tab", "ArrowRight", "ArrowDown", "Escape", "a", "Space", "Backspace"]


class Driver:
    def __init__(self, seed):
        self._random = random.Random(seed)
        self._used = set()

    def steps(self, evaluate):
        """Yields `[name, *arguments]`. `evaluate(source)` runs a script on the page as it is by then."""
        for wanted in _PLAN:
            if wanted == "time":
                yield ["advance_time", self._random.choice([300, 1000, 2100])]
            elif wanted == "key":
                yield ["user.press", self._random.choice(_KEYS)]
            elif step := self._use_one(json.loads(evaluate(CONTROLS)), wanted):
                yield step

    def _use_one(self, controls, wanted):
        controls = [
            one for one in controls if one[1] != "file" and (one[2]["options"] or "select" not in one[1])
        ]
        fitting = [one for one in controls if (one[1] == "button") == (wanted == "button")]
        fresh = [one for one in fitting if one[0] not in self._used]
        if not fresh and wanted == "field" and controls:
            return self._use_one(controls, "button") if len(fitting) < len(controls) else None
        if not (candidates := fresh or fitting or controls):
            return None
        selector, kind, details = self._random.choice(candidates[:3] if wanted == "field" else candidates)
        self._used.add(selector)
        return self._use(selector, kind, details)

    def _use(self, selector, kind, details):
        choose, as_person = self._random.choice, self._random.random() < 0.5
        if kind in ("button", "checkbox", "radio"):
            return ["user.click" if as_person else "click", selector]
        if kind.startswith("select"):
            return ["user.select" if as_person else "set_select_value", selector, choose(details["options"])]
        if kind == "range":
            return ["type_text", selector, details["max"] or "100"]
        text = choose(_VALUES.get("email" if kind == "text" and "mail" in details["hint"] else kind, _TEXTS))
        if kind == "editable" or (as_person and kind in _TYPED):
            return [choose(["user.type", "user.fill"]), selector, text]
        return ["user.fill" if as_person else "type_text", selector, text]
