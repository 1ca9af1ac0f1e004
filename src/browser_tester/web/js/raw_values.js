// What only a script can do to its own values.
(function (host, { builtins }) {
  const typedArrayName = Object.getOwnPropertyDescriptor(
    Object.getPrototypeOf(builtins.Uint8Array.prototype),
    Symbol.toStringTag,
  ).get;
  return {
    parseJson: JSON.parse,
    typedArrayName: (value) => typedArrayName.call(value),
    fill(view, buffer) {
      new builtins.Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(new builtins.Uint8Array(buffer));
    },
  };
})
