// The text of a console message. As in a browser, showing an object runs none of its getters.
(function (host, { builtins }) {
  const MAX_DEPTH = 4;
  const MAX_ITEMS = 100;

  function join(items, show) {
    const shown = items.slice(0, MAX_ITEMS).map(show);
    return (items.length > MAX_ITEMS ? [...shown, "…"] : shown).join(", ");
  }

  function describe(value, depth) {
    if (typeof value === "string") return depth ? JSON.stringify(value) : value;
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `function ${value.name}`;
    if (typeof value !== "object" || value === null) return String(value);
    if (value instanceof builtins.Error) return `${value.name}: ${value.message}`;
    if (value instanceof builtins.Date) return value.toJSON() ?? "Invalid Date";
    if (value instanceof builtins.RegExp) return String(value);
    const tag = host.label(value) ?? value[Symbol.toStringTag];
    const inner = (item) => (depth < MAX_DEPTH ? describe(item, depth + 1) : "…");
    if (Array.isArray(value)) return `[${join(value, inner)}]`;
    if (value instanceof builtins.Set) return `Set {${join([...value], inner)}}`;
    if (value instanceof builtins.Map) return `Map {${join([...value], (pair) => pair.map(inner).join(" => "))}}`;
    if (tag) return String(tag);
    const member = (key) => `${key}: ${inner(Object.getOwnPropertyDescriptor(value, key).value)}`;
    return `{${join(Object.keys(value), member)}}`;
  }

  function show(value) {
    try {
      return describe(value, 0);
    } catch {
      return "[object]";
    }
  }

  const numeric = (parse) => (value) => (typeof value === "symbol" ? NaN : parse(show(value)));
  const specifiers = { c: () => "", d: numeric(parseInt), i: numeric(parseInt), f: numeric(parseFloat) };

  return (first, ...rest) => {
    const substitute = (match, letter) =>
      letter === "%" ? "%" : rest.length ? (specifiers[letter] ?? show)(rest.shift()) : match;
    const head = typeof first === "string" ? first.replace(/%([%cdfioOs])/g, substitute) : show(first);
    return String([head, ...rest.map(show)].join(" "));
  };
})
