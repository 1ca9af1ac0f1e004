// The toolbar: a closed shadow tree after <body>. It finds its clicks by their place, so that they take no focus,
// reach none of the page's listeners, and work while a modal dialog makes everything else inert.
(function (actions) {
  const STYLE = `
    :host { all: initial !important; position: fixed !important; inset: 0 auto auto 0 !important; }
    :host::backdrop { display: none !important; }
    .bar { position: fixed; right: 16px; bottom: 16px; display: flex; gap: 8px; align-items: center;
      padding: 8px 8px 8px 14px; border-radius: 10px; background: #1f2430; color: #f4f5f7; white-space: nowrap;
      box-shadow: 0 0 0 1px #fff3, 0 4px 16px #0005; font: 13px/20px system-ui, sans-serif; user-select: none; }
    .bar.top { bottom: auto; top: 16px; }
    .dot { width: 9px; height: 9px; border-radius: 50%; background: #ff5a5f; }
    .status { margin-right: 6px; }
    .button { padding: 4px 12px; border-radius: 6px; background: #3a4152; cursor: pointer; }
    .button:hover { filter: brightness(1.2); }
    .finish, .picking .assert { background: #2f62d9; }
    .outline { position: fixed; display: none; outline: 2px solid #2f62d9; background: #2f62d922; pointer-events: none; }
    .picking + .outline { display: block; }`;

  function make(parent, className, text = "") {
    return parent.appendChild(Object.assign(document.createElement("div"), { className, textContent: text }));
  }

  const host = Object.assign(document.createElement("bt-toolbar"), { popover: "manual" });
  const root = host.attachShadow({ mode: "closed" });
  root.appendChild(document.createElement("style")).textContent = STYLE;
  const bar = make(root, "bar"), outline = make(root, "outline");
  make(bar, "dot");
  const status = make(bar, "status", "Recording");
  const buttons = new Map([
    [make(bar, "button", "↕"), () => bar.classList.toggle("top")],
    [make(bar, "button assert", "Assert"), () => setPicking(!isPicking())],
    [make(bar, "button finish", "Finish"), actions.finish],
  ]);
  let assertions = 0, modal = null, hasPress = false;

  const isPicking = () => bar.classList.contains("picking");

  function setPicking(on) {
    bar.classList.toggle("picking", on);
    outline.style.cssText = "";
    const count = assertions ? `, ${assertions} assertion${assertions > 1 ? "s" : ""}` : "";
    status.textContent = on ? "Click what to check" : `Recording${count}`;
  }

  function isUnder({ clientX: x, clientY: y }, part) {
    const box = part.getBoundingClientRect();
    return host.isConnected && box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
  }

  function keepOnTop() {
    if (!document.body) return;
    if (!host.isConnected) document.documentElement.append(host);
    const now = document.querySelector(":modal");
    if (now !== modal && host.matches(":popover-open")) host.hidePopover();
    if (!host.matches(":popover-open")) host.showPopover();
    modal = now;
  }
  addEventListener("DOMContentLoaded", () => {
    keepOnTop();
    setInterval(keepOnTop, 200);
  });

  function pick(event, element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    outline.style.cssText = `left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px`;
    if (event.type !== "pointerup") return;
    actions.assert(element);
    assertions++;
    setPicking(false);
  }

  return {
    host,
    eventTypes: ["pointer", "mouse"]
      .flatMap((device) => ["down", "up", "move", "over", "out"].map((action) => device + action))
      .concat("click", "dblclick", "keydown", "beforetoggle", "toggle"),

    // Whether an event is the toolbar's, and so not the page's.
    takes(event, element) {
      if (event.type.endsWith("toggle")) return element === host && (event.stopImmediatePropagation(), false);
      if (event.type === "keydown" && isPicking()) return event.key === "Escape" && setPicking(false), true;
      if (!(event instanceof MouseEvent) || (event.type === "click" && !event.detail)) return false;
      const isOnBar = isUnder(event, bar);
      if (event.type === "pointerdown") hasPress = isOnBar || isPicking();
      if (!(isOnBar || isPicking())) return hasPress && /(up|click)$/.test(event.type);
      if (!isOnBar) element && pick(event, element);
      else if (event.type === "pointerup" && hasPress) [...buttons].find(([button]) => isUnder(event, button))?.[1]();
      return true;
    },
  };
})
