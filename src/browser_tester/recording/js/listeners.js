// Says what a page's listeners are.
(function (host, tools) {
  const { toString } = (() => {}).constructor.prototype;
  const { keys } = {}.constructor;

  return {
    sourceOf: (listener) => (typeof listener === "function" ? toString.call(listener) : ""),
    placeOf: ({ fileName, lineNumber }) => (fileName && lineNumber ? `${fileName}:${lineNumber}` : ""),
    // React listens for everything at its root, and keeps each element's real handlers with its props.
    reactHandlers(element) {
      const props = element[keys(element).find((key) => /^__react(Props|EventHandlers)\$/.test(key))] ?? {};
      const names = keys(props).filter((name) => /^on[A-Z]/.test(name) && props[name]);
      return names.map((name) => name.slice(2).replace(/Capture$/, "").toLowerCase()).join(" ");
    },
  };
})
