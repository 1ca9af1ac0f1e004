# Each reason, then its files, each with how many subtests fail here that pass in Chromium.

It needs a frame, which a helper script makes:
  dom/nodes/Comment-constructor.html: 1
  dom/nodes/Text-constructor.html: 1

The fake clock stands still while a script runs, and starts at 0:
  dom/events/Event-constructors.any.js: 2
  dom/events/Event-timestamp-safe-resolution.html: 1

There is no Gamepad API:
  dom/events/Event-timestamp-high-resolution.https.html: 1

SVG's <a> has no relList:
  dom/lists/DOMTokenList-coverage-for-attributes.html: 1

No animationiteration event is sent:
  dom/events/webkit-animation-iteration-event.html: 9

QuickJS cannot give up on a regular expression that backtracks, so the time limit stops it:
  html/semantics/forms/constraints/infinite_backtracking.html: 1

It needs layout, to wrap lines or to scroll:
  html/semantics/forms/the-textarea-element/wrapping-transformation.window.js: 1
  html/semantics/interactive-elements/the-details-element/auto-expand-details-element-fragment.html: 1
