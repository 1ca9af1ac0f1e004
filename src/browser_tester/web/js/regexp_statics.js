// `RegExp.$1` and its kin: https://github.com/tc39/proposal-regexp-legacy-features
(function (host, { builtins: { RegExp }, defineValue }) {
  const { apply } = Reflect;
  const { exec } = RegExp.prototype;
  let last = Object.assign([""], { index: 0, input: "" });

  const recording = {
    exec(text) {
      const match = apply(exec, this, [text]);
      // The script may change the array that it gets.
      if (match) last = Object.assign([...match], { index: match.index, input: match.input });
      return match;
    },
  };
  defineValue(RegExp.prototype, "exec", recording.exec, false);

  const getters = {
    "input $_": () => last.input,
    "lastMatch $&": () => last[0],
    "lastParen $+": () => (last.length > 1 && last[last.length - 1]) || "",
    "leftContext $`": () => last.input.slice(0, last.index),
    "rightContext $'": () => last.input.slice(last.index + last[0].length),
  };
  for (let group = 1; group <= 9; group++) getters[`$${group}`] = () => last[group] ?? "";
  for (const [names, get] of Object.entries(getters)) {
    for (const name of names.split(" ")) Object.defineProperty(RegExp, name, { get, configurable: true });
  }
  return {};
})
