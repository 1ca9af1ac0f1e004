// Runs cases in jsdom or happy-dom. Each line of input is a case and a count; each line of output is the times.
import { createInterface } from "node:readline";

const opener = {
  async jsdom() {
    const { JSDOM } = await import("jsdom");
    return (html) => {
      const { window } = new JSDOM(html, { runScripts: "dangerously" });
      return [window, () => window.close()];
    };
  },
  async "happy-dom"() {
    const { Window } = await import("happy-dom");
    const settings = { enableJavaScriptEvaluation: true, suppressInsecureJavaScriptEnvironmentWarning: true };
    return (html) => {
      const window = new Window({ settings });
      window.document.write(html);
      return [window, () => window.happyDOM.close()];
    };
  },
};
const open = await opener[process.argv[2]]();

async function run({ html, steps, result }) {
  const [window, close] = open(html);
  const assign = (input, key, value, ...types) => {
    Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, key).set.call(input, value);
    for (const type of types) input.dispatchEvent(new window.Event(type, { bubbles: true }));
  };
  for (const [name, selector, value] of steps) {
    const element = window.document.querySelector(selector);
    if (name === "click") element.click();
    else if (name === "type_text") assign(element, "value", value, "input");
    else assign(element, "checked", value, "input", "change");
    await null;
  }
  const actual = window.document.querySelector("#result").textContent;
  if (actual !== result) throw new Error(`expected ${result}, got ${actual}`);
  await close();
}

for await (const line of createInterface({ input: process.stdin })) {
  const [testCase, count] = JSON.parse(line);
  const seconds = [];
  for (let i = 0; i < count; i++) {
    const start = performance.now();
    await run(testCase);
    seconds.push((performance.now() - start) / 1000);
    await new Promise(setImmediate);
  }
  console.log(JSON.stringify(seconds));
}
