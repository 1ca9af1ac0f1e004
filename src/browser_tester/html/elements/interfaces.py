"""Each element's interface and reflected attributes: https://html.spec.whatwg.org/#element-interfaces

Form controls, hyperlinks, scripts, templates, slots and style sheets declare their own.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any, TypeVar

from ...dom.element import implements
from ...lazy import regex
from ...script.idl import interface
from .. import reflection
from ..element import HTMLElement

C = TypeVar("C", bound=type)

# A row is the interface without "HTML" and "Element", its tags, a colon, and its properties.
# A property reflects a string, unless a kind from `_KINDS` follows it. `@name` gives an irregular attribute.
# A star marks an interface that has behaviour, and so a class of its own under `@from_table`.
_TABLE = """
BR            br: clear
Base*         base: target
Body*         body: text=legacy link=legacy vLink=legacy aLink=legacy bgColor=legacy background
Canvas*       canvas: width=unsigned(300) height=unsigned(150)
DList         dl: compact=bool
Data          data: value
Details*      details: open=bool name
Dialog*       dialog: open=bool
Directory     dir: compact=bool
Div           div: align
Embed         embed: src=url type width height align name
Font          font: color=legacy face size
Frame         frame: name scrolling src=url frameBorder longDesc=url noResize=bool marginHeight=legacy
                  marginWidth=legacy
FrameSet*     frameset: cols rows
HR            hr: align color noShade=bool size width
Head          head:
Heading       h1 h2 h3 h4 h5 h6: align
Html          html: version
IFrame*       iframe: src=url srcdoc name allowFullscreen=bool width height referrerPolicy=referrer allow
                  loading=loading align scrolling frameBorder longDesc=url marginHeight=legacy
                  marginWidth=legacy sandbox=sandbox
Image*        img: alt src=url srcset sizes crossOrigin=cors useMap isMap=bool referrerPolicy=referrer
                  decoding=keyword(auto,sync,async) fetchPriority=keyword(auto,high,low) loading=loading name
                  lowsrc=url align hspace=unsigned vspace=unsigned longDesc=url border=legacy
LI            li: value=long type
Map*          map: name
Marquee       marquee: behavior bgColor direction height hspace=unsigned scrollAmount=unsigned(6)
                  scrollDelay=unsigned(85) trueSpeed=bool vspace=unsigned width
Media*        : src=url crossOrigin=cors preload=preload autoplay=bool loop=bool controls=bool
                  controlsList=controls defaultMuted@muted=bool disableRemotePlayback=bool
Audio*        audio:
Video*        video: width=unsigned height=unsigned poster=url playsInline=bool disablePictureInPicture=bool
Menu          menu: compact=bool
Meta          meta: name httpEquiv@http-equiv content media scheme
Mod           del ins: cite=url dateTime
OList         ol: reversed=bool start=long(1) type compact=bool
Object*       object: data=url type useMap width height align archive code declare=bool hspace=unsigned
                  standby vspace=unsigned codeBase=url codeType border=legacy
Paragraph     p: align
Param         param: name value type valueType
Picture       picture:
Pre           pre listing xmp: width=long
Quote         blockquote q: cite=url
Source*       source: src=url type srcset sizes media width=unsigned height=unsigned
Span          span:
Table*        table: align border frame rules summary width bgColor=legacy cellPadding=legacy
                  cellSpacing=legacy
TableCaption* caption: align
TableCell*    td th: colSpan=clamped(1,1,1000) rowSpan=clamped(1,0,65534) headers align axis height width
                  ch@char chOff@charoff noWrap=bool vAlign bgColor=legacy abbr scope=scope
TableCol      col colgroup: span=clamped(1,1,1000) align ch@char chOff@charoff vAlign width
TableRow*     tr: align ch@char chOff@charoff vAlign bgColor=legacy
TableSection* thead tbody tfoot: align ch@char chOff@charoff vAlign
Time          time: dateTime
Title*        title:
Track         track: kind=trackKind src=url srclang label default=bool
UList         ul: compact=bool type
"""

_KINDS: dict[str, Callable[..., reflection.Reflected[Any]]] = {
    "": reflection.ReflectedString,
    "bool": reflection.ReflectedBoolean,
    "clamped": reflection.ReflectedClamped,
    "cors": reflection.ReflectedCrossOrigin,
    "legacy": reflection.ReflectedLegacyString,
    "long": reflection.ReflectedInteger,
    "referrer": reflection.ReflectedReferrerPolicy,
    "unsigned": reflection.ReflectedUnsigned,
    "url": reflection.ReflectedUrl,
    # The first keyword is the default.
    "keyword": lambda *keywords: reflection.ReflectedKeyword(" ".join(keywords), keywords[0]),
    "loading": lambda: reflection.ReflectedKeyword("lazy eager", "auto"),
    "preload": lambda: reflection.ReflectedKeyword("none metadata auto", "metadata", empty="auto"),
    "scope": lambda: reflection.ReflectedKeyword("row col rowgroup colgroup"),
    "trackKind": lambda: reflection.ReflectedKeyword(
        "subtitles captions descriptions chapters metadata", "subtitles", "metadata"
    ),
    "controls": lambda: reflection.ReflectedTokens(
        supported="nodownload nofullscreen noplaybackrate noremoteplayback"
    ),
    "sandbox": lambda: reflection.ReflectedTokens(
        supported="""allow-downloads allow-forms allow-modals allow-orientation-lock allow-pointer-lock
        allow-popups allow-popups-to-escape-sandbox allow-presentation allow-same-origin allow-scripts
        allow-top-navigation allow-top-navigation-by-user-activation"""
    ),
}

_PROPERTY = regex(r"(\w+)@?([\w-]*)=?(\w*)\(?([\w,]*)")
_ROWS = {
    f"HTML{name}Element": (bool(star), tags, properties)
    for name, star, tags, properties in re.findall(r"^(\w+)(\*?)(.*?):(.*(?:\n .*)*)", _TABLE, re.MULTILINE)
}


def from_table(cls: C) -> C:
    """Make a class the interface of its row: give it the row's tags and reflected attributes."""
    _, tags, properties = _ROWS[cls.__name__]
    for js_name, attribute, kind, arguments in _PROPERTY.findall(properties):
        descriptor = _KINDS[kind](*(int(a) if a.isdigit() else a for a in arguments.split(",") if a))
        descriptor.js_name = js_name
        name = re.sub("([A-Z])", r"_\1", js_name).lower()
        descriptor.attribute = attribute or js_name.lower()
        # A cell's `scope` must not hide the node's.
        descriptor.__set_name__(cls, f"{name}_" if hasattr(cls, name) else name)
        setattr(cls, descriptor.name, descriptor)
    return interface(implements(tags)(cls))


for _name, (_has_own_class, _, _) in _ROWS.items():
    if not _has_own_class:
        from_table(type(_name, (HTMLElement,), {"__module__": __name__}))
