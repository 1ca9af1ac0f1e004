// The Date objects of `valueAsDate`.
(function (host, { builtins }) {
  // Reading the global sets up the page's Date, whose methods know the page's time zone.
  void globalThis.Date;
  const { getTime } = builtins.Date.prototype;

  return {
    dateAt: (ms) => new builtins.Date(ms),
    timeOf: (date) => Reflect.apply(getTime, date, []),
  };
})
