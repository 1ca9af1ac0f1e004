import os
import subprocess
import sys

from browser_tester import Harness

PARSED = {
    "2024": "2024-01-01T00:00",
    "2024-02-30": "2024-03-01T00:00",
    "2024-03-05T24:00": "2024-03-06T00:00",
    "2024-03-05T10:00+0900": "2024-03-05T01:00",
    "2024-03-05 10:00:01.5 +09:00": "2024-03-05T01:00",
    "2024-3-5": "2024-03-05T00:00",
    "2024/03/05 7:08": "2024-03-05T07:08",
    "3/5/24, 3:04:05 PM": "2024-03-05T15:04",
    "05-Mar-2024": "2024-03-05T00:00",
    "March 5, 2024 12:00 am EST": "2024-03-05T05:00",
    "Tue Mar 05 2024 10:00:00 GMT+0900 (JST)": "2024-03-05T01:00",
    "item 1": "2001-01-01T00:00",
    **dict.fromkeys(["", "13/5/2024", "2024-13-01", "2024-03-05T10", "March 5th, 2024", "20240305"]),
}


def test_dates_are_parsed_as_v8_does(js):
    script = f"return {list(PARSED)}.map((text) => new Date(text).toJSON()?.slice(0, 16))"
    assert js(script) == list(PARSED.values())


def test_dates_are_built_and_shown_as_in_a_browser(js):
    assert js("""
        class Day extends Date {}
        const date = new Day(2024, 0, 31, 9);
        date.setMonth(1);
        return [`${date}`, date instanceof Day, date.getTimezoneOffset(), `${new Date(NaN)}`, Date.length,
          [null, true, { valueOf: () => 5 }, new Date(7)].map((value) => +new Date(value)), typeof Date()];
    """) == [
        "Sat Mar 02 2024 09:00:00 GMT+0000 (Coordinated Universal Time)",
        *(True, 0, "Invalid Date", 7, [0, 1, 5, 7], "string"),
    ]


def test_local_time_follows_the_pages_zone_through_its_changes():
    page = Harness.from_html("", timezone="America/New_York", now=1720000000000)
    assert page.evaluate("""[`${new Date()}`, new Date().getTimezoneOffset(), new Date(0).getHours(),
        new Date(2024, 2, 10, 2, 30), new Date("2024-11-03T01:30"), new Date("2024-01-02").getDate(),
        new Date(new Date().setMonth(0))]""") == [
        *("Wed Jul 03 2024 05:46:40 GMT-0400 (Eastern Daylight Time)", 240, 19),
        *("2024-03-10T07:30:00.000Z", "2024-11-03T05:30:00.000Z", 1, "2024-01-03T10:46:40.000Z"),
    ]


def _run(script, **variables):
    program = f"""import sys, json, browser_tester
print(json.dumps(browser_tester.Harness.from_html("<input type=date value=2024-01-02>").evaluate({script!r})))
print("icu" in sys.modules)"""
    command = [sys.executable, "-c", program]
    return subprocess.run(
        command, env=os.environ | variables, capture_output=True, text=True, check=True
    ).stdout


def test_the_hosts_zone_and_locale_change_nothing():
    script = """[document.querySelector("input").valueAsDate.getHours(), `${new Date(2024, 0, 1)}`,
        new Date(0).toLocaleString(), 1234.5.toLocaleString("xx"), "I".toLocaleLowerCase(),
        "ı".localeCompare("i"), Intl.DateTimeFormat().resolvedOptions()]"""
    assert _run(script, TZ="Asia/Kathmandu", LC_ALL="tr_TR.UTF-8") == _run(script, TZ="UTC", LC_ALL="C")


def test_a_page_in_utc_does_not_import_icu_for_plain_dates():
    assert _run("[`${new Date('1 Jan 2024')}`.length, typeof Intl.Collator]") == '[62, "function"]\nFalse\n'


def test_a_document_was_last_modified_now_in_the_pages_zone(verified):
    html = "<p id=out></p><script>out.textContent = document.lastModified</script>"
    page = Harness.from_html(html, timezone="Asia/Tokyo", now=1_710_498_030_000)
    page.assert_text("#out", "03/15/2024 19:20:30")
    assert verified(html, header="page: {timezone: Asia/Tokyo, now: 1710498030000}") == "verified"
