// A sort that asks the comparator the same questions as V8's, in the same order. Pages depend on that when the
// comparator is inconsistent, as in `sort(() => Math.random() - 0.5)` or `sort((a, b) => a > b)`.
// The algorithm is described in https://github.com/python/cpython/blob/3.11/Objects/listsort.txt
(function (host, { builtins }) {
  const SHORT = 16, GALLOP = 7;

  function insertInto(items, compare, low, start, high) {
    for (; start < high; start++) {
      const item = items[start];
      let left = low, right = start;
      while (left < right) {
        const middle = (left + right) >> 1;
        if (compare(item, items[middle]) < 0) right = middle;
        else left = middle + 1;
      }
      for (let i = start; i > left; i--) items[i] = items[i - 1];
      items[left] = item;
    }
  }

  // The end of the run that starts at `low`, which is left ascending.
  function endOfRun(items, compare, low) {
    let end = low + 2;
    if (end > items.length) return items.length;
    const descends = compare(items[low + 1], items[low]) < 0;
    while (end < items.length && compare(items[end], items[end - 1]) < 0 === descends) end++;
    for (let i = low, j = end - 1; descends && i < j; i++, j--) [items[i], items[j]] = [items[j], items[i]];
    return end;
  }

  // How many of the `length` items from `base` on are before some key, searching outwards from `hint`.
  function gallop(items, base, length, hint, isBefore) {
    const step = isBefore(items[base + hint]) ? 1 : -1;
    const reach = step > 0 ? length - hint : hint + 1;
    let near = 0, far = 1;
    while (far < reach && isBefore(items[base + hint + step * far]) === step > 0) [near, far] = [far, far * 2 + 1];
    if (far > reach) far = reach;
    let low = (step > 0 ? hint + near : hint - far) + 1, high = step > 0 ? hint + far : hint - near;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBefore(items[base + middle])) low = middle + 1;
      else high = middle;
    }
    return high;
  }

  function merge(items, compare, state, low, middle, high) {
    const below = (key) => (item) => compare(item, key) < 0;
    const upTo = (key) => (item) => !(compare(key, item) < 0);
    low += gallop(items, low, middle - low, 0, upTo(items[middle]));
    if (low === middle) return;
    high = middle + gallop(items, middle, high - middle, high - middle - 1, below(items[middle - 1]));
    if (high === middle) return;

    // The shorter run is set aside, and the gap fills from its side: upwards (1) or downwards (-1).
    const step = middle - low <= high - middle ? 1 : -1, isUpwards = step > 0;
    const spare = isUpwards ? items.slice(low, middle) : items.slice(middle, high);
    const aside = { items: spare, at: isUpwards ? 0 : spare.length - 1, left: spare.length, last: 1 };
    const stays = { items, at: isUpwards ? middle : middle - 1, left: high - low - spare.length, last: 0 };
    const [first, second] = isUpwards ? [aside, stays] : [stays, aside];
    let to = isUpwards ? low : high - 1;

    // Returns whether the rest needs no comparing.
    function take(run, count) {
      for (run.left -= count; count > 0; count--, to += step, run.at += step) items[to] = run.items[run.at];
      return run.left <= run.last;
    }
    function streak(run, isBefore) {
      if (isUpwards) return gallop(run.items, run.at, run.left, 0, isBefore);
      return run.left - gallop(run.items, run.at - run.left + 1, run.left, run.left - 1, isBefore);
    }
    function interleave() {
      for (let minimum = state.minimum; ; state.minimum = ++minimum) {
        for (let winner, wins = 0; wins < minimum; ) {
          const run = compare(second.items[second.at], first.items[first.at]) < 0 ? stays : aside;
          wins = run === winner ? wins + 1 : 1;
          winner = run;
          if (take(run, 1)) return;
        }
        minimum++;
        for (let ofFirst = GALLOP, ofSecond; ofFirst >= GALLOP || ofSecond >= GALLOP; ) {
          state.minimum = minimum = Math.max(1, minimum - 1);
          ofFirst = streak(first, upTo(second.items[second.at]));
          if (take(first, ofFirst) || take(second, 1)) return;
          ofSecond = streak(second, below(first.items[first.at]));
          if (take(second, ofSecond) || take(first, 1)) return;
        }
      }
    }
    if (!take(stays, 1) && aside.left > 1) interleave();
    take(stays, stays.left);
    take(aside, aside.left);
  }

  // The depth, in a balanced tree over the whole list, of the boundary between two neighbouring runs.
  function powerOf(low, middle, high, length) {
    let power = 1;
    for (let a = low + middle, b = middle + high; a >= length || b < length; a *= 2, b *= 2, power++) {
      if (a >= length) [a, b] = [a - length, b - length];
    }
    return power;
  }

  function sortList(items, compare) {
    const { length } = items, runs = [], state = { minimum: GALLOP };
    if (length < SHORT) return insertInto(items, compare, 0, 1, length);
    let share = length, shares = 0;
    while (share >= 64) share /= 2;
    function mergeAt(index) {
      const [removed] = runs.splice(index + 1, 1);
      merge(items, compare, state, runs[index].low, removed.low, removed.high);
      runs[index].high = removed.high;
    }
    for (let low = 0, high; low < length; low = high) {
      const end = endOfRun(items, compare, low);
      const shortestRun = Math.floor((shares + 1) * share) - Math.floor(shares++ * share);
      high = Math.max(end, Math.min(low + shortestRun, length));
      insertInto(items, compare, low, end, high);
      if (runs.length) {
        const power = powerOf(runs.at(-1).low, low, high, length);
        while (runs.length > 1 && runs.at(-2).power > power) mergeAt(runs.length - 2);
        runs.at(-1).power = power;
      }
      runs.push({ low, high, power: 0 });
    }
    const sizeOf = (run) => run.high - run.low;
    while (runs.length > 1) mergeAt(runs.length - (runs.length > 2 && sizeOf(runs.at(-3)) < sizeOf(runs.at(-1)) ? 3 : 2));
  }

  return function sort(target, compare) {
    if (target == null) throw new builtins.TypeError("Array.prototype.sort called on null or undefined");
    const list = Object(target), length = list.length >>> 0, items = [];
    let present = 0;
    for (let i = 0; i < length; i++) {
      const item = list[i];
      if (item !== undefined) items[items.length] = item;
      if (item !== undefined || i in list) present++;
    }
    if (length < 2) return list;
    sortList(items, compare);
    for (let i = 0; i < present; i++) list[i] = items[i];
    for (let i = present; i < length; i++) delete list[i];
    return list;
  };
})
