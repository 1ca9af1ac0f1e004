// The harness's plain actions, by script. Each keeps to its twin in harness/.
(function (state, ask, clock) {
  // Chromium's own match for a CSS selector; for any other, the place where the harness found its element.
  function find(selector, paths) {
    let element = null;
    try {
      element = document.querySelector(selector);
    } catch {}
    element ??= paths[selector]?.reduce((node, index) => (index < 0 ? node?.shadowRoot : node?.children[index]), document);
    if (!element) throw new Error(`nothing matches ${selector}`);
    return element;
  }

  const fire = (element, type, Kind = Event, init = {}) =>
    element.dispatchEvent(new Kind(type, { bubbles: true, composed: true, ...init }));
  const inputAndChange = (element) => (fire(element, "input"), fire(element, "change", Event, { composed: false }));
  const isDisabled = (element) => element.matches(":disabled");
  const isLocked = (field) => isDisabled(field) || field.readOnly;
  const controlOf = (element) => element.control ?? element;
  const isTextField = (field) =>
    field.localName === "textarea" || /^(text|search|tel|password|url|email|number)$/.test(field.type);
  const isVisible = (element) =>
    getComputedStyle(element).display === "contents" || element.checkVisibility({ visibilityProperty: true });

  // Past any setter that a framework has put on the element itself.
  function assign(element, name, value) {
    const owner = { input: HTMLInputElement, textarea: HTMLTextAreaElement }[element.localName];
    Object.getOwnPropertyDescriptor(owner.prototype, name).set.call(element, value);
  }

  function selectOnly(select, chosen) {
    const options = [...select.options];
    if (isDisabled(select) || options.every((option) => option.selected === chosen.includes(option))) return;
    for (const option of options) option.selected = false;
    for (const option of chosen) option.selected = true;
    inputAndChange(select);
  }

  function optionOf(select, value) {
    const options = [...select.options];
    return options.find((option) => option.value === value) ?? options.find((option) => option.label === value);
  }

  function submitImplicitly({ form }) {
    const controls = form ? [...form.getRootNode().querySelectorAll("button, input")].filter((c) => c.form === form) : [];
    const button = controls.find((control) => control.type === "submit" || control.type === "image");
    if (button) button.click();
    else if (form && controls.filter(isTextField).length <= 1) HTMLFormElement.prototype.requestSubmit.call(form);
  }

  function focusForKeys(element) {
    element = controlOf(element);
    while (element.parentElement?.isContentEditable) element = element.parentElement;
    const hadFocus = element.matches(":focus");
    if (element === document.body) document.activeElement.blur();
    element.focus();
    return [element, hadFocus];
  }

  const sendKey = (element, type, init, bubbles = true) =>
    fire(element, type, KeyboardEvent, { cancelable: true, view: window, bubbles, which: init.keyCode, ...init });

  const withElement = {
    click: (element) => (element.click ? element.click() : fire(element, "click", PointerEvent, { cancelable: true })),
    focus: (element) => element.focus(),
    blur: (element) => element.blur(),
    dispatch: (element, { event, bubbles }) => fire(element, event, Event, { bubbles, cancelable: true }),
    dispatch_keyboard: (element, { event, init, bubbles }) => sendKey(element, event, init, bubbles),
    set_select_value: (select, { value }) => selectOnly(select, [optionOf(select, value)]),
    type_text(field, { text }) {
      if (field.localName === "select") return selectOnly(field, [optionOf(field, text)]);
      if (isLocked(field)) return;
      assign(field, "value", text);
      fire(field, "input", isTextField(field) ? InputEvent : Event, { data: text, inputType: "insertText" });
    },
    set_checked(input, { checked }) {
      if (input.checked === checked || isDisabled(input)) return;
      assign(input, "checked", checked);
      inputAndChange(input);
    },
    set_input_files(element, { files }) {
      const input = controlOf(element), transfer = new DataTransfer();
      if (isDisabled(input)) return;
      for (const { data, name, ...options } of input.multiple ? files : files.slice(0, 1)) {
        transfer.items.add(new File([Uint8Array.from(atob(data), (byte) => byte.charCodeAt(0))], name, options));
      }
      const summary = (list) => [...list].map((file) => [file.name, file.size, file.type, file.lastModified]).join();
      if (summary(transfer.files) === summary(input.files)) return fire(input, "cancel");
      input.files = transfer.files;
      inputAndChange(input);
    },
    press_enter(element) {
      if (isDisabled(element)) return;
      const enter = { key: "Enter", code: "Enter", keyCode: 13 };
      if (sendKey(element, "keydown", enter)) {
        const isButton = /^(submit|image|reset|button|file|color)$/.test(element.type);
        if (isButton || element.matches(":any-link, summary")) withElement.click(element);
        else if (element.localName === "input") submitImplicitly(element);
      }
      sendKey(element, "keyup", enter);
    },
    submit(element) {
      const isForm = element instanceof HTMLFormElement;
      const submitter = !isForm && /^(submit|image)$/.test(element.type) ? element : null;
      HTMLFormElement.prototype.requestSubmit.call(isForm ? element : element.form, submitter);
    },
    copy(element) {
      const clipboardData = new DataTransfer();
      const goesOn = fire(element, "copy", ClipboardEvent, { cancelable: true, clipboardData });
      const selected = () =>
        isTextField(element) ? element.value.slice(element.selectionStart, element.selectionEnd) : `${getSelection()}`;
      const text = goesOn ? selected() : clipboardData.getData("text/plain");
      if (text) ask("setClipboard", text);
    },
    paste(element) {
      const clipboardData = new DataTransfer(), { text } = ask("clipboard");
      const init = { data: text, inputType: "insertFromPaste" };
      clipboardData.setData("text/plain", text);
      if (!fire(element, "paste", ClipboardEvent, { cancelable: true, clipboardData }) || !text) return;
      if (!element.matches(":read-write") || !fire(element, "beforeinput", InputEvent, { ...init, cancelable: true })) return;
      if (element.isContentEditable) element.append(text);
      else if (element.selectionStart === null) assign(element, "value", element.value + text);
      else element.setRangeText(text, element.selectionStart, element.selectionEnd, "end");
      fire(element, "input", InputEvent, init);
    },
    scroll_to: (element, { top, left }) => element.scrollTo({ top, left: left ?? undefined, behavior: "instant" }),
    scroll_into_view: (element) => element.scrollIntoView({ behavior: "instant" }),
    assert_visible(element) {
      if (!isVisible(element)) throw new Error("the element is hidden");
    },
    assert_hidden(element) {
      if (isVisible(element)) throw new Error("the element is visible");
    },

    // For `page.user`

    require_uncovered(element) {
      if (!isVisible(element)) throw new Error("the element is hidden");
      element.scrollIntoViewIfNeeded();
      const box = [...element.getClientRects()].find((rect) => rect.width && rect.height);
      if (!box) throw new Error("the element has no size");
      const hit = element.getRootNode().elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
      if (!element.contains(hit) && hit?.closest("label")?.control !== element) {
        throw new Error(`the mouse would land on ${hit?.cloneNode().outerHTML.slice(0, 100) ?? "nothing"} instead`);
      }
    },
    is_checked: (element) => controlOf(element).checked ?? element.ariaChecked === "true",
    focus_for_keys(target) {
      const [element, hadFocus] = focusForKeys(target);
      if (!hadFocus && element.matches(":read-write")) getSelection().modify("move", "forward", "documentboundary");
    },
    // Returns whether the text is still to be typed.
    prepare_to_fill(target, { text }) {
      const [field] = focusForKeys(target);
      if (field.isContentEditable) getSelection().selectAllChildren(field);
      else if (isTextField(field)) field.select();
      else {
        const before = field.value;
        assign(field, "value", text);
        fire(field, "input");
        if (field.value !== before) fire(field, "change", Event, { composed: false });
      }
      return field.isContentEditable || isTextField(field);
    },
    choose(target, { values }) {
      const [select] = focusForKeys(target);
      selectOnly(select, values.map((value) => optionOf(select, value)));
    },
  };

  const withoutElement = {
    run_next_timer: () => clock.runNext(null),
    run_next_due_timer: () => clock.runNext(state.now),
    clear_timer: ({ timerId }) => clock.clear(timerId),
    clear_all_timers: clock.clearAll,
    set_random_seed({ seed }) { state.random = seed; },
    set_timer_step_limit({ maxSteps }) { state.stepLimit = maxSteps; },
  };

  return {
    find,
    act: (name, values, paths) =>
      name in withoutElement ? withoutElement[name](values) : withElement[name](find(values.selector, paths), values),
  };
})
