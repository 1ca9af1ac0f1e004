import runpy
from pathlib import Path

import pytest

from browser_tester.scenario.steps_file import read_steps_file

PAGE, STEPS = "fixtures/page.html", "fixtures/page.bt.yaml"


@pytest.fixture
def explore(project):
    def run(html, *flags):
        project.write(PAGE, f"<!doctype html>{html}")
        return project.bt("record", PAGE, *flags)

    return run


def names(project):
    return [scenario.name for scenario in read_steps_file(project.root / STEPS)]


def recorded(project):
    return b"".join(project.baselines().values()).decode()


def test_a_form_is_sent_empty_valid_and_invalid(project, explore):
    code, output = explore("""<form novalidate><input type=email name=to required><button>Send</button></form>
      <p id=out></p><script>document.forms[0].onsubmit = ({target: {to}}) => {
        out.textContent = to.validity.valueMissing ? "missing" : to.validity.valid ? "sent" : "wrong";
        return false;
      }</script>""")
    assert (code, project.bt("replay").code) == (0, 0), output
    assert {"submits-empty", "submits-valid-values", "submits-invalid-to"} <= set(names(project))
    assert all(f'-> "{word}"' in recorded(project) for word in ("missing", "sent", "wrong"))


def test_controls_that_appear_are_followed_and_idle_ones_are_left_out(project, explore):
    explore("""<button id=idle>Idle</button><a href=/away>Away</a>
      <button id=more onclick="setTimeout(() => panel.hidden = false, 2000)">More</button>
      <div id=panel hidden><select onchange="this.title = this.value"><option>S<option>L</select></div>""")
    assert names(project) == ["clicks-more-then-waits-then-selects-l-then-selects-s"]
    assert "idle" not in project.read(STEPS)
    assert "Away" not in project.read(STEPS)


def test_dialogs_are_answered_both_ways(project, explore):
    explore(
        """<button onclick="this.title = confirm('Sure?') ? prompt('Your name?') : 'kept'">Drop</button>"""
    )
    assert all(f'-> "{word}"' in recorded(project) for word in ("kept", "null", "Taro"))


def test_keys_are_pressed_where_the_page_listens(project, explore):
    explore("""<p id=out></p><script>addEventListener("keydown", (event) => {
      if (event.key === "k" && event.ctrlKey) out.textContent = "palette";
      if (event.keyCode === 39) out.textContent = "right";
    })</script>""")
    assert all(f'-> "{word}"' in recorded(project) for word in ("palette", "right"))


def test_delegated_gestures_hover_uploads_and_drags_are_found(project, explore):
    explore("""<style>li button { display: none } li:hover button { display: inline }</style><p id=out></p>
      <ul ondblclick="if (event.target.matches('.name')) out.textContent = 'edit'">
      <li><span class=name>Tea</span><button onclick="out.textContent = 'gone'">x</button></ul>
      <input type=file accept=.csv hidden onchange="out.textContent = this.files[0].name">
      <p draggable=true>Card</p><p ondragover="return false" ondrop="out.textContent = 'dropped'">Bin</p>""")
    assert all(f'-> "{word}"' in recorded(project) for word in ("edit", "gone", "sample.csv", "dropped"))


def test_endless_timers_are_watched_for_a_while(project, explore):
    code, output = explore("""<p id=out></p><script>setInterval(() => out.textContent++, 1000);
      (function spin() { requestAnimationFrame(spin); })()</script>""")
    assert code == 0, output
    assert '"" -> "' in recorded(project)
    assert "flush" not in project.read(STEPS)


def test_a_script_error_gets_no_baseline_and_fails_the_command(project, explore):
    code, output = explore("""<button onclick="this.title = 1">Good</button>
      <button onclick="missing()">Bad</button>""")
    assert code == 1
    assert "ReferenceError" in output
    assert "fixtures/page.html:2" in output
    assert list(project.baselines()) == ["page/clicks-good.snap.yaml"]
    assert "clicks-bad:\n    known_failure:" in project.read(STEPS)


def test_a_page_that_fails_to_load_gets_no_files(project, explore):
    code, output = explore("<script>fetch('/api/me?x=1')</script>")
    assert (code, project.baselines(), (project.root / STEPS).exists()) == (1, {}, False)
    assert 'set_request_mock: {url: "/api/me?*"' in output


def test_a_runaway_script_ends_the_search(project, explore):
    project.write("pyproject.toml", "[tool.bt]\ntime_limit = 1")
    code, output = explore("<button onclick='for (;;);'>Spin</button>")
    assert (code, names(project)) == (1, ["load"])
    assert "exploring stopped" in output


def test_listeners_that_never_ran_are_listed_with_their_line(explore):
    code, output = (
        explore("""<button id=go>Go</button><button id=off disabled onclick="1">Off</button><script>
      go.addEventListener("click", () => go.remove());
      go.addEventListener("wheel", () => {});</script>""")
    )
    assert code == 0
    assert "1 of 3 listeners reached" in output
    assert "wheel on #go  fixtures/page.html:3\n  click on #off  fixtures/page.html:1\n" in output


def test_exploring_again_uses_the_mocks_and_adds_only_what_is_new(project, explore):
    html = """<input type=search id=q><p id=out></p><script>q.onchange = () => fetch("/find?q=" + q.value)
      .then((reply) => reply.text(), () => "offline").then((text) => out.textContent = text)</script>"""
    assert "GET https://app.local/find?q=Hello" in explore(html).output
    assert "# No mock answers GET https://app.local/find" in project.read(STEPS)
    mine = "# Mine.\nsetup:\n  - set_fetch_mock: ['/find?q=sea', whales]\n"
    project.write(STEPS, mine)
    project.bt("record", "--explore", PAGE)
    once = project.read(STEPS)
    assert once.startswith(mine)
    assert '-> "whales"' in recorded(project)
    assert "Nothing new" in project.bt("record", "--explore", PAGE).output
    assert project.read(STEPS) == once


def test_no_explore_records_the_load_alone(project, explore):
    assert explore("<button onclick='this.remove()'>Go</button>", "--no-explore").code == 0
    assert names(project) == ["load"]


def test_the_result_does_not_depend_on_the_hash_seed(project):
    project.write(PAGE, (Path(__file__).parents[2] / "fixtures" / "search.html").read_bytes())
    texts = []
    for seed in "12":
        assert project.python("-m", "browser_tester", "record", PAGE, PYTHONHASHSEED=seed).code == 0
        texts.append(project.read(STEPS))
        (project.root / STEPS).unlink()
    assert texts[0] == texts[1]


def test_replay_imports_nothing_for_recording(project):
    project.add()
    project.bt("record")
    output = project.python("-X", "importtime", "-m", "browser_tester", "replay").output
    assert "1 passed" in output
    assert "browser_tester.recording" not in output
    assert "cli.recorders" not in output


def test_explored_baselines_catch_planted_bugs():
    script = runpy.run_path(str(Path(__file__).with_name("planted_bugs.py")))
    # Two of the pages, to be quick. The script itself measures all six.
    results = script["measure"](["countdown", "table"], 40, seed=0)
    real = [result.is_caught for result in results if result.changes_behaviour]
    assert len(real) >= 30
    assert sum(real) >= 0.85 * len(real)
