(function (host, { builtins, defineValue }) {
  const NativeDate = builtins.Date;

  function Date(...list) {
    if (!new.target) return new NativeDate(host.now()).toString();
    return Reflect.construct(NativeDate, list.length ? list : [host.now()], new.target);
  }
  Date.prototype = NativeDate.prototype;
  defineValue(Date.prototype, "constructor", Date, false);
  defineValue(Date, "now", () => host.now(), false);
  for (const name of ["parse", "UTC"]) defineValue(Date, name, NativeDate[name], false);
  return { Date };
})
