// Runs before each document's own scripts. `parts` has the other files of this folder, by name.
(function (parts, askPath) {
  if (window !== top || !location.protocol.startsWith("http")) return;

  // A question for Python, answered before the page goes on.
  const Request = XMLHttpRequest;
  const { open, send } = Request.prototype;
  const { parse, stringify } = JSON;
  function ask(...question) {
    const request = new Request();
    open.call(request, "POST", location.origin + askPath, false);
    send.call(request, stringify(question));
    return parse(request.responseText);
  }

  const state = ask("start");
  for (const [key, value] of Object.entries(state.localStorage)) localStorage.setItem(key, value);
  const work = parts.work();
  const clock = parts.clock(state, work, finish);
  const adoptAnimations = parts.animations(clock, work);
  const mocks = parts.mocks(state, ask);
  const actions = parts.actions(state, ask, clock);
  const runScript = eval;

  async function finish() {
    do await work.finish();
    while (await adoptAnimations());
  }

  Object.defineProperty(window, Symbol.for("browser-tester"), {
    value: {
      ...actions,
      capture: parts.capture(stringify, mocks.objectUrls),
      mediaChanged: mocks.mediaChanged,
      now: () => state.now,
      runUntil: clock.runUntil,
      hasTimers: clock.hasTimers,
      async evaluate(source) { await runScript(source); },
      hold(identity, delay) {
        work.hold(1);
        clock.schedule("reply", () => { work.hold(-1); ask("release", identity); }, delay);
      },
      async settle(quietMs) {
        await work.loaded();
        await finish();
        await work.nextFrame(quietMs);
        await finish();
        return true;
      },
    },
  });
})
