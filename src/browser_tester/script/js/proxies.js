// Indexed and named properties, and iteration: https://webidl.spec.whatwg.org/#js-legacy-platform-objects
(function (host, { arrayPrototype, builtins, call, defineValue, failure, link, lookUp }) {
  const { apply, defineProperty, deleteProperty, get, getOwnPropertyDescriptor, has, ownKeys, set } = Reflect;

  // The array index that a property key spells, or -1.
  function indexOf(key) {
    if (typeof key !== "string" || key > ":") return -1;
    const index = key >>> 0;
    return `${index}` === key && index !== 0xffffffff ? index : -1;
  }

  function ask(id, target, key) {
    try {
      return link(id)(target, key);
    } catch (error) {
      throw failure(error);
    }
  }

  function handlerFor({ getIndex, setIndex, getNamed, setNamed, deleteNamed, supportedNames, ...hooks }) {
    const isIndex = (key) => getIndex !== undefined && indexOf(key) >= 0;

    function named(target, key) {
      if (getNamed === undefined || typeof key !== "string") return null;
      const hidden = hooks.overrides ? getOwnPropertyDescriptor(target, key) : has(target, key);
      return hidden ? null : ask(getNamed, target, key);
    }

    function item(target, key) {
      const index = getIndex === undefined ? -1 : indexOf(key);
      return index >= 0 ? ask(getIndex, target, index) : named(target, key);
    }

    // True or false where the interface decides an assignment, and undefined where it is an ordinary one.
    function assign(target, key, value) {
      if (isIndex(key)) {
        if (setIndex !== undefined) call(setIndex, target, [+key, value]);
        return setIndex !== undefined;
      }
      if (setNamed === undefined || typeof key !== "string") return undefined;
      if (!hooks.overrides && has(target, key)) return undefined;
      // A setter that returns false leaves the name to an ordinary property.
      return call(setNamed, target, [key, value]) === false ? undefined : true;
    }

    return {
      __proto__: null,
      get(target, key, receiver) {
        // Most reads are of a method or `length`, on a list that has no names.
        const isOrdinary = getNamed === undefined && (typeof key !== "string" || key > ":");
        if (isOrdinary) return get(target, key, key === "length" ? target : receiver);
        return item(target, key) ?? get(target, key, receiver);
      },
      has: (target, key) => item(target, key) !== null || has(target, key),
      set(target, key, value, receiver) {
        const isOwn = lookUp(receiver) === target;
        return (isOwn ? assign(target, key, value) : undefined) ?? set(target, key, value, receiver);
      },
      defineProperty(target, key, descriptor) {
        if (isIndex(key) && !("value" in descriptor)) return false;
        const assigned = "value" in descriptor ? assign(target, key, descriptor.value) : undefined;
        return assigned ?? (named(target, key) === null && defineProperty(target, key, descriptor));
      },
      deleteProperty(target, key) {
        if (item(target, key) === null) return deleteProperty(target, key);
        if (isIndex(key) || deleteNamed === undefined) return false;
        ask(deleteNamed, target, key);
        return true;
      },
      getOwnPropertyDescriptor(target, key) {
        const value = item(target, key);
        if (value === null) return getOwnPropertyDescriptor(target, key);
        const writable = (isIndex(key) ? setIndex : setNamed) !== undefined;
        return { value, writable, enumerable: isIndex(key) || hooks.enumerable, configurable: true };
      },
      ownKeys(target) {
        const keys = new builtins.Set();
        const length = getIndex === undefined ? 0 : call(hooks.length, target, []);
        for (let i = 0; i < length; i++) keys.add(`${i}`);
        for (const name of supportedNames === undefined ? [] : call(supportedNames, target, [])) {
          if (!isIndex(name) && (hooks.overrides || !has(target, name))) keys.add(name);
        }
        for (const key of ownKeys(target)) keys.add(key);
        return [...keys];
      },
      preventExtensions: () => false,
    };
  }

  function definePairIteration(name, prototype, id) {
    const iteratorPrototype = Object.create(Iterator.prototype, {
      [Symbol.toStringTag]: { value: `${name} Iterator`, configurable: true },
    });
    function iterate(self, select) {
      let index = 0;
      const next = () => {
        const pair = call(id, self, [index]);
        return pair ? (index++, { value: select(pair), done: false }) : { value: undefined, done: true };
      };
      return Object.create(iteratorPrototype, { next: { value: next, writable: true, configurable: true } });
    }
    const methods = {
      entries() { return iterate(this, (pair) => pair); },
      keys() { return iterate(this, (pair) => pair[0]); },
      values() { return iterate(this, (pair) => pair[1]); },
      forEach(callback, self = undefined) {
        if (typeof callback !== "function") throw new builtins.TypeError(`${name}.forEach needs a function.`);
        for (const [key, value] of iterate(this, (pair) => pair)) apply(callback, self, [value, key, this]);
      },
    };
    Object.assign(prototype, methods);
    defineValue(prototype, Symbol.iterator, methods.entries, false);
  }

  return {
    // Add iteration to a prototype, and return the proxy handler that its instances need, if any.
    prepare(name, prototype, { hooks, iterable, pairs }) {
      if (hooks?.getIndex !== undefined) defineValue(prototype, Symbol.iterator, arrayPrototype.values, false);
      if (iterable === "pairs") definePairIteration(name, prototype, pairs);
      if (iterable === "values") {
        for (const key of ["entries", "keys", "values", "forEach"]) prototype[key] = arrayPrototype[key];
      }
      return hooks && handlerFor(hooks);
    },
  };
})
