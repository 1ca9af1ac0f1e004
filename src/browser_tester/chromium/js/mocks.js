// Random numbers, dialogs, the clipboard, media queries and navigation, as the harness has them.
(function (state, ask) {
  // The generator of loop/random.py.
  function nextUint32() {
    let mixed = (state.random = (state.random + 0x6d2b79f5) >>> 0);
    mixed = Math.imul(mixed ^ (mixed >>> 15), mixed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return (mixed ^ (mixed >>> 14)) >>> 0;
  }
  Math.random = () => nextUint32() / 2 ** 32;
  crypto.getRandomValues = (array) => {
    const bytes = new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
    for (let i = 0; i < bytes.length; i++) bytes[i] = nextUint32();
    return array;
  };
  crypto.randomUUID = () => {
    const bytes = crypto.getRandomValues(new Uint8Array(16));
    bytes[6] = (bytes[6] & 0x0f) | 0x40;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  };

  // An object URL is random. The capture gives each the name that the harness would.
  const { createObjectURL } = URL;
  const objectUrls = new Map();
  URL.createObjectURL = (blob) => {
    const url = createObjectURL(blob);
    const serial = (state.objectUrls = (state.objectUrls ?? 0) + 1).toString(16).padStart(12, "0");
    objectUrls.set(url.slice(-36), `00000000-0000-4000-8000-${serial}`);
    return url;
  };

  // Only the DOM is compared, so these two need not reach Python.
  window.alert = window.print = () => {};
  window.confirm = (message = "") => ask("confirm", `${message}`);
  window.prompt = (message = "", preset = "") => ask("prompt", `${message}`, `${preset}`);

  // A real browser would wait for an answer.
  Object.defineProperty(Notification, "permission", { value: "denied" });
  Notification.requestPermission = async (callback) => (callback?.("denied"), "denied");

  function useClipboard(errorKey) {
    const content = ask("clipboard");
    if (content[errorKey]) throw new DOMException(content[errorKey], content[errorKey]);
    return content.text;
  }
  const clipboard = {
    readText: async () => useClipboard("readError"),
    read: async () => [useClipboard("readError")].filter(Boolean).map((text) => new ClipboardItem({ "text/plain": text })),
    async writeText(text) {
      useClipboard("writeError");
      ask("setClipboard", `${text}`);
    },
    async write([item]) {
      useClipboard("writeError");
      ask("setClipboard", item.types.includes("text/plain") ? await (await item.getType("text/plain")).text() : "");
    },
  };
  Object.defineProperty(navigator, "clipboard", { value: clipboard, writable: true, configurable: true });

  const lists = [];
  const { matchMedia } = window;
  const { get: reallyMatches } = Object.getOwnPropertyDescriptor(MediaQueryList.prototype, "matches");
  window.matchMedia = (query) => {
    const list = matchMedia(query);
    const entry = { list, answer: () => ask("media", `${query}`) ?? reallyMatches.call(list) };
    entry.matches = entry.answer();
    lists.push(entry);
    return Object.defineProperty(list, "matches", { get: () => entry.matches });
  };

  navigation.addEventListener("navigate", (event) => {
    if (event.destination.sameDocument || event.downloadRequest !== null) return;
    const source = event.sourceElement;
    const isForm = source instanceof HTMLFormElement || source?.form;
    if (isForm && !ask("answersForm", event.formData ? "POST" : "GET", event.destination.url)) event.preventDefault();
    else ask("leave", Object.assign(state, { isLeaving: true }));
  });

  return {
    objectUrls,
    mediaChanged() {
      for (const entry of lists) {
        const { list, matches } = entry;
        entry.matches = entry.answer();
        if (entry.matches !== matches) {
          list.dispatchEvent(new MediaQueryListEvent("change", { media: list.media, matches: entry.matches }));
        }
      }
    },
  };
})
