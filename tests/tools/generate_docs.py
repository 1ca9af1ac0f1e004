"""Rewrites the tables in docs/ that derive from the code: python tests/tools/generate_docs.py

A table stands between the comments `<!-- generated: NAME -->` and `<!-- end -->`.
"""

import inspect
import json
import re
from collections import defaultdict
from pathlib import Path

from browser_tester import Harness
from browser_tester.harness.vocabulary import QUERIES, STEPS
from browser_tester.script.glue import GLUE
from browser_tester.script.idl import INTERFACES
from browser_tester.script.members import describe

DOCS = Path(__file__).resolve().parents[2] / "docs"
_GENERATED = re.compile(r"(<!-- generated: (\w+) -->\n).*?(<!-- end -->)", re.DOTALL)
_AREAS = {"dom": "DOM", "html": "HTML", "css": "CSS", "web": "Web APIs", "page": "Page", "script": "DOM"}


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def _methods(functions):
    rows = []
    for name, function in sorted(functions.items(), key=lambda item: item[1].__module__):
        signature = inspect.signature(function)
        signature = signature.replace(parameters=list(signature.parameters.values())[1:])
        text = re.sub(r"(: |-> )'([^']*)'", r"\1\2", str(signature)).removesuffix(" -> None")
        rows.append([f"`{name}{text}`", inspect.getdoc(function).partition("\n")[0]])
    return _table(["Method", "What it does"], rows)


def _members(name):
    description = json.loads(describe(name))
    names = [item for group in ("readonly", "writable", "seldom") for item in description[group][::2]]
    names += [special["name"] for special in description["special"]]
    names += [f"{item}()" for group in ("methods", "statics") for item in description[group][::3]]
    families = {"on*": r"on[a-z]+", "aria*": r"aria[A-Z]\w+"}
    shown = {next((k for k, v in families.items() if re.fullmatch(v, item)), item) for item in names}
    return " ".join(f"`{item}`" for item in sorted(shown, key=lambda item: (item.lower(), item)))


def _simplification(cls):
    paragraphs = inspect.cleandoc(vars(cls).get("__doc__") or "").split("\n\n")
    return " ".join(next((text for text in paragraphs if text.startswith("Simplified:")), "").split())


def _interfaces():
    areas = defaultdict(list)
    for name, idl in sorted(INTERFACES.items()):
        cells = " ".join(filter(None, [_members(name), _simplification(idl.cls)]))
        areas[_AREAS[idl.cls.__module__.split(".")[1]]].append([name, cells])
    scripted = sorted(name for glue in GLUE for name in glue.global_names)
    sections = [f"### {area}\n\n{_table(['Interface', 'Members'], areas[area])}" for area in sorted(areas)]
    return "\n".join(sections) + f"\nAlso: {', '.join(f'`{name}`' for name in scripted)}.\n"


def generated_pages():
    Harness().close()
    tables = {"steps": _methods(STEPS), "queries": _methods(QUERIES), "interfaces": _interfaces()}
    return {
        page: _GENERATED.sub(lambda match: match[1] + tables[match[2]] + match[3], page.read_text("utf-8"))
        for page in sorted(DOCS.glob("*.md"))
    }


if __name__ == "__main__":
    for page, text in generated_pages().items():
        page.write_text(text, "utf-8")
