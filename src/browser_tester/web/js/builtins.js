// Every page runs this, so whatever takes more than a few lines is loaded on first use.
(function (host, { builtins, defineValue }) {
  const { apply, construct } = Reflect;
  const { isSafeInteger } = Number;
  const { parse } = JSON;
  const { sort, toSorted } = Array.prototype;
  const { toString } = Number.prototype;
  const { decodeURI, decodeURIComponent } = globalThis;
  const { from } = Array;
  let sortAsV8;

  function define(target, methods) {
    for (const name in methods) defineValue(target, name, methods[name], false);
  }

  // Pages show these messages, so they are V8's.
  function reworded(error, kind, reword) {
    if (error instanceof kind) error.message = reword(error.message) ?? error.message;
    return error;
  }

  function decode(native, text) {
    try {
      return native(text);
    } catch (error) {
      throw reworded(error, URIError, () => "URI malformed");
    }
  }

  function compile(target, list, newTarget) {
    try {
      if (!newTarget && list[1] === undefined && list[0]?.constructor === RegExp) return list[0];
      return construct(target, list, newTarget && newTarget !== RegExp ? newTarget : target);
    } catch (error) {
      throw reworded(error, SyntaxError, (text) => host.call("pattern", text, `${list[0]}`, `${list[1] ?? ""}`));
    }
  }
  const RegExp = new Proxy(builtins.RegExp, { construct: compile, apply: (target, _, list) => compile(target, list) });
  globalThis.RegExp = RegExp.prototype.constructor = RegExp;

  function toBigInt(target, _, [value]) {
    try {
      return target(value);
    } catch (error) {
      reworded(error, RangeError, () => `The number ${value} cannot be converted to a BigInt because it is not an integer`);
      throw reworded(error, SyntaxError, () => `Cannot convert ${value} to a BigInt`);
    }
  }
  globalThis.BigInt = BigInt.prototype.constructor = new Proxy(BigInt, { apply: toBigInt });

  define(Math, { random: () => host.random() });
  define(globalThis, {
    decodeURI: (text) => decode(decodeURI, text),
    decodeURIComponent: (text) => decode(decodeURIComponent, text),
  });
  define(JSON, {
    parse(text, reviver) {
      try {
        return parse(text, reviver);
      } catch (error) {
        throw reworded(error, SyntaxError, () => host.call("json", `${text}`));
      }
    },
  });
  define(Number.prototype, {
    toString(radix) {
      const text = apply(toString, this, [radix]);
      return radix === undefined || radix == 10 || isSafeInteger(+this) ? text : (host.call("radix", +this, radix | 0) ?? text);
    },
  });
  define(Array.prototype, {
    sort(compare) {
      return typeof compare === "function" ? (sortAsV8 ??= host.load("sort"))(this, compare) : apply(sort, this, [compare]);
    },
    toSorted(compare) {
      if (typeof compare !== "function") return apply(toSorted, this, [compare]);
      return (sortAsV8 ??= host.load("sort"))(from(this), compare);
    },
  });
  define(Array, {
    fromAsync(items, ...rest) {
      return host.load("from_async")(this, items, ...rest);
    },
  });
  // The engine's own errors cannot be caught in the making, so this reaches their text but not `message`.
  define(ReferenceError.prototype, {
    toString() {
      return apply(builtins.Error.prototype.toString, this, []).replace(/'([^']+)'(?= is not defined$)/, "$1");
    },
  });
  define(Error, {
    stackTraceLimit: 10,
    captureStackTrace(target) {
      defineValue(target, "stack", new builtins.Error().stack, false);
    },
  });

  if (!host.allowEval) {
    const refuse = () => {
      throw new builtins.EvalError("eval is refused by default. Set the page option allow_eval to permit it.");
    };
    Reflect.set(globalThis, "eval", refuse);
  }
  return {};
})
