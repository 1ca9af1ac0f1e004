// The shape of Intl. An instance holds only its locales and options as JSON; web/intl/ does the work.
(function (host, { builtins, defineValue }) {
  const { TypeError, RangeError } = builtins;
  const { parse, stringify } = JSON;
  const { getTime } = builtins.Date.prototype;
  const Intl = Object.defineProperty({}, Symbol.toStringTag, { value: "Intl", configurable: true });
  const instances = new WeakMap();

  function localeList(locales) {
    if (locales === undefined) return [];
    if (locales === null) throw new TypeError("Incorrect locale information provided");
    if (typeof locales === "string" || instances.get(locales)?.name === "Locale") return [`${locales}`];
    return Array.prototype.map.call(locales, (tag) => {
      if (typeof tag !== "string" && Object(tag) !== tag) throw new TypeError("Language ID should be string or object.");
      return `${tag}`;
    }).filter((tag) => tag !== undefined);
  }

  function settings(locales, options) {
    if (locales === undefined && options === undefined) return "[[],{}]";
    if (options === null) throw new TypeError("Cannot convert undefined or null to object");
    const plain = {};
    for (const key in options) {
      const value = options[key];
      const isPlain = value === undefined || value === null || typeof value === "boolean" || Number.isFinite(value);
      plain[key] = isPlain ? value : builtins.String(value);
    }
    return stringify([localeList(locales), plain]);
  }

  function define(target, members) {
    for (const key of Reflect.ownKeys(members)) defineValue(target, key, members[key], false);
  }

  function stateOf(instance, name) {
    const state = instances.get(instance);
    if (state?.name !== name) throw new TypeError(`Method of Intl.${name} called on incompatible receiver`);
    return state;
  }

  // A page pays only for the constructors that it reads.
  function service(name, ...description) {
    const set = (value) => defineValue(Intl, name, value, false);
    const get = () => set(constructorFor(name, ...description))[name];
    Object.defineProperty(Intl, name, { get, set, configurable: true });
  }

  // `methods` turn a script's arguments into Python's; `run` calls the Python method of the same name.
  function constructorFor(name, methods, { bound, getters = [], settingsOf = settings } = {}) {
    function Service(locales = undefined, options = undefined) {
      if (!new.target && !bound) throw new TypeError(`Constructor Intl.${name} requires 'new'`);
      const instance = new.target ? this : Object.create(Service.prototype);
      const key = settingsOf(locales, options);
      host.call(name, key, "");
      instances.set(instance, { name, key });
      return instance;
    }
    const { prototype } = Object.defineProperty(Service, "name", { value: name });
    const getter = (key, get) => Object.defineProperty(prototype, key, { get, configurable: true });
    const runner = ({ key }, method) => (...list) => host.call(name, key, method, ...list);
    Object.defineProperty(prototype, Symbol.toStringTag, { value: `Intl.${name}`, configurable: true });
    if (name !== "Locale") {
      methods = { resolvedOptions: (run) => run(), ...methods };
      define(Service, { supportedLocalesOf: (locales) => host.call("Intl", settings(locales), "supportedLocales") });
    }
    for (const [method, adapt] of Object.entries(methods)) {
      if (method === bound) {
        getter(method, function () {
          const state = stateOf(this, name);
          const run = runner(state, method);
          return (state.bound ??= (...list) => adapt(run, ...list));
        });
      } else {
        define(prototype, { [method](...list) { return adapt(runner(stateOf(this, name), method), ...list); } });
      }
    }
    for (const key of getters) getter(key, function () { return runner(stateOf(this, name), "field")(key) ?? undefined; });
    return Service;
  }

  // Numbers travel as text, which keeps the digits of a BigInt or a decimal string, and the sign of zero.
  function decimal(value) {
    if (Object(value) === value) value = value.valueOf();
    if (typeof value === "bigint") return `${value}`;
    if (typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value)) return value;
    return Object.is(+value, -0) ? "-0" : `${+value}`;
  }

  function time(value) {
    const result = Reflect.apply(getTime, new builtins.Date(value === undefined ? host.now() : +value), []);
    if (result !== result) throw new RangeError("Invalid time value");
    return result;
  }

  function strings(list = []) {
    const items = [...list];
    if (items.some((item) => typeof item !== "string")) throw new TypeError("Iterable yielded a value that is not a string");
    return items;
  }

  const one = (convert) => (run, value) => run(convert(value));
  const range = (convert) => (run, start, end) => {
    if (start === undefined || end === undefined) throw new TypeError("A range needs a start and an end");
    return run(convert(start), convert(end));
  };
  const formats = (convert) => ({
    format: one(convert),
    formatToParts: one(convert),
    formatRange: range(convert),
    formatRangeToParts: range(convert),
  });
  const list = (run, items) => run(stringify(strings(items)));
  const relative = (run, value, unit) => run(decimal(+value), `${unit}`);
  const plain = (run) => run();
  const asLocale = (run) => new Intl.Locale(run());

  function segments(run, text) {
    const input = `${text}`;
    const found = run(input).map(({ segment, index, ...rest }) => ({ segment, index, input, ...rest }));
    return {
      [Symbol.iterator]: () => found.values(),
      containing: (index = 0) => found.find((item) => item.index <= index && index < item.index + item.segment.length),
    };
  }

  service("Collator", { compare: (run, a, b) => run(`${a}`, `${b}`) }, { bound: "compare" });
  service("DateTimeFormat", formats(time), { bound: "format" });
  service("DisplayNames", { of: (run, code) => run(`${code}`) ?? undefined });
  service("ListFormat", { format: list, formatToParts: list });
  service("NumberFormat", formats(decimal), { bound: "format" });
  service("PluralRules", { select: one(decimal), selectRange: range(decimal) });
  service("RelativeTimeFormat", { format: relative, formatToParts: relative });
  service("Segmenter", { segment: segments });
  service(
    "Locale",
    { toString: plain, maximize: asLocale, minimize: asLocale, getWeekInfo: plain, getTextInfo: plain, getHourCycles: plain },
    {
      getters: "baseName language script region calendar caseFirst collation hourCycle numberingSystem numeric".split(" "),
      settingsOf(tag, options) {
        if (typeof tag !== "string" && Object(tag) !== tag) throw new TypeError("Intl.Locale needs a language tag");
        return settings(`${tag}`, options);
      },
    },
  );
  define(Intl, {
    getCanonicalLocales: (locales) => host.call("Intl", settings(locales), "canonicalLocales"),
    supportedValuesOf: (key) => host.call("Intl", settings(), "supportedValues", `${key}`),
  });

  const dateMethod = (name) => (date, locales, options) => {
    const value = Reflect.apply(getTime, date, []);
    return value === value ? host.call(name, settings(locales, options), "format", value) : "Invalid Date";
  };
  const caseMethod = (method, fallback) => (text, locales) =>
    // Only these letters of ASCII have another case in some language.
    /^[\0-HJ-hj-\x7f]*$/.test(text) ? `${text}`[fallback]() : host.call("Intl", settings(locales), method, `${text}`);

  return {
    Intl,
    formatNumber: (value, locales, options) => host.call("NumberFormat", settings(locales, options), "format", decimal(value)),
    formatArray: (items, locales, options) => Array.from(items, (item) => item?.toLocaleString(locales, options)).join(),
    compare: (a, b, locales, options) => host.call("Collator", settings(locales, options), "compare", `${a}`, `${b}`),
    lowerCase: caseMethod("lowerCase", "toLowerCase"),
    upperCase: caseMethod("upperCase", "toUpperCase"),
    formatDateAndTime: dateMethod("toLocaleString"),
    formatDate: dateMethod("toLocaleDateString"),
    formatTime: dateMethod("toLocaleTimeString"),
  };
})
