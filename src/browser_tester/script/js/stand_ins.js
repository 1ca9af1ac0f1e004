// Nodes have some 500 members, and defining them all would be a third of a small page's cost. So until a
// script can see a node's prototype, that is a stand-in: it has no ancestors, and a proxy behind it defines each
// member, inherited or not, at its first use.
// A script sees a prototype through an interface object, `constructor`, `__proto__`, `getPrototypeOf` or
// `for...in`. Each of those first turns every stand-in into the real prototype, so no script can tell.
(function ({ uncurry }, host, defineMembers, makeReal) {
  const { create, defineProperty, getOwnPropertyDescriptor } = Object;
  const { deleteProperty, get, has, ownKeys, set } = Reflect;
  const { parse } = JSON;
  const { Proxy } = globalThis;
  const prototypes = create(null);
  const all = new Set();
  const isStandIn = uncurry(Set.prototype.has).bind(null, all);
  const remember = uncurry(Set.prototype.add).bind(null, all);
  let isOver = false;

  function endAll() {
    if (isOver) return;
    isOver = true;
    for (const name in prototypes) {
      const keys = ownKeys(prototypes[name]);
      for (let i = 0; i < keys.length; i++) deleteProperty(prototypes[name], keys[i]);
    }
    for (const name in prototypes) makeReal(name);
  }

  function add(name, base) {
    const absent = create(null);

    // Where to look for the key now.
    function holderOf(key) {
      if (typeof key !== "string" || key in absent) return base;
      const description = host.describeMember(name, key);
      if (description === "") return (absent[key] = base);
      if (description === null) endAll();
      else {
        const made = create(null);
        defineMembers(made, parse(description));
        // Not enumerable, so that `for...in` has to ask the proxy.
        defineProperty(prototype, key, { __proto__: null, ...getOwnPropertyDescriptor(made, key), enumerable: false });
      }
      return prototype;
    }

    const prototype = create(new Proxy(create(base), {
      __proto__: null,
      get: (_, key, receiver) => get(holderOf(key), key, receiver),
      set: (_, key, value, receiver) => set(holderOf(key), key, value, receiver),
      has: (_, key) => has(holderOf(key), key),
      ownKeys: () => (endAll(), []),
    }));
    remember(prototype);
    return (prototypes[name] = prototype);
  }

  for (const owner of [Object, Reflect]) {
    const original = owner.getPrototypeOf;
    owner.getPrototypeOf = {
      getPrototypeOf(object) {
        const prototype = original(object);
        if (!isOver && isStandIn(prototype)) endAll();
        return prototype;
      },
    }.getPrototypeOf;
  }

  return { add, endAll, prototypes, isOver: () => isOver };
})
