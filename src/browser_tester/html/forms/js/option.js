// https://html.spec.whatwg.org/#dom-option
(function (host, { builtins }) {
  function Option(text = "", value = undefined, defaultSelected = false, selected = false) {
    if (!new.target) throw new builtins.TypeError("Failed to construct 'Option': Please use the 'new' operator.");
    const option = host.create(`${text}`, value === undefined ? null : `${value}`, !!defaultSelected, !!selected);
    return new.target === Option ? option : Object.setPrototypeOf(option, new.target.prototype);
  }
  Object.defineProperty(Option, "prototype", { value: HTMLOptionElement.prototype, writable: false });
  return { Option };
})
