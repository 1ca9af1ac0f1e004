// Matches the `pattern` attribute of an input.
(function (host, tools) {
  // A literal leads to the engine's own constructor, whatever a page has done to the global.
  const RegExp = /(?:)/.constructor;

  return {
    // A pattern that does not compile constrains nothing.
    allows(pattern, value) {
      try {
        new RegExp(pattern, "v");
        return new RegExp(`^(?:${pattern})$`, "v").test(value);
      } catch (error) {
        if (error.name === "SyntaxError") return true;
        throw error;
      }
    },
  };
})
