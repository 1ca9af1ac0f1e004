(function (host, { builtins }) {
  Math.random = { random: () => host.random() }.random;
  if (!host.allowEval) {
    const refuse = () => {
      throw new builtins.EvalError("eval is refused by default. Set the page option allow_eval to permit it.");
    };
    Reflect.set(globalThis, "eval", refuse);
  }
  return {};
})
