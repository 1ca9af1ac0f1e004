// Reports what a person does. It runs in a world of its own: the page can neither see it nor call `report`.
(function (makeToolbar, binding, dialogEvent) {
  if (window !== top || !location.protocol.startsWith("http")) return;

  const LARGEST_FILE = 1024 * 1024, LONGEST_TEXT = 200;
  const report = (kind, details) => window[binding](JSON.stringify({ kind, ...details }));
  const targetOf = (event) => event.composedPath().find((node) => node instanceof Element);
  const toolbar = makeToolbar({ assert: reportAssertion, finish: () => report("finish") });
  let pressed = null, key = null, steps = 0;

  // Positions among child elements from the document down, with -1 to enter a shadow root.
  function describe(element) {
    const path = [], css = [];
    for (let node = element; node !== document; node = node.parentNode ?? node.host) {
      if (!node) return null;
      const siblings = [...(node.parentNode?.children ?? [])].filter((one) => one !== toolbar.host);
      path.unshift(siblings.indexOf(node));
      if (node instanceof Element) css.unshift(`${CSS.escape(node.localName)}:nth-child(${path[0] + 1})`);
    }
    const id = element.getAttribute("id");
    return { path, tag: element.localName, id, css: id ? `#${CSS.escape(id)}` : css.join(" > ") };
  }

  function reportAssertion(element) {
    const target = describe(element);
    if (element.matches("input[type=checkbox], input[type=radio]")) {
      report("assert", { target, step: "assert_checked", values: [element.checked] });
    } else if (element.matches("input, select, textarea")) {
      report("assert", { target, step: "assert_value", values: [element.value] });
    } else if (element.textContent.trim() && element.textContent.length <= LONGEST_TEXT) {
      report("assert", { target, step: "assert_text", values: [element.textContent] });
    } else report("assert", { target, step: "assert_visible", values: [] });
  }

  async function reportFiles(input) {
    const serial = `${performance.timeOrigin} ${steps++}`;
    const files = [...input.files];
    const listed = files.map(({ name, size, type, lastModified }) => ({ name, size, type, lastModified }));
    report("upload", { target: describe(input), serial, files: listed });
    const read = async (file) => (file.size > LARGEST_FILE ? [] : [...new Uint8Array(await file.arrayBuffer())]);
    report("contents", { serial, contents: await Promise.all(files.map(read)) });
  }

  const handlers = {
    pointerdown(event, element) {
      pressed = event.button === 0 ? describe(element) : null;
      report("pointer", { isDown: true });
    },
    pointerup: () => report("pointer", { isDown: false }),
    pointercancel: () => report("pointer", { isDown: false }),
    // A click that comes from a key, or from a label to its control, follows from a step that is reported already.
    click(event) {
      if (pressed && event.detail) report("click", { target: pressed, count: event.detail });
      pressed = null;
    },
    mouseover(event, element) {
      if (!event.buttons) report("hover", { target: describe(element) });
    },
    dragstart(event, element) {
      pressed = describe(element);
    },
    drop(event, element) {
      if (pressed) report("drag", { target: pressed, onto: describe(element) });
      pressed = null;
    },
    keydown(event) {
      if (event.isComposing || /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified)$/.test(event.key)) return;
      const isCharacter = event.key.length === 1;
      const held = { Control: event.ctrlKey, Alt: event.altKey, Meta: event.metaKey, Shift: event.shiftKey && !isCharacter };
      key = event.key === " " ? "Space" : event.key;
      report("key", { key: [...Object.keys(held).filter((name) => held[name]), key].join("+") });
    },
    keyup() {
      key = null;
    },
    input(event, element) {
      if (element.matches("input[type=checkbox], input[type=radio]")) return;
      if (element.matches("input[type=file]")) return reportFiles(element);
      const details = { target: describe(element), isFromKey: key !== null };
      key = null;
      if (element instanceof HTMLSelectElement) {
        return report("select", { ...details, values: [...element.selectedOptions].map((one) => one.value || one.label) });
      }
      const value = element.value ?? element.textContent;
      const isAtEnd = (element.selectionEnd ?? value.length) === value.length;
      const typed = { insertText: event.data, insertLineBreak: "\n", insertParagraph: "\n" }[event.inputType];
      report("text", { ...details, value, typed: isAtEnd && !replaces ? (typed ?? null) : null });
    },
    beforeinput(event, element) {
      replaces = element.value === undefined || element.selectionStart === null
        ? !!`${getSelection()}`
        : element.selectionStart !== element.selectionEnd;
    },
  };
  let replaces = false;

  for (const type of new Set([...Object.keys(handlers), ...toolbar.eventTypes])) {
    addEventListener(type, (event) => {
      const element = targetOf(event);
      if (!event.isTrusted) return;
      if (toolbar.takes(event, element)) {
        event.preventDefault();
        event.stopImmediatePropagation();
      } else if (element) handlers[type]?.(event, element);
    }, true);
  }

  // The tab has replaced the page's dialogs, but this world still has the real ones. See dialogs.js.
  addEventListener(dialogEvent, (event) => {
    const [kind, ...list] = JSON.parse(event.detail);
    if (!["alert", "confirm", "prompt"].includes(kind)) return;
    const answer = window[kind](...list) ?? null;
    if (kind !== "alert") report("answer", { step: `enqueue_${kind}_response`, answer });
    // The dialog has taken the rest of the press.
    report("pointer", { isDown: false });
    dispatchEvent(new CustomEvent(`${dialogEvent}-answer`, { detail: JSON.stringify(answer) }));
  });
})
