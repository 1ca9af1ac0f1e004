// Makes the accessors and methods of a description from members.py.
(function ({ call, defineValue, failure, link, linked, uncurry }) {
  const global = globalThis;
  const { apply } = Reflect;
  const { create, defineProperty } = Object;
  const defineGetter = uncurry(Object.prototype.__defineGetter__);
  const defineSetter = uncurry(Object.prototype.__defineSetter__);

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
  // By number: a method that stand-ins have had must keep its identity on the real prototype.
  const operations = create(null);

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

  const symbols = { __proto__: null, "Symbol.iterator": Symbol.iterator, "Symbol.asyncIterator": Symbol.asyncIterator };

  const method = { __proto__: null, value: undefined, enumerable: true, writable: true, configurable: true };

  function defineOperations(object, list) {
    for (let i = 0; i < list.length; i += 3) {
      const symbol = symbols[list[i]];
      method.value = operations[list[i + 1]] ??= operation(list[i], list[i + 1], list[i + 2]);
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

  return { defineMembers, defineOperations };
})
