// https://webidl.spec.whatwg.org/#legacy-factory-functions
(function (host, { builtins }) {
  const factory = (name, tag, initialize) => {
    const construct = function (...list) {
      if (!new.target) throw new builtins.TypeError(`Failed to construct '${name}': Please use the 'new' operator.`);
      const element = host.createElement(tag);
      initialize(element, ...list);
      return Object.setPrototypeOf(element, new.target.prototype);
    };
    const prototype = Object.getPrototypeOf(host.createElement(tag));
    return Object.defineProperties(construct, { name: { value: name }, prototype: { value: prototype, writable: false } });
  };
  return {
    Image: factory("Image", "img", (image, width, height) => {
      if (width !== undefined) image.width = width;
      if (height !== undefined) image.height = height;
    }),
    Audio: factory("Audio", "audio", (audio, src) => {
      audio.preload = "auto";
      if (src !== undefined) audio.src = src;
    }),
  };
})
