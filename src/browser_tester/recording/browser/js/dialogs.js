// Hands the page's dialogs to watcher.js, which shows them to the person and reports the answers.
(function (dialogEvent) {
  const { CustomEvent } = window;
  const { parse, stringify } = JSON;
  const send = dispatchEvent.bind(window);
  let answer;
  addEventListener(`${dialogEvent}-answer`, (event) => { answer = parse(event.detail); });

  function ask(...question) {
    answer = null;
    send(new CustomEvent(dialogEvent, { detail: stringify(question) }));
    return answer;
  }
  window.alert = (message = "") => void ask("alert", `${message}`);
  window.confirm = (message = "") => ask("confirm", `${message}`) === true;
  window.prompt = (message = "", preset = "") => ask("prompt", `${message}`, `${preset}`);
})
