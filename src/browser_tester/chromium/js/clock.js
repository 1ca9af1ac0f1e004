// The harness's clock, in a real browser. It keeps to loop/event_loop.py.
(function (state, work, afterTimer) {
  const NativeDate = Date;
  const timers = new Map();
  let nesting = 0;

  function arm(timer, delay) {
    if (timer.kind === "timeout" || timer.kind === "interval") {
      if (nesting > 5) delay = Math.max(delay, 4);
      timer.nesting = nesting + 1;
    }
    timer.dueAt = state.now + delay;
    timer.order = state.nextOrder++;
  }

  function schedule(kind, task, delay, id = ++state.lastTimerId) {
    const timer = { id, kind, task, delay: Math.max(delay | 0, 0), nesting: 0 };
    timers.set(timer.id, timer);
    arm(timer, timer.delay);
    return timer.id;
  }

  const elapsed = () => state.now - state.origin;
  const start = (kind) => (handler, delay, ...list) =>
    schedule(kind, () => (typeof handler === "function" ? handler.apply(window, list) : (0, eval)(handler)), delay);
  const cancel = (...kinds) => (id) => {
    if (kinds.includes(timers.get(id | 0)?.kind)) timers.delete(id | 0);
  };

  Object.assign(window, {
    setTimeout: start("timeout"),
    setInterval: start("interval"),
    clearTimeout: cancel("timeout", "interval"),
    clearInterval: cancel("timeout", "interval"),
    requestAnimationFrame: (callback) => schedule("frame", () => callback(elapsed()), 16 - (elapsed() % 16)),
    cancelAnimationFrame: cancel("frame"),
    requestIdleCallback: (callback) =>
      schedule("idle", () => callback({ didTimeout: false, timeRemaining: () => 50 }), 1),
    cancelIdleCallback: cancel("idle"),
    Date: new Proxy(NativeDate, {
      apply: () => new NativeDate(state.now).toString(),
      construct: (target, list, newTarget) => Reflect.construct(target, list.length ? list : [state.now], newTarget),
    }),
  });
  NativeDate.now = () => state.now;
  NativeDate.prototype.constructor = Date;
  Object.defineProperty(Document.prototype, "lastModified", {
    get() {
      const wall = new NativeDate(state.now - new NativeDate(state.now).getTimezoneOffset() * 60000);
      return wall.toISOString().replace(/(\d+)-(\d+)-(\d+)T(.{8}).*/, "$2/$3/$1 $4");
    },
  });
  performance.now = elapsed;
  Object.defineProperty(performance, "timeOrigin", { get: () => state.origin });
  AbortSignal.timeout = (delay) => {
    const controller = new AbortController();
    schedule("abort", () => controller.abort(new DOMException("signal timed out", "TimeoutError")), delay);
    return controller.signal;
  };

  const stamps = new WeakMap();
  Object.defineProperty(Event.prototype, "timeStamp", {
    get() {
      if (!stamps.has(this)) stamps.set(this, elapsed());
      return stamps.get(this);
    },
  });

  const formats = Intl.DateTimeFormat.prototype;
  const { get: boundFormat } = Object.getOwnPropertyDescriptor(formats, "format");
  const { formatToParts } = formats;
  Object.defineProperty(formats, "format", {
    get() { return (date = state.now) => boundFormat.call(this)(date); },
  });
  formats.formatToParts = function (date = state.now) { return formatToParts.call(this, date); };

  async function runNext(dueLimit) {
    let timer;
    for (const other of timers.values()) {
      if (!timer || (other.dueAt - timer.dueAt || other.order - timer.order) < 0) timer = other;
    }
    if (!timer || (dueLimit !== null && timer.dueAt > dueLimit)) return false;
    state.now = Math.max(state.now, timer.dueAt);
    if (timer.kind !== "interval") timers.delete(timer.id);
    nesting = timer.nesting;
    try {
      timer.task();
    } catch (error) {
      reportError(error);
    }
    await work.nextTask();
    if (timers.has(timer.id)) arm(timer, timer.delay);
    nesting = 0;
    await afterTimer();
    return true;
  }

  return {
    schedule,
    runNext,
    // Resolves to null if a timer starts a navigation: the next document is to run the rest.
    async runUntil(dueLimit) {
      state.isLeaving = false;
      for (let count = 0; await runNext(dueLimit); count++) {
        if (state.isLeaving) return null;
        if (count > state.stepLimit) throw new Error("the timer step limit was exceeded");
      }
      if (dueLimit !== null) state.now = dueLimit;
      return true;
    },
    clear: (id) => timers.delete(id),
    hasTimers: () => timers.size > 0,
    clearAll: () => timers.clear(),
  };
})
