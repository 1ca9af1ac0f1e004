"""The categories and content models of the HTML Standard, in the notation of `patterns.py`.

Check the categories against https://html.spec.whatwg.org/#kinds-of-content, and each model against the
"Content model" line of its element's definition.
"""

from __future__ import annotations

from ..dom.serialization import VOID_ELEMENTS
from ..html.interactive import INTERACTIVE_CONTENT
from .spec import ContentModel, Contents, Spec
from .svg import SVG_CATEGORIES, SVG_MODELS

# https://html.spec.whatwg.org/#allowed-in-the-body
_BODY_OK = "dns-prefetch modulepreload pingback preconnect prefetch preload stylesheet".split()
_LINK_IN_BODY = f"link:is([itemprop], {', '.join(f'[rel~={keyword}]' for keyword in _BODY_OK)})"

_EMBEDDED = "audio canvas embed iframe img math object picture svg video".split()
_HEADING = "h1 h2 h3 h4 h5 h6 hgroup".split()
_SECTIONING = "article aside nav section".split()
_TEXT_LEVEL = """a abbr b bdi bdo button cite code data del dfn em i ins kbd label map mark meter output
    progress q ruby s samp select small span strong sub sup textarea time u var""".split()
_BLOCKS = "address blockquote details div fieldset figure footer form header main p pre search table".split()
_PHRASING = [
    *_TEXT_LEVEL,
    *_EMBEDDED,
    *"area br datalist input meta[itemprop] noscript script selectedcontent slot template wbr".split(),
    _LINK_IN_BODY,
]

_CATEGORIES = {
    "#text": [],
    "#metadata": "base link meta noscript script style template title".split(),
    "#flow": [*_PHRASING, *_BLOCKS, *_HEADING, *_SECTIONING, *"dialog dl hr menu ol ul".split()],
    "#sectioning": _SECTIONING,
    "#heading": _HEADING,
    "#phrasing": _PHRASING,
    "#embedded": _EMBEDDED,
    "#interactive": list(INTERACTIVE_CONTENT),
    "#palpable": [
        *_TEXT_LEVEL,
        *_BLOCKS,
        *_HEADING,
        *_SECTIONING,
        *(name for name in _EMBEDDED if name != "audio"),
        "audio[controls]",
        "dl:has(> dt, > div > dt)",
        "input:not([type=hidden i])",
        *(f"{name}:has(> li)" for name in ("menu", "ol", "ul")),
    ],
    "#script-supporting": ["script", "template"],
}

_OTHERS = "link,meta,noscript,script,style,template*"
_NAME_VALUE_GROUP = "(dt ~)+ (dd ~)+"
_IN_SELECT = "option,optgroup,hr,div,noscript,#script-supporting*"
_IN_OPTGROUP = "option,div,noscript,#script-supporting*"
_IN_OPTION = "div,#phrasing*"
_NO_CONTROLS = ["#interactive", "[tabindex]"]
_NO_SECTIONS = ["header", "footer", "#sectioning", "#heading"]
# All interactive content but links, image maps, buttons, checkboxes, radio buttons and list boxes.
_NOT_IN_CANVAS = [
    *"audio[controls] details embed iframe label textarea video[controls]".split(),
    "input:not([type=hidden], [type=checkbox], [type=radio], [type=button], [type=submit], [type=reset], "
    "[type=image])",
    'select:not([multiple], [size]:not([size="0"], [size="1"]))',
]

