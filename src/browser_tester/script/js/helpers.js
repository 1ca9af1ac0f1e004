// What Python calls through `Realm.use`.
(function ({ builtins, defineValue, failure, uncurry }, interfaceObject) {
  const global = globalThis;
  const { apply, construct } = Reflect;
  const { create, defineProperty, entries, getOwnPropertyDescriptor, setPrototypeOf } = Object;
  const { stringify } = JSON;
  const then = uncurry(Promise.prototype.then);
  const split = uncurry(String.prototype.split);
  const isBinary = (value) => value instanceof builtins.ArrayBuffer || builtins.ArrayBuffer.isView(value);
  const memberNames = create(null);

  return {
    __proto__: null,
    apply: (target, self, ...list) => apply(target, self, list),
    construct,
    get: (object, key) => object[key],
    set(object, key, value) { object[key] = value; },
    // `String` also flattens a concatenation, which Python would otherwise receive as an object.
    string: (value) => builtins.String(`${value}`),
    number: (value) => +value,
    list: (value) => [...value],
    entries,
    stringify,
    pick(object, names) {
      const keys = (memberNames[names] ??= split(names, " "));
      const values = [];
      for (let i = 0; i < keys.length; i++) values[i] = object[keys[i]];
      return values;
    },
    bytes(value) {
      if (!isBinary(value)) return null;
      if ((value.buffer ?? value).detached) return new builtins.ArrayBuffer(0);
      if (value instanceof builtins.ArrayBuffer) return value;
      return new builtins.Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    },
    category(value) {
      return isBinary(value) ? "bytes" : value[Symbol.iterator] === undefined ? "dictionary" : "sequence";
    },
    builtin: (name, ...list) => construct(builtins[name], list),
    withResolvers: () => builtins.Promise.withResolvers(),
    then(value, fulfilled, rejected) { then(builtins.Promise.resolve(value), fulfilled, rejected); },
    queueMicrotask(job) { then(builtins.Promise.resolve(), job); },
    hostFunction: (target) => (...list) => {
      try {
        return target(...list);
      } catch (error) {
        throw failure(error);
      }
    },
    interfaceObject,
    setPrototypeOf,
    adoptPrototype(wrapper, newTarget) {
      const prototype = newTarget.prototype;
      if (prototype !== null && typeof prototype === "object") setPrototypeOf(wrapper, prototype);
    },
    // Named properties of the window and the document are real accessors: with a proxy in the global
    // object's chain, the engine would read an undeclared variable as undefined instead of throwing.
    addNames(object, names, resolve) {
      for (let i = 0; i < names.length; i++) {
        const name = names[i];
        if (name in object) continue;
        const set = function (value) { defineValue(this ?? global, name, value, true); };
        defineProperty(object, name, { __proto__: null, get: () => resolve(name), set, configurable: true });
      }
    },
    removeName(object, name) {
      if (getOwnPropertyDescriptor(object, name)?.get) Reflect.deleteProperty(object, name);
    },
  };
})
