"""Every element's interface and reflected attributes, asked of Chromium and of this runtime."""

import json

import pytest

from browser_tester.discovery import load_web_platform
from browser_tester.dom.element import ELEMENT_CLASSES
from browser_tester.dom.infra import HTML_NS
from browser_tester.html.reflection import Reflected, ReflectedElement, ReflectedElements
from support import oracle

GLOBALS = """title lang dir inert accessKey enterKeyHint inputMode popover hidden translate spellcheck
draggable autocapitalize contentEditable autofocus nonce tabIndex elementTiming""".split()

# For each property: its default, what each assignment leaves, and what it makes of each attribute value.
ROUND_TRIPS = """
const values = ["", "x", "AUTO", "lazy", "none", "row", "until-found", "false", "use-credentials",
  "no-referrer", " 7px", "-1", 0, 5, 70000, 2 ** 31, true, false, null];
const shown = (value) => (typeof value === "object" && value ? `[${value}]` : value);
const results = {}, inert = document.implementation.createHTMLDocument();
for (const [tag, name] of %s) {
  const fresh = () => inert.createElement(tag);
  const row = (results[`${tag}.${name}`] = [shown(fresh()[name])]);
  let attribute = null;
  for (const value of values) {
    const element = fresh();
    row.push([value, thrown(() => { element[name] = value; }), shown(element[name]), element.outerHTML]);
    attribute ??= element.getAttributeNames()[0];
  }
  for (const value of attribute ? values : []) {
    const element = fresh();
    element.setAttribute(attribute, value);
    row.push([value, shown(element[name])]);
  }
}
return results;
"""


@pytest.fixture
def agree(chromium):
    load_web_platform()

    def compare(body):
        ours, theirs = (run(body, "<!doctype html>") for run in (oracle.run_here, chromium.run))
        assert ours
        assert {key: ours[key] for key in ours if ours[key] != theirs[key]} == {
            key: theirs[key] for key in ours if ours[key] != theirs[key]
        }

    return compare


def test_each_tag_has_the_interfaces_that_chromium_gives_it(agree):
    names = [
        *ELEMENT_CLASSES,
        *((HTML_NS, name) for name in "applet blink keygen x-y font-face nope".split()),
    ]
    names += [("http://www.w3.org/2000/svg", "nope"), ("http://www.w3.org/1998/Math/MathML", "mi")]
    agree(f"""return Object.fromEntries({json.dumps(names)}.map(([namespace, tag]) => {{
      const element = document.createElementNS(namespace, tag), chain = [element.tabIndex];
      for (let p = element; (p = Object.getPrototypeOf(p)); ) chain.push(p.constructor.name);
      return [`${{namespace}} ${{tag}}`, chain];
    }}))""")


def test_reflected_attributes_round_trip_as_in_chromium(agree):
    pairs = [("div", name) for name in GLOBALS]
    tags = {cls: tag for (namespace, tag), cls in ELEMENT_CLASSES.items() if namespace == HTML_NS}
    for cls, tag in tags.items():
        for base in cls.__mro__:
            for member in vars(base).values():
                is_plain = isinstance(member, Reflected) and not isinstance(
                    member, ReflectedElement | ReflectedElements
                )
                if is_plain and member.js_name:
                    pairs.append((tag, member.js_name))
    for start in range(0, len(pairs), 60):
        agree(ROUND_TRIPS % json.dumps(pairs[start : start + 60]))


def test_aria_properties_round_trip_as_in_chromium(agree):
    agree("""const names = Object.getOwnPropertyNames(Element.prototype).filter((name) => /^aria/.test(name));
      return Object.fromEntries(names.filter((name) => name !== "ariaNotify").map((name) => {
        const element = document.body.appendChild(document.createElement("p")), row = [element[name]];
        element[name] = name.endsWith("s") ? [document.body] : name.endsWith("Element") ? document.body : 3;
        row.push(String(element[name]), element.outerHTML);
        element[name] = null;
        return [name, [...row, element.outerHTML]];
      }))""")