_MODELS: dict[str, ContentModel | Contents] = {
    # The document
    "html": "head body",
    "head": f"{_OTHERS} (title {_OTHERS} base? | base {_OTHERS} title) {_OTHERS}",
    "title": "#text+",
    "script style textarea rp": "#text*",
    "noscript": ContentModel("transparent", {"head noscript": "link,style,meta*"}, None, ["noscript"]),
    "base br col embed hr iframe img input link meta source template track wbr": False,
    # Flow content
    "article aside blockquote body dd dialog figcaption li main nav search section td": "#flow*",
    "address": ContentModel("#flow*", forbidden_descendants=[*_NO_SECTIONS, "address"]),
    "header footer": ContentModel("#flow*", forbidden_descendants=["header", "footer"]),
    "dt th": ContentModel("#flow*", forbidden_descendants=_NO_SECTIONS),
    "div": ContentModel(
        "#flow*",
        {
            "dl > div": f"~ {_NAME_VALUE_GROUP}",
            "option div": _IN_OPTION,
            "optgroup div": _IN_OPTGROUP,
            "select div": _IN_SELECT,
        },
    ),
    "hgroup": "~ (p ~)* h1,h2,h3,h4,h5,h6 ~ (p ~)*",
    "menu ol ul": "li,#script-supporting*",
    "dl": f"~ (({_NAME_VALUE_GROUP})* | (div ~)+)",
    "figure": "figcaption #flow* | #flow* figcaption?",
    "details": "summary #flow*",
    "legend summary": "#phrasing,#heading*",
    # Phrasing content
    """abbr b bdi bdo cite code data em h1 h2 h3 h4 h5 h6 i kbd mark output p pre q rt s samp small span
    strong sub sup u var""": "#phrasing*",
    "dfn": ContentModel("#phrasing*", forbidden_descendants=["dfn"]),
    "time": ContentModel("#text*", {"[datetime]": "#phrasing*"}),
    "ruby": "(#phrasing* (rt+ | rp (rt rp)+))+",
    "a": ContentModel("transparent", forbidden_descendants=[*_NO_CONTROLS, "a"]),
    "del ins map object slot": "transparent",
    # Embedded content
    "picture": "~ (source ~)* img ~",
    "audio video": ContentModel(
        "source* track* transparent", {"[src]": "track* transparent"}, None, ["audio", "video"]
    ),
    "area": ContentModel(False, descendant_of="map"),
    "canvas": ContentModel("transparent", forbidden_descendants=_NOT_IN_CANVAS),
    "math|math": True,
    # Tables
    "table": "~ (caption ~)? (colgroup ~)* (thead ~)? ((tbody ~)* | (tr ~)+) (tfoot ~)?",
    "caption": ContentModel("#flow*", forbidden_descendants=["table"]),
    "colgroup": ContentModel("col,template*", {"[span]": False}),
    "tbody tfoot thead": "tr,#script-supporting*",
    "tr": "td,th,#script-supporting*",
    # Forms
    "form": ContentModel("#flow*", forbidden_descendants=["form"]),
    "fieldset": "legend? #flow*",
    "label": ContentModel("#phrasing*", forbidden_descendants=["label"]),
    "button": ContentModel("#phrasing*", forbidden_descendants=_NO_CONTROLS),
    "select": ContentModel(
        f"button? {_IN_SELECT}", {'[multiple], [size]:not([size="0"], [size="1"])': _IN_SELECT}
    ),
    # The Standard says "nothing" of the markup. In the DOM, a browser fills it with a copy of the option.
    "selectedcontent": ContentModel(True, descendant_of="select > button"),
    "datalist": "#phrasing* | option,#script-supporting*",
    "optgroup": f"legend? {_IN_OPTGROUP}",
    "option": ContentModel(
        _IN_OPTION,
        {"[label][value]": False, "[label], datalist option": "#text*"},
        forbidden_descendants=[*_NO_CONTROLS, "datalist", "object"],
    ),
    "meter": ContentModel("#phrasing*", forbidden_descendants=["meter"]),
    "progress": ContentModel("#phrasing*", forbidden_descendants=["progress"]),
}

HTML_SPEC = Spec(
    {
        **{name: model for names, model in _MODELS.items() for name in names.split()},
        **{f"svg|{name}": model for names, model in SVG_MODELS.items() for name in names.split()},
    },
    {
        **{name: sorted(selectors) for name, selectors in _CATEGORIES.items()},
        **{name: sorted(names.split()) for name, names in SVG_CATEGORIES.items()},
    },
    VOID_ELEMENTS,
)
