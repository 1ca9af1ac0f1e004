"""The pages and steps that every tool runs. A case is a fresh page, its steps and a check."""

from pathlib import Path

NODE_MODULES = Path(__file__).resolve().parents[2] / "node_modules"

FORM = """<!doctype html>
<input id="name"> <input id="agree" type="checkbox"> <button id="submit">Send</button> <p id="result"></p>
<script>
  document.getElementById("submit").addEventListener("click", () => {
    const name = document.getElementById("name").value;
    const agrees = document.getElementById("agree").checked;
    document.getElementById("result").textContent = agrees ? `OK:${name}` : "NG";
  });
</script>"""

TABLE = """<!doctype html>
<button id="build">Build</button> <input id="filter"> <p id="result"></p>
<table><tbody id="rows"></tbody></table>
<script>
  const rows = document.getElementById("rows");
  document.getElementById("build").addEventListener("click", () => {
    for (let i = 0; i < 1000; i++) {
      const row = document.createElement("tr");
      for (const text of [String(i), `Item ${i}`, `${i % 7} in stock`]) {
        const cell = document.createElement("td");
        cell.textContent = text;
        row.appendChild(cell);
      }
      rows.appendChild(row);
    }
  });
  document.getElementById("filter").addEventListener("input", (event) => {
    for (const row of rows.querySelectorAll("tr")) {
      row.classList.toggle("hidden", !row.textContent.includes(event.target.value));
    }
    document.getElementById("result").textContent = rows.querySelectorAll("tr:not(.hidden)").length;
  });
</script>"""

REACT = """<!doctype html>
<div id="root"></div>
<script>%s</script>
<script>%s</script>
<script>
  const h = React.createElement;
  function List() {
    const [items, setItems] = React.useState([]);
    const [draft, setDraft] = React.useState("");
    return h("div", null,
      h("input", { id: "draft", value: draft, onChange: (event) => setDraft(event.target.value) }),
      h("button", { id: "add", onClick: () => { setItems([...items, draft]); setDraft(""); } }, "Add"),
      h("ul", { id: "result" }, items.map((item) => h("li", { key: item }, item))));
  }
  ReactDOM.flushSync(() => ReactDOM.createRoot(document.getElementById("root")).render(h(List)));
</script>"""


def all_cases():
    """By name: the markup, the steps, and the text that `#result` must end with."""
    libraries = [NODE_MODULES / name / "umd" / f"{name}.production.min.js" for name in ("react", "react-dom")]
    adding = [step for item in "abc" for step in (["type_text", "#draft", item], ["click", "#add"])]
    return {
        "form": {
            "html": FORM,
            "steps": [["type_text", "#name", "Taro"], ["set_checked", "#agree", True], ["click", "#submit"]],
            "result": "OK:Taro",
        },
        "table": {
            "html": TABLE,
            "steps": [["click", "#build"], ["type_text", "#filter", "Item 7"]],
            "result": "111",
        },
        "react": {"html": REACT % tuple(map(Path.read_text, libraries)), "steps": adding, "result": "abc"},
    }
