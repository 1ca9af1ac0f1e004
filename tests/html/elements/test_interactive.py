"""Dialogs, popovers, `<details>` and the buttons that drive them."""

from browser_tester import Harness
from browser_tester.html.dismissal import light_dismiss, process_close_request
from browser_tester.html.elements.details import reveal

PRELUDE = """const log = [], settle = () => new Promise((resolve) => setTimeout(resolve, 50));
  for (const type of ["beforetoggle", "toggle", "cancel", "close", "command"]) {
    const note = (e) =>
      log.push([type, e.target.id, e.oldState, e.newState, e.command].filter(Boolean).join(" "));
    document.addEventListener(type, note, true);
  }"""


def test_a_modal_dialog_takes_the_focus_and_gives_it_back(js):
    body = f"""{PRELUDE} a.focus(); d.showModal();
      const open = [document.activeElement.id, d.matches(":modal"), d.closedBy, thrown(() => d.show())];
      await settle(); d.requestClose("yes");
      const closed = [document.activeElement.id, d.open, d.returnValue];
      await new Promise((resolve) => {{ d.onclose = resolve; }}); await settle();
      return [open, closed, log.slice(0, 4), log.slice(4).sort()];"""
    assert js(body, "<button id=a></button><dialog id=d><input><input id=b autofocus></dialog>") == [
        ["b", True, "closerequest", "InvalidStateError"],
        ["a", False, "yes"],
        ["beforetoggle d closed open", "toggle d closed open", "cancel d", "beforetoggle d open closed"],
        ["close d", "toggle d open closed"],
    ]


def test_listeners_can_keep_a_dialog_shut_or_open(js):
    body = """const d = $("dialog");
      d.addEventListener("beforetoggle", (e) => e.preventDefault(), { once: true });
      d.showModal(); const first = d.open;
      d.oncancel = () => false; d.showModal(); d.requestClose(); const second = d.open;
      d.remove();
      return [first, second, d.matches(":modal"), thrown(() =>
        document.createElement("dialog").showModal())];"""
    assert js(body, "<dialog id=d></dialog>") == [False, True, False, "InvalidStateError"]


def test_buttons_send_commands(js):
    html = """<button id=a commandfor=d command=SHOW-modal></button>
        <button id=c commandfor=d command=--Mine></button>
      <dialog id=d><button id=b commandfor=d command=close value=done></button></dialog>"""
    body = f"""{PRELUDE} a.click(); const open = d.open; b.click(); c.click();
      return [open, d.open, d.returnValue, log.filter((line) => line.startsWith("command"))];"""
    assert js(body, html) == [
        True,
        False,
        "done",
        ["command d show-modal", "command d close", "command d --Mine"],
    ]


def test_auto_popovers_close_all_but_their_ancestors(js):
    html = """<div id=a popover><button id=go popovertarget=b></button></div><div id=b popover></div>
      <div id=c popover></div><div id=m popover=manual></div>"""
    body = """const seen = [], look = () =>
        seen.push([...document.querySelectorAll(":popover-open")].map((e) => e.id).join(""));
      m.showPopover(); a.showPopover(); go.click(); look();
      c.togglePopover(); look();
      document.body.append(c); look();
      m.popover = "auto"; look();
      return [seen, thrown(() => go.showPopover())];"""
    assert js(body, html) == [["abm", "cm", "m", ""], "NotSupportedError"]


def test_details_in_a_group_are_open_one_at_a_time(js):
    html = "<details id=a name=g open></details><details id=b name=g open><summary><i id=i>"
    body = f"""await new Promise((resolve) => setTimeout(resolve, 50)); {PRELUDE}
      const before = [a.open, b.open]; i.click(); await settle();
      return [before, a.open, b.open, log];"""
    assert js(body, html) == [[True, False], False, True, ["toggle b closed open", "toggle a open closed"]]


def test_revealing_opens_what_hides_a_target():
    html = "<details id=a><div hidden=until-found><details id=b><summary><i>"
    with Harness.from_html(html) as page:
        reveal(page.query("i"))
        assert [element.id for element in page.query_all("[open], [hidden]")] == ["a"]


def test_escape_closes_the_topmost_first():
    html = "<dialog id=d><p id=p popover></p></dialog><script>d.showModal(); p.showPopover()</script>"
    with Harness.from_html(html) as page:
        dialog, popover = page.query("#d"), page.query("#p")
        assert (dialog.live_state(), popover.live_state()) == ({"modal": True}, {"popover-open": True})
        process_close_request(dialog.node_document)
        assert (dialog.open, popover.live_state()) == (True, {})
        process_close_request(dialog.node_document)
        assert not dialog.open


def test_a_click_outside_dismisses():
    html = """<dialog id=d closedby=any><b></b><p id=p popover><i></i></p></dialog><u></u>
      <script>d.show(); p.showPopover()</script>"""
    with Harness.from_html(html) as page:
        for target, still_open in (("i", 2), ("b", 1), ("u", 0)):
            light_dismiss(page.query(target))
            assert len(page.query_all(":open, :popover-open")) == still_open
