from browser_tester import Harness

CONTEXT = 'const canvas = document.createElement("canvas"), c = canvas.getContext("2d");'


def test_state_is_normalised_saved_and_reset(js):
    body = f"""{CONTEXT} const look = () => [c.fillStyle, c.strokeStyle, c.lineWidth, c.font, c.textAlign,
        c.getLineDash()];
      c.save();
      Object.assign(c, {{ fillStyle: "hsl(0 100% 50%)", strokeStyle: "rgba(0,0,255,.5)", lineWidth: 3,
        textAlign: "center" }});
      Object.assign(c, {{ fillStyle: "nope", lineWidth: -1, textAlign: "CENTER",
        font: "bold italic 12pt 'A B',serif" }});
      c.setLineDash([1]);
      const changed = look(); c.restore(); c.lineWidth = 2; canvas.width = 10;
      return [changed, look(), c === canvas.getContext("2d"), c.canvas === canvas,
        canvas.getContext("webgl")];"""
    assert js(body) == [
        ["#ff0000", "rgba(0, 0, 255, 0.5)", 3, 'italic bold 16px "A B", serif', "center", [1, 1]],
        ["#000000", "#000000", 1, "10px sans-serif", "start", []],
        True,
        True,
        None,
    ]


def test_transforms_compose(js):
    body = f"""{CONTEXT} c.translate(10, 20); c.scale(2, 4); c.translate(NaN, 1);
      const matrix = c.getTransform(), point = matrix.inverse().transformPoint({{ x: 12, y: 28 }});
      c.setTransform(new DOMMatrix("translateX(5px) rotate(90deg)"));
      const edited = new DOMMatrix([1, 0, 0, 1, 0, 0]); edited.e = 3;
      return [`${{matrix}}`, point.x, point.y, `${{c.getTransform()}}`, edited.scaleSelf(2).m41, edited.a,
        new DOMPoint(1, 1).matrixTransform(matrix).y];"""
    assert js(body) == ["matrix(2, 0, 0, 4, 10, 20)", 1, 2, "matrix(0, 1, -1, 0, 5, 0)", 3, 2, 24]


def test_bad_arguments_throw(js):
    body = f"""{CONTEXT} return [() => c.arc(0, 0, -1, 0, 1), () => c.createLinearGradient(0, 0, 1,
        1).addColorStop(0, "x"),
      () => c.getImageData(0, 0, 0, 1), () => c.drawImage(document.body, 0, 0), () => c.fill("x"), () =>
        c.fillRect(1),
      () => new ImageData(new Uint8ClampedArray(12), 2), () => c.roundRect(0, 0, 1, 1, [1, 2]),
      () => c.setTransform(1, 1), () => c.fill(new Path2D("M0 0"), "evenodd")].map(thrown);"""
    expected = (
        "IndexSizeError SyntaxError IndexSizeError TypeError TypeError TypeError IndexSizeError".split()
    )
    assert js(body) == [*expected, None, "TypeError", None]


def test_image_data_and_bitmaps_have_sizes(js):
    body = f"""{CONTEXT} const data = c.getImageData(0, 0, 3, 2), blob = await new Promise((r) =>
        canvas.toBlob(r));
      const size = async (...list) => {{ const b = await createImageBitmap(...list);
        return [b.width, b.height]; }};
      return [data.data.constructor.name, data.data.length, new ImageData(data.data, 2).height, blob.type,
        await size(blob), await size(data, 0, 0, 1, 2), await size(canvas, {{ resizeWidth: 30 }}),
        await size(new Blob(["no"])).catch((e) => e.name), canvas.toDataURL("image/jpeg").slice(0, 27)];"""
    assert js(body) == [
        *("Uint8ClampedArray", 24, 3, "image/png", [300, 150], [1, 2], [30, 15]),
        *("InvalidStateError", "data:image/jpeg;base64,/9j/"),
    ]


def test_chromium_decodes_our_blank_images(chromium):
    with Harness.from_html("<canvas id=c width=33 height=70>") as page:
        urls = page.evaluate("['png', 'jpeg', 'webp'].map((kind) => c.toDataURL(`image/${kind}`))")
    body = f"""return Promise.all({urls}.map(async (src) => {{ {CONTEXT}
      const image = Object.assign(new Image(), {{ src }}); await image.decode(); c.drawImage(image, 0, 0);
      return [image.width, image.height, ...c.getImageData(32, 69, 1, 1).data]; }}));"""
    assert chromium.run(body, "") == [[33, 70, 0, 0, 0, alpha] for alpha in (0, 255, 0)]


def _effects_of(*scripts):
    with Harness.from_html("<canvas id=a></canvas><script>const c = a.getContext('2d')</script>") as page:
        steps = []
        for script in scripts:
            steps.append([])
            page.environment.effects.recording = steps[-1]
            page.evaluate(script)
        return steps


def test_drawing_is_recorded():
    [lines] = _effects_of(
        "c.fillStyle = 'red'; c.fillRect(0, 0, 1 / 3, 2); c.fillText('Hi', 1, 2); c.drawImage(a, 0, 0)"
    )
    assert lines == [
        'canvas "#a" fillStyle = "#ff0000"',
        'canvas "#a" fillRect(0, 0, 0.333, 2)',
        'canvas "#a" fillText("Hi", 1, 2)',
        'canvas "#a" drawImage(#a, 0, 0)',
    ]


def test_a_long_drawing_is_bounded_and_still_shows_a_change():
    draw = "for (let i = 0; i < 500; i++) c.lineTo(i, i == 400 ? %d : 0)"
    first, same, other = _effects_of(draw % 1, draw % 1, draw % 2)
    assert len(first) == 31
    assert first[-1].startswith("canvas more_calls=470 checksum=")
    assert first == same
    assert (first[:-1] == other[:-1], first[-1] == other[-1]) == (True, False)
