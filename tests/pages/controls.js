// The page's usable controls, as [selector, kind, details].
(() => {
  const selectorOf = (element) => {
    if (element === document.body) return "body";
    if (/^[a-z][\w-]*$/i.test(element.id) && document.querySelector(`#${element.id}`) === element) return `#${element.id}`;
    const place = Array.prototype.indexOf.call(element.parentElement.children, element) + 1;
    return `${selectorOf(element.parentElement)} > :nth-child(${place})`;
  };
  const hasHand = (element) => getComputedStyle(element).cursor === "pointer";
  const kindOf = (element) => {
    const link = element.closest("a[href]")?.getAttribute("href");
    if (link !== undefined && !/^(#|javascript:)/.test(link)) return null;
    if (element.matches("input, textarea, select")) {
      if (element.readOnly) return null;
      return /^(button|submit|reset|image)$/.test(element.type) ? "button" : element.type;
    }
    if (element.matches("button, summary, a[href], [onclick], [role=button], [role=tab]")) return "button";
    if (element.matches("[contenteditable]:read-write")) return "editable";
    return !element.matches("option") && hasHand(element) && !hasHand(element.parentElement) ? "button" : null;
  };
  const found = [];
  for (const element of Array.from(document.querySelectorAll("body *")).slice(0, 1500)) {
    const kind = kindOf(element);
    if (!kind || element.closest(":disabled, [inert]") || !element.checkVisibility({ visibilityProperty: true })) continue;
    if (document.querySelector("dialog:modal") && !element.closest("dialog:modal")) continue;
    const options = Array.from(element.options ?? []).filter((option) => !option.matches(":disabled"));
    const hint = `${element.id} ${element.getAttribute("name")} ${element.getAttribute("placeholder")}`;
    found.push([selectorOf(element), kind, { hint, options: options.map((option) => option.value), min: element.min, max: element.max }]);
  }
  return JSON.stringify(found);
})()
