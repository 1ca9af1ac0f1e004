// Flattens a graph of objects to a list of records, and back. Only a script can read their internal slots.
(function (host, { builtins }) {
  const { parse, stringify } = JSON;
  const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf, hasOwn, keys } = Object;
  const ERRORS = ["Error", "EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError"];
  const getter = (type, name) => getOwnPropertyDescriptor(type.prototype, name).get;
  const typedArrayName = getter(getPrototypeOf(builtins.Uint8Array), Symbol.toStringTag);
  const UNCLONEABLE = [builtins.Promise, WeakMap, WeakSet, WeakRef, Symbol, globalThis.Iterator].filter(Boolean);

  // For each kind of object, a function that throws for any other kind.
  const BRANDS = {
    Date: builtins.Date.prototype.getTime,
    RegExp: getter(builtins.RegExp, "source"),
    Map: getter(builtins.Map, "size"),
    Set: getter(builtins.Set, "size"),
    ArrayBuffer: getter(builtins.ArrayBuffer, "byteLength"),
    Boolean: Boolean.prototype.valueOf,
    Number: Number.prototype.valueOf,
    String: builtins.String.prototype.valueOf,
    BigInt: BigInt.prototype.valueOf,
  };

  function brandOf(object) {
    if (builtins.Array.isArray(object)) return "Array";
    if (getPrototypeOf(object) === Object.prototype && object !== globalThis) return "Object";
    if (builtins.ArrayBuffer.isView(object)) return "View";
    for (const name in BRANDS) {
      try {
        BRANDS[name].call(object);
        return name;
      } catch {}
    }
    return "Other";
  }

  function serialize(root, transferred, attach, refuse) {
    const numbers = new builtins.Map();
    const objects = [];

    // What JSON cannot hold becomes a pair of a type and its text. An object becomes its record's number.
    function encode(value) {
      switch (typeof value) {
        case "undefined": return ["undefined"];
        case "bigint": return ["bigint", `${value}`];
        case "number":
          if (Object.is(value, -0)) return ["number", "-0"];
          return Number.isFinite(value) ? value : ["number", `${value}`];
        case "symbol":
        case "function": return refuse(`${builtins.String(value)} could not be cloned.`);
        case "object":
          if (value === null) return null;
          if (!numbers.has(value)) numbers.set(value, objects.push(value) - 1);
          return ["object", numbers.get(value)];
        default: return value;
      }
    }

    const properties = (object, names = keys(object)) =>
      names.flatMap((key) => (hasOwn(object, key) ? [key, encode(object[key])] : []));

    function record(object) {
      const brand = brandOf(object);
      switch (brand) {
        case "Object": return [brand, null, properties(object)];
        case "Array": return [brand, object.length, properties(object)];
        case "Map": return [brand, null, [...object].flatMap((pair) => pair.map(encode))];
        case "Set": return [brand, null, [...object].map(encode)];
        case "RegExp": return [brand, [object.source, object.flags]];
        case "Date": return [brand, encode(BRANDS.Date.call(object))];
        case "ArrayBuffer":
          if (object.detached) refuse("An ArrayBuffer is detached and could not be cloned.");
          return ["Attachment", attach(object, true)];
        case "View": {
          const name = typedArrayName.call(object) ?? "DataView";
          return [brand, [name, encode(object.buffer)[1], object.byteOffset, object.length ?? object.byteLength]];
        }
        case "Other": break;
        default: return ["Boxed", encode(BRANDS[brand].call(object))];
      }
      const attachment = attach(object, false);
      if (attachment !== null) return ["Attachment", attachment];
      if (object instanceof builtins.Error) {
        const name = ERRORS.includes(object.name) ? object.name : "Error";
        return ["Error", name, properties(object, ["message", "stack", "cause"])];
      }
      const type = UNCLONEABLE.find((type) => object instanceof type);
      return type ? refuse(`#<${type.name}> could not be cloned.`) : ["Object", null, properties(object)];
    }

    for (const buffer of transferred) {
      if (brandOf(buffer) !== "ArrayBuffer" || buffer.detached) refuse("A value cannot be transferred.");
    }
    const records = [encode(root)];
    for (let i = 0; i < objects.length; i++) records.push(record(objects[i]));
    for (const buffer of transferred) buffer.transfer();
    // Without a prototype, the lists are safe from a page's `Array.prototype.toJSON`.
    const hasToJson = "toJSON" in records;
    return hasToJson ? stringify(records, function (key) { return this[key]; }) : stringify(records);
  }

  function deserialize(text, attachments) {
    const [root, ...records] = parse(text);
    const objects = [];

    function decode(value) {
      if (value === null || typeof value !== "object") return value;
      const [type, detail] = value;
      if (type === "object") return objectAt(detail);
      return type === "number" ? Number(detail) : type === "bigint" ? BigInt(detail) : undefined;
    }

    function create([brand, detail]) {
      switch (brand) {
        case "Object": return {};
        case "Array": return new builtins.Array(detail);
        case "RegExp": return new builtins.RegExp(...detail);
        case "Date":
          // Reading the global puts `Date.prototype` in the page's time zone.
          void globalThis.Date;
          return new builtins.Date(decode(detail));
        case "Boxed": return Object(decode(detail));
        case "Attachment": return attachments[detail];
        case "View": return new globalThis[detail[0]](objectAt(detail[1]), detail[2], detail[3]);
        case "Error": return new globalThis[detail]();
        default: return new builtins[brand]();
      }
    }

    const objectAt = (number) => (objects[number] ??= create(records[number]));

    records.forEach(([brand, , items = []], number) => {
      const object = objectAt(number);
      if (brand === "Set") return items.forEach((item) => object.add(decode(item)));
      for (let i = 0; i < items.length; i += 2) {
        const key = decode(items[i]), value = decode(items[i + 1]);
        if (brand === "Map") object.set(key, value);
        else defineProperty(object, key, { value, writable: true, configurable: true, enumerable: brand !== "Error" });
      }
    });
    return decode(root);
  }

  return { serialize, deserialize };
})
