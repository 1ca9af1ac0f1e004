"""Writes css/properties.txt from what Chromium accepts: `python tests/tools/list_css_properties.py`."""

import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))

from support import needs, oracle

TARGET = Path(__file__).parents[2] / "src/browser_tester/css/properties.txt"
HEADER = """# Written by tests/tools/list_css_properties.py. Tabs separate the fields.
# A longhand: name, "inherited" or "reset", initial computed value, grammar as probed. grammars.txt overrides.
# A shorthand: name, "shorthand", longhands. Another name for a property: name, "alias", property.
"""
KEYWORDS = """none auto normal all both hidden visible collapse scroll clip overlay solid dotted dashed
double groove ridge inset outset wavy thin medium thick left right top bottom center start end inline-start
inline-end justify match-parent -webkit-center -webkit-left -webkit-right flex-start flex-end self-start
self-end stretch baseline space-between space-around space-evenly anchor-center legacy static relative
absolute fixed sticky row row-reverse column column-reverse dense wrap nowrap wrap-reverse content
min-content max-content fit-content -webkit-fill-available -webkit-fit-content -webkit-min-content
-webkit-max-content content-box border-box padding-box margin-box fill-box stroke-box view-box text no-clip
local contain cover fill scale-down repeat no-repeat repeat-x repeat-y space round square butt miter bevel
evenodd nonzero bold bolder lighter italic oblique small-caps all-small-caps petite-caps all-petite-caps
unicase titling-caps xx-small x-small small large x-large xx-large xxx-large smaller larger ultra-condensed
extra-condensed condensed semi-condensed semi-expanded expanded extra-expanded ultra-expanded uppercase
lowercase capitalize underline overline line-through blink ellipsis sub super text-top text-bottom middle
break-all keep-all break-word anywhere auto-phrase loose strict manual balance pretty stable preserve
preserve-breaks break-spaces ltr rtl embed isolate bidi-override isolate-override plaintext horizontal-tb
vertical-rl vertical-lr sideways-rl sideways-lr mixed upright sideways horizontal vertical block inline
inside outside separate show hide smooth x y mandatory proximity always avoid avoid-page avoid-column page
recto verso pan-x pan-y pan-left pan-right pan-up pan-down pinch-zoom manipulation flat preserve-3d multiply
screen darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color
luminosity plus-lighter reverse alternate alternate-reverse forwards backwards running paused infinite
replace add accumulate allow-discrete ease linear ease-in ease-out ease-in-out step-start step-end pixelated
crisp-edges optimizespeed optimizequality optimizelegibility geometricprecision crispedges antialiased
subpixel-antialiased stroke painted visiblepainted visiblefill visiblestroke bounding-box markers
non-scaling-stroke layout paint size inline-size style light dark button textfield menulist menulist-button
checkbox radio searchfield textarea listbox meter progress-bar base-select slice clone from-font under over
alphabetic central hanging mathematical ideographic text-before-edge text-after-edge economy exact alpha
luminance match-source subtract intersect exclude lining-nums oldstyle-nums proportional-nums tabular-nums
diagonal-fractions stacked-fractions ordinal slashed-zero common-ligatures no-common-ligatures
discretionary-ligatures no-discretionary-ligatures contextual no-contextual emoji unicode disc circle
decimal read-only read-write read-write-plaintext-only drag no-drag element srgb linearrgb inter-word
inter-character numeric-only allow-keywords from-image context-fill context-stroke filled open dot triangle
sesame preserve-parent-color trim-both trim-start trim-end -webkit-optimize-contrast inert""".split()

PROBE = r"""(keywords) => {
  const hidden = document.querySelector("div"), parent = hidden.firstChild, child = parent.firstChild;
  const style = document.createElement("div").style, names = new Set(), rows = [];
  for (const key in style) {
    const name = key.replace(/^webkit/, "Webkit").replace(/[A-Z]/g, (c) => "-" + c.toLowerCase());
    if (CSS.supports(name, "initial")) names.add(name);
  }
  for (const name of [...names].sort()) {
    style.cssText = `${name}: var(--a)`;
    const written = style.cssText.split(":")[0], longhands = [...style];
    if (written !== name) { rows.push([name, "alias", written]); continue; }
    if (longhands[0] !== name) { rows.push([name, "shorthand", longhands.join(" ")]); continue; }
    const accepts = (value) => CSS.supports(name, value), found = new Map();
    const probe = (type, sample, negative) => {
      if (accepts(sample)) found.set(negative && !accepts(negative) ? `<${type}+>` : `<${type}>`, sample);
    };
    if (!accepts("any-name")) for (const word of keywords) if (accepts(word)) found.set(word, word);
    probe("number", "1.5", "-1.5");
    if (!accepts("1.5")) probe(accepts("0") ? "integer" : "positive-integer", "7", accepts("0") && "-7");
    if (accepts("7px") && accepts("70%")) probe("length-percentage", "7px", "-7px");
    else { probe("length", "7px", "-7px"); probe("percentage", "70%", "-70%"); }
    probe("time", "7s", "-7s"); probe("angle", "7deg"); probe("color", "#123456"); probe("string", '"abcd"');
    probe("image", "linear-gradient(red, blue)");
    if (!found.has("<image>")) probe("url", "url(#a)");
    for (const word of ["none", "auto", "normal", "all"]) if (accepts(word)) found.set(word, word);
    probe("custom-ident", "any-name");
    if (!accepts("any-name")) probe("dashed-ident", "--a");
    const samples = [...found.values()];
    let grammar = [...found.keys()].join(" | ");
    if (!samples.length || samples.some((a) => samples.some((b) => accepts(`${a} ${b}`)))) {
      grammar = `[ ${grammar || "<token>"} ]+`;
    }
    if (samples.some((a) => accepts(`${a}, ${a}`))) grammar = `[ ${grammar} ]#`;
    const read = () => getComputedStyle(child).getPropertyValue(name);
    child.style.cssText = "all: initial; color: #010203";
    let initial = read().replace("rgb(1, 2, 3)", name === "color" ? "rgb(0, 0, 0)" : "currentcolor");
    child.style.cssText = "";
    const before = read();
    const inherits = samples.some((sample) => {
      parent.style.cssText = `${name}: ${sample}`;
      return read() !== before;
    });
    parent.style.cssText = "";
    rows.push([name, inherits ? "inherited" : "reset", initial, grammar]);
  }
  return rows;
}"""

if __name__ == "__main__":
    chromium = oracle.Chromium(needs.chromium_path())
    html = "<!doctype html><div hidden><x-a><x-b></x-b></x-a></div>"
    rows = chromium.with_page(html, lambda page: page.evaluate(PROBE, KEYWORDS))
    chromium.close()
    TARGET.write_text(HEADER + "".join("\t".join(row) + "\n" for row in rows))
