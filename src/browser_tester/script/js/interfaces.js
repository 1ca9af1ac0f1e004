// Defines an interface when a page first touches it.
(function (core, host, parts) {
  const { builtins, call, defineValue } = core;
  const { defineMembers, defineOperations } = parts.members(core);
  const { create, defineProperty, getOwnPropertyDescriptor, setPrototypeOf } = Object;
  const { parse } = JSON;
  const records = create(null);
  const standInRecords = create(null);
  const standIns = parts.standIns(core, host, defineMembers, recordOf);
  let proxies;

  function interfaceObject(name, creation) {
    const result = function (...list) {
      if (!creation) throw new builtins.TypeError(`Failed to construct '${name}': Illegal constructor`);
      if (!new.target) {
        throw new builtins.TypeError(`Failed to construct '${name}': Please use the 'new' operator.`);
      }
      return call(creation[1], new.target, list);
    };
    defineProperty(result, "name", { value: name });
    return defineProperty(result, "length", { value: creation ? creation[2] : 0 });
  }

  function takeForInstances(prototype, keys) {
    const own = [];
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      own[i] = { key, descriptor: { __proto__: null, ...getOwnPropertyDescriptor(prototype, key), configurable: false } };
      delete prototype[key];
    }
    return own;
  }

  // What wrappers need even of a stand-in.
  function outline(name, prototype, description) {
    defineProperty(prototype, Symbol.toStringTag, { __proto__: null, value: name, configurable: true });
    if (description.unscopables.length) {
      const names = create(null);
      for (let i = 0; i < description.unscopables.length; i++) names[description.unscopables[i]] = true;
      defineProperty(prototype, Symbol.unscopables, { __proto__: null, value: names, configurable: true });
    }
    const isSpecial = description.hooks || description.iterable;
    const handler = isSpecial ? (proxies ??= host.loadProxies()).prepare(name, prototype, description) : undefined;
    return { object: undefined, prototype, handler, isError: false, own: [] };
  }

  // The members of the global object's interface stand on `target`, the object itself.
  function define(name, target) {
    const description = parse(host.describe(name));
    const parent = description.parent && recordOf(description.parent);
    const base = parent ? parent.prototype : (description.isError ? builtins.Error : builtins.Object).prototype;
    const prototype = name in standIns.prototypes ? setPrototypeOf(standIns.prototypes[name], base) : create(base);
    const object = description.isNamespace ? prototype : interfaceObject(name, description.construct);
    if (parent) setPrototypeOf(object, parent.object);
    if (object !== prototype) {
      defineProperty(object, "prototype", { __proto__: null, value: prototype, writable: false });
      defineValue(prototype, "constructor", object, false);
    }
    defineMembers(target ?? prototype, description);
    defineOperations(object, description.statics);
    for (const key in setPrototypeOf(description.constants, null)) {
      const constant = { __proto__: null, value: description.constants[key], enumerable: true };
      defineProperty(object, key, constant);
      defineProperty(prototype, key, constant);
    }
    const record = outline(name, prototype, description);
    record.object = object;
    record.isError = description.isError || parent?.isError;
    record.own = description.own.length ? takeForInstances(prototype, description.own) : (parent?.own ?? []);
    return (records[name] = record);
  }

  function recordOf(name) {
    return records[name] ?? define(name);
  }

  function standInFor(name) {
    const text = standIns.isOver() ? null : host.describeStandIn(name);
    if (text === null) return define(name);
    const description = parse(text);
    const prototype = standIns.add(name, recordOf(description.parent).prototype);
    return (standInRecords[name] = outline(name, prototype, description));
  }

  return {
    define,
    // The prototype of a wrapper, and what else it needs.
    forWrapper: (name) => records[name] ?? standInRecords[name] ?? standInFor(name),
    objectOf(name) {
      if (!standIns.isOver() && host.describeStandIn(name) !== null) standIns.endAll();
      return recordOf(name).object;
    },
  };
})
