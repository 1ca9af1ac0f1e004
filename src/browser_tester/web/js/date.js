// The engine's arithmetic in UTC is kept. Local time is that arithmetic on a date moved by the zone's offset.
(function (host, { builtins, defineValue }) {
  const { apply, construct } = Reflect;
  const NativeDate = builtins.Date;
  const prototype = NativeDate.prototype;
  const { getTime, setTime, toUTCString } = prototype;
  const { UTC } = NativeDate;
  const timeOf = (date) => apply(getTime, date, []);
  const offsetAt = (time) => (host.isUtc || time !== time ? 0 : host.offsetAt(time));
  const fromLocal = (time) => (host.isUtc || time !== time ? time : time - host.localOffset(time));
  // Within hours of the ends of time, the wall clock stops at the last date that can be held.
  const wallClock = (time) => new NativeDate(Math.min(Math.max(time + offsetAt(time), -8.64e15), 8.64e15));
  const parse = (text) => host.parse(`${text}`);

  function primitive(value) {
    if (Object(value) !== value) return value;
    if (value instanceof NativeDate) return timeOf(value);
    return value[Symbol.toPrimitive]?.("default") ?? apply(prototype[Symbol.toPrimitive], value, ["number"]);
  }

  function Date(...list) {
    if (!new.target) return new NativeDate(host.now()).toString();
    const time = list.length > 1 ? fromLocal(UTC(...list)) : list.length ? primitive(list[0]) : host.now();
    return construct(NativeDate, [typeof time === "string" ? parse(time) : time], new.target);
  }
  Object.defineProperties(Date, { prototype: { value: prototype, writable: false }, length: { value: 7 } });

  function define(target, methods) {
    for (const name in methods) defineValue(target, name, methods[name], false);
  }
  define(Date, { now: () => host.now(), parse, UTC });

  for (const unit of ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "Seconds", "Milliseconds"]) {
    const get = prototype[`getUTC${unit}`];
    const set = prototype[`setUTC${unit}`];
    const getLocal = function () {
      return apply(get, wallClock(timeOf(this)), []);
    };
    const setLocal = function (...list) {
      return apply(setTime, this, [fromLocal(apply(set, wallClock(timeOf(this)), list))]);
    };
    prototype[`get${unit}`] = host.isUtc ? get : getLocal;
    if (set) prototype[`set${unit}`] = host.isUtc ? set : setLocal;
  }

  const twoDigits = (number) => `${Math.floor(number)}`.padStart(2, "0");

  function describe(date, hasDay, hasTime) {
    const time = timeOf(date);
    if (time !== time) return "Invalid Date";
    const [weekday, day, month, year, clock] = apply(toUTCString, wallClock(time), []).split(/,? /);
    const words = hasDay ? [weekday, month, day, year] : [];
    if (hasTime) {
      const minutes = offsetAt(time) / 60000;
      const offset = (minutes < 0 ? "-" : "+") + twoDigits(Math.abs(minutes) / 60) + twoDigits(Math.abs(minutes) % 60);
      words.push(clock, `GMT${offset}`, `(${host.zoneName(time)})`);
    }
    return words.join(" ");
  }

  const { getFullYear, setFullYear, toISOString } = prototype;
  define(prototype, {
    constructor: Date,
    getTimezoneOffset() {
      const time = timeOf(this);
      return time === time ? 0 - offsetAt(time) / 60000 : NaN;
    },
    toISOString() {
      if (Number.isNaN(timeOf(this))) throw new builtins.RangeError("Invalid time value");
      return apply(toISOString, this, []);
    },
    getYear() { return apply(getFullYear, this, []) - 1900; },
    setYear(year) { return apply(setFullYear, this, [year >= 0 && year < 100 ? 1900 + +year : year]); },
    toString() { return describe(this, true, true); },
    toDateString() { return describe(this, true, false); },
    toTimeString() { return describe(this, false, true); },
  });
  return { Date };
})
