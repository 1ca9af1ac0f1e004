import json

from browser_tester import Harness

ANSWERS = {
    "": " true",
    "all": "all true",
    "print": "print false",
    "not print": "not print true",
    "only screen and (max-width:600px)": "only screen and (max-width: 600px) false",
    "(MIN-WIDTH:40em)": "(min-width: 40em) true",
    "(600px<=width<1281px)": "(600px <= width < 1281px) true",
    "(orientation:landscape)": "(orientation: landscape) true",
    "(prefers-color-scheme:dark)": "(prefers-color-scheme: dark) false",
    "(prefers-reduced-motion)": "(prefers-reduced-motion) false",
    "(hover)": "(hover) true",
    "(min-aspect-ratio:16/9)": "(min-aspect-ratio: 16 / 9) true",
    "(min-resolution:2dppx)": "(min-resolution: 2dppx) false",
    "a b": "not all false",
    "print, (color)": "print, (color) true",
    "not (width>2000px)": "not (width > 2000px) true",
    "(width:1280px) or (a)": "(width: 1280px) or (a) true",
    "(-webkit-min-device-pixel-ratio:1)": "(-webkit-min-device-pixel-ratio: 1) true",
    "(max-width:767.98px)": "(max-width: 767.98px) false",
    "all and (min-width:0)": "(min-width: 0) true",
}
DARK = "(prefers-color-scheme: dark)"


def test_queries_are_evaluated_against_the_viewport(js):
    body = (
        f"return {json.dumps(list(ANSWERS))}.map((q) => matchMedia(q)).map((m) => m.media + ' ' + m.matches)"
    )
    assert js(body) == list(ANSWERS.values())


def test_a_mock_steers_scripts_and_sheets_and_fires_change():
    page = Harness.from_html(f"""<style>@media screen and {DARK} {{ p {{ display: none }} }}</style><p></p>
      <script>var seen = [];
      matchMedia("{DARK}").addListener((event) => seen.push(event.matches))</script>""")
    page.set_match_media_mock("(prefers-color-scheme:dark)", True)
    page.assert_hidden("p")
    page.clear_match_media_mocks()
    page.assert_visible("p")
    assert page.evaluate("seen") == [True, False]
    assert page.take_match_media_calls() == [DARK]
    assert page.take_match_media_calls() == []


def test_a_default_replaces_evaluation_but_not_mocks():
    page = Harness.from_html("", viewport=(500, 500))
    ask = "['(max-width: 600px)', 'print'].map((query) => matchMedia(query).matches)"
    assert page.evaluate(ask) == [True, False]
    page.set_default_match_media_matches(False)
    page.set_match_media_mock("print", True)
    assert page.evaluate(ask) == [False, True]
