// Builds interface objects and prototypes from the descriptions of members.py.
// A wrapper is the engine's opaque holder of the Python object, given a prototype: it has no field to read.
(function (linkOperation, takePending, describe, loadGlobal, loadProxies) {
  const global = globalThis;
  const { InternalError } = global;
  const { apply, construct } = Reflect;
  const { create, defineProperty, entries, getOwnPropertyDescriptor, setPrototypeOf } = Object;
  const { parse, stringify } = JSON;
  const uncurry = Function.prototype.bind.bind(Function.prototype.call);
  const defineGetter = uncurry(Object.prototype.__defineGetter__);
  const defineSetter = uncurry(Object.prototype.__defineSetter__);
  const mapGet = uncurry(Map.prototype.get);
  const mapSet = uncurry(Map.prototype.set);
  const then = uncurry(Promise.prototype.then);
  const split = uncurry(String.prototype.split);
  const arrayPrototype = Array.prototype;
  const builtins = {
    Array, ArrayBuffer, DataView, Date, Error, EvalError, Function, Map, Promise, Proxy, RangeError, RegExp, Set,
    String, SyntaxError, TypeError, Uint8Array, Uint8ClampedArray, eval: global.eval,
  };

  const interfaces = create(null);
  // From a script's object to its number in Python, or from a proxy or the global object to its holder.
  const known = new Map();
  let knownCount = 0;
  let thrown, lastDescribedError, proxies;

  // The engine hands Python an uncaught error as text only, made by this method.
  const errorToString = Error.prototype.toString;
  defineProperty(Error.prototype, "toString", {
    value: {
      toString() {
        lastDescribedError = this;
        return apply(errorToString, this, []);
      },
    }.toString,
  });

  // A Python exception arrives as an InternalError; the real one waits on the other side.
  function failure(error) {
    const pending = takePending(error instanceof InternalError && /^$|^Python callback raised$/.test(error.message));
    if (pending === undefined) return error;
    // The call is being aborted. The interrupt that ends this loop cannot be caught.
    if (pending === null) for (;;);
    return pending[0];
  }

  function call(id, self, list) {
    try {
      return link(id)(self, ...list);
    } catch (error) {
      throw failure(error);
    }
  }

  const linked = create(null);
  const link = (id) => (linked[id] ??= linkOperation(id));

  const getter = (id) =>
    function () {
      try {
        return (linked[id] ?? link(id))(this);
      } catch (error) {
        throw failure(error);
      }
    };

  // `window`, `document` and the like never change, and scripts read them all the time.
  function constant(id, value = undefined) {
    return () => (value ??= call(id, undefined, []));
  }

  const setter = (id) =>
    function (value) {
      try {
        (linked[id] ?? link(id))(this, value);
      } catch (error) {
        throw failure(error);
      }
    };

  // Both in one function: slower to call, but half the cost to define, for the many that pages seldom use.
  const accessor = (id) =>
    function (...list) {
      return call(id + list.length, this, list);
    };

  const lengths = create(null);

  function operation(name, id, length) {
    const result = {
      [name](a) {
        try {
          const target = linked[id] ?? link(id);
          switch (arguments.length) {
            case 0: return target(this);
            case 1: return target(this, a);
            case 2: return target(this, a, arguments[1]);
            case 3: return target(this, a, arguments[1], arguments[2]);
            default: return target(this, ...arguments);
          }
        } catch (error) {
          throw failure(error);
        }
      },
    }[name];
    return length === 1 ? result : defineProperty(result, "length", (lengths[length] ??= { __proto__: null, value: length }));
  }

  const defineValue = (object, key, value, enumerable) =>
    defineProperty(object, key, { __proto__: null, value, enumerable, writable: true, configurable: true });

  const symbols = { __proto__: null, "Symbol.iterator": Symbol.iterator, "Symbol.asyncIterator": Symbol.asyncIterator };

  const method = { __proto__: null, value: undefined, enumerable: true, writable: true, configurable: true };

  function defineOperations(object, list) {
    for (let i = 0; i < list.length; i += 3) {
      const symbol = symbols[list[i]];
      method.value = operation(list[i], list[i + 1], list[i + 2]);
      method.enumerable = !symbol;
      defineProperty(object, symbol ?? list[i], method);
    }
  }

  const shared = { __proto__: null, get: undefined, set: undefined, enumerable: true, configurable: true };

  function defineMembers(object, { readonly, writable, seldom, special, methods }) {
    for (let i = 0; i < readonly.length; i += 2) defineGetter(object, readonly[i], getter(readonly[i + 1]));
    for (let i = 0; i < writable.length; i += 2) {
      defineGetter(object, writable[i], getter(writable[i + 1]));
      defineSetter(object, writable[i], setter(writable[i + 1] + 1));
    }
    for (let i = 0; i < seldom.length; i += 2) {
      shared.get = shared.set = accessor(seldom[i + 1]);
      defineProperty(object, seldom[i], shared);
    }
    for (let i = 0; i < special.length; i++) {
      const { name, id, forwards, replaceable, unforgeable } = special[i];
      const get = unforgeable && object === global ? constant(id) : getter(id);
      let set = special[i].set ? setter(id + 1) : undefined;
      if (forwards) set = function (value) { apply(get, this, [])[forwards] = value; };
      if (replaceable) set = function (value) { defineValue(this ?? global, name, value, true); };
      const configurable = !(unforgeable && object === global);
      defineProperty(object, name, { __proto__: null, get, set, enumerable: true, configurable });
    }
    defineOperations(object, methods);
  }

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

  function define(name, isGlobal) {
    const description = parse(describe(name));
    const parent = description.parent && (interfaces[description.parent] ?? define(description.parent));
    const object = description.isNamespace ? {} : interfaceObject(name, description.construct);
    const prototype = description.isNamespace ? object : object.prototype;
    if (parent) setPrototypeOf(object, parent.object);
    if (parent || description.isError) setPrototypeOf(prototype, parent ? parent.prototype : builtins.Error.prototype);
    if (prototype !== object) defineProperty(object, "prototype", { writable: false });
    defineProperty(prototype, Symbol.toStringTag, { value: name, configurable: true });
    defineMembers(isGlobal ? global : prototype, description);
    defineOperations(object, description.statics);
    for (const key in setPrototypeOf(description.constants, null)) {
      const constant = { __proto__: null, value: description.constants[key], enumerable: true };
      defineProperty(object, key, constant);
      defineProperty(prototype, key, constant);
    }
    if (description.unscopables.length) {
      const names = create(null);
      for (let i = 0; i < description.unscopables.length; i++) names[description.unscopables[i]] = true;
      defineProperty(prototype, Symbol.unscopables, { value: names, configurable: true });
    }
    const record = {
      object,
      prototype,
      handler: undefined,
      isError: description.isError || parent?.isError,
      own: description.own.length ? takeForInstances(prototype, description.own) : (parent?.own ?? []),
    };
    if (description.hooks || description.iterable) {
      proxies ??= loadProxies();
      record.handler = proxies.prepare(name, prototype, description);
    }
    return (interfaces[name] = record);
  }

  const lazy = { __proto__: null, get: undefined, set: undefined, configurable: true };
  function defineLazyGlobal(name) {
    lazy.get = lazy.set = (...list) => settleGlobal(name, list);
    defineProperty(global, name, lazy);
  }

  function settleGlobal(name, assigned) {
    const value = assigned.length ? assigned[0] : loadGlobal(name);
    defineValue(global, name, value, false);
    return value;
  }

  const isBinary = (value) => value instanceof builtins.ArrayBuffer || builtins.ArrayBuffer.isView(value);
  const memberNames = create(null);
  const lookUp = (value) => mapGet(known, value);

  // What Python calls through `Realm.use`.
  const helpers = {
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
      if (typeof value === "function") return "function";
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
    interfaceObject: (name) => (interfaces[name] ?? define(name)).object,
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

  return {
    tools: { arrayPrototype, builtins, call, defineValue, failure, helpers, link, lookUp },
    use(name, ...list) {
      try {
        return apply(helpers[name], undefined, list);
      } catch (error) {
        if (error === null || (error instanceof InternalError && error.message === "out of memory")) {
          thrown = null;
          throw error;
        }
        thrown = error;
        throw 0;
      }
    },
    takeThrown() {
      const value = thrown;
      thrown = undefined;
      return value;
    },
    takeDescribedError() {
      const value = lastDescribedError;
      lastDescribedError = undefined;
      return value;
    },
    // Returns the proxy that stands for the holder, if its interface needs one.
    wrap(holder, name) {
      const record = interfaces[name] ?? define(name);
      setPrototypeOf(holder, record.prototype);
      for (let i = 0; i < record.own.length; i++) defineProperty(holder, record.own[i].key, record.own[i].descriptor);
      if (record.isError) defineValue(holder, "stack", new builtins.Error().stack, false);
      if (record.handler === undefined) return null;
      const proxy = new builtins.Proxy(holder, record.handler);
      mapSet(known, proxy, holder);
      return proxy;
    },
    // The prototype, if giving it to a holder is all that `wrap` does.
    plainPrototype(name) {
      const { prototype, handler, isError, own } = interfaces[name];
      return handler === undefined && !isError && own.length === 0 ? prototype : null;
    },
    setPrototypeOf,
    lookUp,
    intern(value) {
      if (typeof value === "string") return builtins.String(value);
      const found = mapGet(known, value);
      if (found !== undefined) return found;
      mapSet(known, value, knownCount);
      return knownCount++;
    },
    // Returns the object in the global object's chain that holds its named properties.
    installGlobal(holder, name, lazyNames) {
      mapSet(known, global, holder);
      const { prototype } = define(name, true);
      const names = create(Object.getPrototypeOf(prototype));
      defineProperty(names, Symbol.toStringTag, { value: `${name}Properties`, configurable: true });
      setPrototypeOf(global, setPrototypeOf(prototype, names));
      delete global[Symbol.toStringTag];
      const list = split(lazyNames, " ");
      for (let i = 0; i < list.length; i++) defineLazyGlobal(list[i]);
      return names;
    },
  };
})
