// The document as rows for mirror.py: the parent's row (0 is the document), the kind of node, and its details.
(function (stringify, objectUrls) {
  const getter = (owner, name) => Function.prototype.call.bind(Object.getOwnPropertyDescriptor(owner.prototype, name).get);
  // A form's controls can hide its own properties.
  const childNodesOf = getter(Node, "childNodes");
  const attributesOf = getter(Element, "attributes");
  const { getComputedStyle } = window;
  const NO_VALUE = ["checkbox", "radio", "file", "hidden", "button", "submit", "reset", "image"];

  // What `live_state` gives in Python.
  function liveState(element) {
    const state = {};
    const isInput = element instanceof HTMLInputElement;
    if ((isInput && !NO_VALUE.includes(element.type)) || element instanceof HTMLTextAreaElement) {
      state.value = element.value;
    } else if (isInput && element.type === "file") {
      if (element.files.length) state.files = Array.from(element.files, (file) => file.name).join(", ");
    } else if (isInput && (element.type === "checkbox" || element.type === "radio")) {
      state.checked = element.checked;
      if (element.type === "checkbox" && element.indeterminate) state.indeterminate = true;
    } else if (element instanceof HTMLOptionElement) {
      state.selected = element.selected;
    } else if (element instanceof HTMLDialogElement) {
      if (element.matches(":modal")) state.modal = true;
    } else if (element instanceof HTMLMediaElement) {
      if (!element.paused) state.playing = true;
      if (element.muted && !element.defaultMuted) state.muted = true;
    }
    if (element.popover && element.matches(":popover-open")) state["popover-open"] = true;
    return state;
  }

  return function capture() {
    let focused = document.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    if (!focused?.matches(":focus, input:focus-within")) focused = null;
    const rows = [];
    const stack = [...childNodesOf(document)].reverse().map((node) => [node, 0]);
    while (stack.length) {
      const [node, parent] = stack.pop();
      if (node instanceof Element) {
        const attributes = [...attributesOf(node)].map((one) => [one.namespaceURI, one.localName, one.prefix, one.value]);
        const names = [node.namespaceURI, node.localName, node.prefix];
        rows.push([parent, "element", names, attributes, liveState(node), node === focused, getComputedStyle(node).whiteSpaceCollapse]);
      } else if (node instanceof ShadowRoot) rows.push([parent, "shadow"]);
      else if (node instanceof Text) rows.push([parent, "text", node.data]);
      else if (node instanceof DocumentType) rows.push([parent, "doctype", node.name]);
      else continue;
      for (const child of [...childNodesOf(node)].reverse()) stack.push([child, rows.length]);
      if (node.shadowRoot) stack.push([node.shadowRoot, rows.length]);
    }
    const text = stringify([location.href, document.compatMode === "BackCompat", rows]);
    return objectUrls.size ? text.replace(/[0-9a-f]{8}(-[0-9a-f]{4}){4}[0-9a-f]{8}/g, (id) => objectUrls.get(id) ?? id) : text;
  };
})
