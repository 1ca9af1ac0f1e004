def test_attributes_are_animated_values(js):
    html = """<svg id=s width=200 height=100 viewBox="0 0 20 10">
        <use id=u class=a xlink:href="#x" x="50%" y=1in
      data-k=v transform="translate(1,2) scale(3)"/></svg>"""
    body = """u.className.baseVal += " b"; u.className = "ignored"; s.viewBox.baseVal.x = 5;
      return [u.getAttribute("class"), u.className === u.className, u.href.baseVal, u.x.baseVal.value,
        u.y.baseVal.value,
        u.dataset.k, u.ownerSVGElement.id, s.ownerSVGElement, s.getAttribute("viewBox"),
        s.width.baseVal.valueAsString,
        u.transform.baseVal.numberOfItems, u.transform.baseVal.consolidate().matrix.f];"""
    assert js(body, html) == [
        "a b",
        True,
        "#x",
        10,
        96,
        "v",
        "s",
        None,
        "5 0 20 10",
        "200",
        2,
        2,
    ]


def test_shapes_are_measured_from_their_attributes(js):
    html = """<svg width=200 height=200 viewBox="0 0 100 50"><g transform="translate(5)">
      <rect x=1 y=2 width=3 height=4 transform="scale(2)"/><polygon points="0,0 3,0 3,4"/>
      <path d="M10 10h10v10z m5 5 l1-1 2 2"/><path d="M0 0C0 10 10 10 10 0s10-10 10 0Q25 10 30 0t10 0"/>
      <path d="M0 0a5 5 0 0110 0"/><path d="M0 0A10 10 0 1 0 10 10"/></g></svg>"""
    body = """const round = (n) => Math.round(n * 10) / 10 + 0;
      const box = (e) => { const b = e.getBBox(); return [b.x, b.y, b.width, b.height].map(round); };
      const { a, e, f } = $("rect").getCTM(), point = $("polygon").getPointAtLength(5);
      return [box($("g")), [a, e, f], [point.x, point.y], ...[...$("g").children].map((s) =>
        [round(s.getTotalLength()), ...box(s)])];"""
    assert js(body, html) == [
        [-10, -7.5, 50, 27.5],
        [4, 10, 50],
        [3, 2],
        [14, 1, 2, 3, 4],
        [12, 0, 0, 3, 4],
        [38.4, 10, 10, 10, 10],
        [69.6, 0, -7.5, 40, 15],
        [15.7, 0, -5, 10, 5],
        [47.1, -10, 0, 20, 20],
    ]


def test_a_progress_ring_is_as_long_as_in_chromium(js):
    html = """<svg><circle r=216.5 /><circle r=45 /><circle r=5 /><ellipse rx=80 ry=30 />
      <path d="M50 1a49 49 0 1 1 0 98a49 49 0 1 1 0-98"/></svg>"""
    assert js("""return [...$("svg").children].map((s) => s.getTotalLength().toPrecision(5))""", html) == [
        "1359.8",
        "282.29",
        "30.615",
        "363.11",
        "307.92",
    ]
    point = "const { x, y } = $('circle').getPointAtLength(20); return [x.toFixed(1), y.toFixed()]"
    assert js(point, "<svg><circle cx=100 cy=100 r=70 /></svg>") == ["167.2", "120"]
