"""Rewrites the list of Chromium's API names that error messages consult.

Run it from the project's root: python tests/tools/list_chromium_apis.py
"""

import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

TARGET = Path("src/browser_tester/script/chromium_apis.txt")

LIST_NAMES = """() => {
  const own = (object) => Object.getOwnPropertyNames(object).filter(
    (name) => /^(?!on|webkit|WebKit|__|constructor$)/.test(name) && !/^[A-Z0-9_]{5,}$/.test(name));
  const rows = { Window: own(window) };
  const common = /^(Navigator|Document|Element|Node|Range|Selection|ShadowRoot|Performance|Crypto|SubtleCrypto|HTML.*Element|SVG(|Graphics|Geometry|SVG|TextContent)Element|CanvasRenderingContext2D)$/;
  for (const name of rows.Window.filter((name) => common.test(name))) rows[name] = own(window[name].prototype);
  return rows;
}"""  # noqa: E501

with sync_playwright() as playwright:
    browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    page = browser.new_page()
    page.route("**/*", lambda route: route.fulfill(content_type="text/html", body=""))
    page.goto("https://app.local/")
    rows = page.evaluate(LIST_NAMES)
    header = f"# An interface, then its members in Chromium {browser.version.split('.')[0]}."
    lines = [" ".join([owner, *sorted(names)]) for owner, names in sorted(rows.items()) if names]
    TARGET.write_text("\n".join([header, f"# Made by tests/tools/{Path(__file__).name}.", *lines, ""]))
