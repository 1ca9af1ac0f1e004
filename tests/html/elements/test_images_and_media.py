import io
import wave

from browser_tester import Harness
from browser_tester.html.canvas.blank_images import blank_image
from support.sites import site, write_files  # noqa: F401

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" viewBox="0 0 2 1"/>'
GIF = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7"


def _silence(seconds):
    file = io.BytesIO()
    with wave.open(file, "wb") as sound:
        sound.setparams((1, 1, 8000, 0, "NONE", ""))
        sound.writeframes(b"\x80" * int(8000 * seconds))
    return file.getvalue()


def test_images_load_from_files_and_from_data_and_blob_urls(site):  # noqa: F811
    files = {f"a.{kind}": blank_image(f"image/{kind}", 30, 20)[1] for kind in ("png", "jpeg", "webp")}
    script = f"""const blob = URL.createObjectURL(new Blob([`{SVG}`], {{ type: "image/svg+xml" }}));
      for (const src of ["a.png", "a.jpeg", "a.webp", "{GIF}", blob, "gone.png", "index.html"]) {{
        const image = new Image();
        const event = await new Promise((resolve) => Object.assign(image, {{ onload: resolve,
        onerror: resolve, src }}));
        log(event.type, image.naturalWidth, image.height, image.complete, await image.decode().catch((e) =>
        e.name));
      }}
      done();"""
    assert site(f"<script type=module>{script}</script>", files) == [
        *["load 30 20 true undefined"] * 3,
        "load 1 1 true undefined",
        "load 40 20 true undefined",
        *["error 0 0 true EncodingError"] * 2,
    ]


def test_a_source_is_chosen_before_the_window_loads(site):  # noqa: F811
    files = dict.fromkeys(("a.png", "b.png", "c.png"), blank_image("", 30, 20)[1])
    html = """<picture><source media="(max-width: 9px)" srcset=a.png><source srcset="b.png 2x">
        <img id=a src=c.png>
      </picture><img id=b srcset="a.png 2x" src=c.png width=60>
      <script>onload = () => { for (const i of [a, b]) log(i.currentSrc.slice(-5), i.naturalWidth,
        i.height); done(); };
      </script>"""
    assert site(html, files) == ["b.png 15 10", "c.png 30 40"]


def test_the_legacy_constructors(js):
    body = """const image = new Image(3), audio = new Audio("a.wav");
      return [image.outerHTML, audio.outerHTML, document.createElement("img") instanceof Image, Image.name,
        image.constructor.name, thrown(() => Image())];"""
    assert js(body) == [
        '<img width="3">',
        '<audio preload="auto" src="a.wav"></audio>',
        True,
        "Image",
        "HTMLImageElement",
        "TypeError",
    ]


def test_more_images_than_the_step_limit_load():
    with Harness() as page:
        page.set_timer_step_limit(20)
        page.load_html("<script>var errors = 0</script>" + "<img src=a onerror=errors++>" * 50)
        assert page.evaluate("errors") == 50


def test_a_recording_plays_to_its_end(site):  # noqa: F811
    script = """const audio = Object.assign(document.createElement("video"), { src: "a.wav",
        preload: "auto" });
      for (const type of ["loadedmetadata", "play", "playing", "pause", "ended"]) {
        audio.addEventListener(type, () => log(type, audio.paused));
      }
      audio.oncanplaythrough = () => { audio.muted = true; audio.play().then(() => log("promise")); };
      audio.onended = () => { log(audio.duration, audio.currentTime, audio.ended); done(); };"""
    assert site(f"<script>{script}</script>", {"a.wav": _silence(0.125)}) == [
        "loadedmetadata true",
        "play false",
        "playing false",
        "promise",
        "pause true",
        "ended true",
        "0.125 0.125 true",
    ]


def test_a_missing_recording_rejects(js):
    body = """const audio = new Audio("gone.mp3"); audio.muted = true;
      return [await audio.play().catch((e) => e.name), audio.error.code, thrown(() => { audio.volume = 2;
        })];"""
    assert js(body) == ["NotSupportedError", 4, "IndexSizeError"]


def test_playing_follows_the_fake_clock_and_is_an_effect(tmp_path):
    html = "<audio id=a ontimeupdate='out.textContent = currentTime'><source src=a.wav></audio><p id=out>"
    write_files(tmp_path, {"index.html": html, "a.wav": _silence(2)})
    with Harness.from_file(tmp_path / "index.html") as page:
        effects = page.environment.effects.recording = []
        page.evaluate("a.play()")
        page.advance_time(600)
        page.assert_text("#out", "0.5")
        assert page.query("#a").live_state() == {"playing": True}
        page.evaluate("a.pause()")
        page.advance_time(600)
        assert page.evaluate("a.currentTime") == 0.6
        assert effects == [f'{action} "#a" src="https://app.local/a.wav"' for action in ("play", "pause")]
