// Counts the work that a browser does in real time and the harness does at once, so that a step can wait for it.
(function () {
  const { setTimeout, requestAnimationFrame, MessageChannel, Promise } = window;
  const { then } = Promise.prototype;
  const { addEventListener } = EventTarget.prototype;
  const { postMessage } = MessagePort.prototype;
  const channel = new MessageChannel();
  const waiting = [];
  // `held` of the `pending` wait for the fake clock. `started` only grows.
  let pending = 0, held = 0, started = 0;

  function wrap(owner, names, watch) {
    for (const name of owner ? names.split(" ") : []) {
      const original = owner[name];
      owner[name] = {
        [name](...list) {
          const result = original.apply(this, list);
          started++;
          return watch(result, this);
        },
      }[name];
    }
  }

  function untilSettled(promise) {
    pending++;
    return then.call(promise, (value) => (pending--, value), (error) => { pending--; throw error; });
  }

  function untilLoadEnd(result, target) {
    if (target.readyState !== target.DONE) {
      pending++;
      addEventListener.call(target, "loadend", () => pending--, { once: true });
    }
    return result;
  }

  const untilAnyOf = (...types) => (target) => {
    let isPending = ++pending;
    for (const type of types) addEventListener.call(target, type, () => { if (isPending) pending--; isPending = false; });
    return target;
  };

  wrap(IDBFactory.prototype, "deleteDatabase open", untilAnyOf("success", "error", "blocked"));
  wrap(IDBDatabase.prototype, "transaction", untilAnyOf("complete", "abort"));
  wrap(window, "fetch createImageBitmap", untilSettled);
  wrap(Response.prototype, "arrayBuffer blob bytes formData json text", untilSettled);
  wrap(Blob.prototype, "arrayBuffer text", untilSettled);
  wrap(window.SubtleCrypto?.prototype, "deriveBits deriveKey digest exportKey generateKey importKey sign verify", untilSettled);
  wrap(window.CacheStorage?.prototype, "delete has keys match open", untilSettled);
  wrap(window.Cache?.prototype, "add addAll delete keys match put", untilSettled);
  wrap(window.CookieStore?.prototype, "delete get getAll set", untilSettled);
  wrap(XMLHttpRequest.prototype, "send", untilLoadEnd);
  wrap(FileReader.prototype, "readAsArrayBuffer readAsBinaryString readAsDataURL readAsText", untilLoadEnd);
  wrap(MessagePort.prototype, "postMessage", (result) => result);

  channel.port1.onmessage = () => waiting.shift()();
  const nextTask = () => new Promise((done) => { waiting.push(done); postMessage.call(channel.port2, 0); });
  const sleep = (ms) => new Promise((done) => setTimeout(done, ms));

  return {
    nextTask,
    hold(change) { held += change; },
    async finish() {
      for (let seen, naps = 0; seen !== started || (pending > held && naps++ < 2000); ) {
        seen = started;
        await (pending > held ? sleep(2) : nextTask());
      }
    },
    async nextFrame(quietMs = 0) {
      await new Promise((done) => requestAnimationFrame(done));
      await sleep(quietMs);
    },
    async loaded() {
      for (let naps = 0; document.readyState !== "complete" && naps < 5000; naps++) await sleep(2);
    },
  };
})
