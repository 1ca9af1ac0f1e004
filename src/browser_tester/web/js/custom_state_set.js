// https://html.spec.whatwg.org/#customstateset. A real Set inside gives it live iteration.
(function (host, { builtins }) {
  const key = Symbol();

  class CustomStateSet {
    #states = new builtins.Set();
    #report;

    constructor(given, report) {
      if (given !== key) throw new builtins.TypeError("Failed to construct 'CustomStateSet': Illegal constructor");
      this.#report = (result) => (report(...this.#states), result);
    }

    get size() { return this.#states.size; }
    has(state) { return this.#states.has(`${state}`); }
    add(state) { this.#states.add(`${state}`); return this.#report(this); }
    delete(state) { return this.#report(this.#states.delete(`${state}`)); }
    clear() { this.#report(this.#states.clear()); }
    keys() { return this.#states.keys(); }
    values() { return this.#states.values(); }
    entries() { return this.#states.entries(); }
    forEach(callback, self = undefined) { this.#states.forEach((state) => callback.call(self, state, state, this)); }
    [Symbol.iterator]() { return this.#states.values(); }
    get [Symbol.toStringTag]() { return "CustomStateSet"; }
  }

  return { CustomStateSet, create: (report) => new CustomStateSet(key, report) };
})
