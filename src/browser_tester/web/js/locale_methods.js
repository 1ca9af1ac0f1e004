// Every page runs this, so it only points the built-ins' locale methods at intl.js.
(function (host, { builtins }) {
  let methods;
  function forward(prototype, name, implementation) {
    prototype[name] = function (...list) {
      return (methods ??= host.load())[implementation](this, ...list);
    };
  }
  forward(Number.prototype, "toLocaleString", "formatNumber");
  forward(BigInt.prototype, "toLocaleString", "formatNumber");
  forward(Array.prototype, "toLocaleString", "formatArray");
  forward(String.prototype, "localeCompare", "compare");
  forward(String.prototype, "toLocaleLowerCase", "lowerCase");
  forward(String.prototype, "toLocaleUpperCase", "upperCase");
  forward(builtins.Date.prototype, "toLocaleString", "formatDateAndTime");
  forward(builtins.Date.prototype, "toLocaleDateString", "formatDate");
  forward(builtins.Date.prototype, "toLocaleTimeString", "formatTime");
})
