from browser_tester import Harness
from browser_tester.html.elements import tables


def test_rows_come_head_first_and_follow_changes(js):
    html = "<table id=t><tfoot><tr id=f></tfoot><tbody><tr id=b></tbody><thead><tr id=h></thead></table>"
    body = """const { rows } = t, seen = [], look = () => seen.push([...rows].map((row) => row.id).join(""));
      look(); t.tBodies[0].insertRow().id = "c"; look(); t.insertRow().id = "g"; look();
      t.createTBody().innerHTML = "<tr id=d>"; look(); t.deleteRow(1); t.deleteTHead(); look();
      c.insertCell(); const cell = c.insertCell(0);
      return [seen, g.rowIndex, g.sectionRowIndex, cell.cellIndex, c.cells.length, thrown(() =>
        t.insertRow(9))];"""
    assert js(body, html) == [["hbf", "hbcf", "hbcfg", "hbcdfg", "cdfg"], 3, 1, 0, 2, "IndexSizeError"]


def test_filling_a_table_does_not_list_its_rows_again_for_each(monkeypatch):
    scans = []
    find = tables.HTMLTableElement.find_parts
    monkeypatch.setattr(tables.HTMLTableElement, "find_parts", lambda table: scans.append(1) or find(table))
    with Harness.from_html("<table id=t></table>") as page:
        page.evaluate("for (let i = 0; i < 300; i++) t.insertRow().insertCell().append(t.rows[i].rowIndex)")
        page.assert_text("tr:last-child", "299")
    assert len(scans) < 5
