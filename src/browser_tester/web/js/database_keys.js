// Keys, as nested pairs of a rank in the order of types and a content. See indexed_db/keys.py.
(function (host, { builtins: { Array, ArrayBuffer, Date, Uint8Array } }) {
  const { stringify } = JSON;

  function pairOf(value, above = []) {
    if (typeof value === "string") return [3, value];
    if (typeof value === "number" || value instanceof Date) {
      return Number.isNaN(+value) ? null : [value instanceof Date ? 2 : 1, `${+value}`];
    }
    if (value instanceof ArrayBuffer) return [4, [...new Uint8Array(value)]];
    if (ArrayBuffer.isView(value)) return [4, [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]];
    if (!Array.isArray(value) || above.includes(value)) return null;
    const members = Array.from(value, (member) => pairOf(member, [...above, value]));
    return members.includes(null) ? null : [5, members];
  }

  function valueOf([rank, content]) {
    if (rank === 5) return content.map(valueOf);
    return rank === 2 ? new Date(content) : content;
  }

  function follow(value, path) {
    if (Array.isArray(path)) return path.map((one) => follow(value, one));
    return path ? path.split(".").reduce((object, name) => object?.[name], value) : value;
  }

  return {
    valueOf,
    follow,
    pairs: (value, spreads) => stringify((spreads && Array.isArray(value) ? value : [value]).map((one) => pairOf(one))),
    inject(value, path, key) {
      const names = path.split("."), last = names.pop();
      names.reduce((object, name) => (object[name] ??= {}), value)[last] = key;
    },
  };
})
