// https://tc39.es/proposal-array-from-async/
(function (host, { builtins }) {
  return async function (Kind, items, map, self) {
    if (map !== undefined && typeof map !== "function") throw new builtins.TypeError(`${map} is not a function`);
    const isIterable = items[Symbol.asyncIterator] ?? items[Symbol.iterator];
    const result = Kind?.prototype ? new Kind() : [];
    let length = 0;
    for await (const item of isIterable ? items : builtins.Array.from(items)) {
      result[length] = map ? await map.call(self, item, length) : item;
      length++;
    }
    result.length = length;
    return result;
  };
})
