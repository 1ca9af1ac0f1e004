// Connects a realm to Python. `host` has the functions of realm.py, and `parts` the other files of this folder.
// A wrapper is the engine's opaque holder of the Python object, given a prototype: it has no field to read.
(function (parts, host) {
  const global = globalThis;
  const { InternalError } = global;
  const { apply } = Reflect;
  const { create, defineProperty, getPrototypeOf, setPrototypeOf } = Object;
  const uncurry = Function.prototype.bind.bind(Function.prototype.call);
  const mapGet = uncurry(Map.prototype.get);
  const mapSet = uncurry(Map.prototype.set);
  const split = uncurry(String.prototype.split);
  const arrayPrototype = Array.prototype;
  const builtins = {
    Array, ArrayBuffer, DataView, Date, Error, EvalError, Function, Map, Object, Promise, Proxy, RangeError, RegExp, Set,
    String, SyntaxError, TypeError, Uint8Array, Uint8ClampedArray, eval: global.eval,
  };

  // From a script's object to its number in Python, or from a proxy or the global object to its holder.
  const known = new Map();
  let knownCount = 0;
  let thrown, lastDescribedError;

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

  const WORDLESS = { "": true, "Python callback raised": true };

  // A Python exception arrives as an InternalError; the real one waits on the other side.
  function failure(error) {
    let pending;
    try {
      pending = host.takePending(error instanceof InternalError && WORDLESS[error.message] === true);
    } catch {
      return new builtins.RangeError("Maximum call stack size exceeded"); // Python had no room to hand it over.
    }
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
  const link = (id) => (linked[id] ??= host.link(id));

  const defineValue = (object, key, value, enumerable) =>
    defineProperty(object, key, { __proto__: null, value, enumerable, writable: true, configurable: true });

  const lazy = { __proto__: null, get: undefined, set: undefined, configurable: true };
  function defineLazyGlobal(name) {
    lazy.get = lazy.set = (...list) => settleGlobal(name, list);
    defineProperty(global, name, lazy);
  }

  function settleGlobal(name, assigned) {
    const value = assigned.length ? assigned[0] : host.loadGlobal(name);
    defineValue(global, name, value, false);
    return value;
  }

  const lookUp = (value) => mapGet(known, value);
  const core = { arrayPrototype, builtins, call, defineValue, failure, link, linked, lookUp, uncurry };
  const interfaces = parts.interfaces(core, host, parts);
  const helpers = (core.helpers = parts.helpers(core, interfaces.objectOf));

  return {
    tools: core,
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
      const record = interfaces.forWrapper(name);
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
      const { prototype, handler, isError, own } = interfaces.forWrapper(name);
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
      const { prototype } = interfaces.define(name, global);
      const names = create(getPrototypeOf(prototype));
      defineProperty(names, Symbol.toStringTag, { value: `${name}Properties`, configurable: true });
      setPrototypeOf(global, setPrototypeOf(prototype, names));
      delete global[Symbol.toStringTag];
      const list = split(lazyNames, " ");
      for (let i = 0; i < list.length; i++) defineLazyGlobal(list[i]);
      return names;
    },
  };
})
