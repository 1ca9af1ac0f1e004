// Reads {cases, elements}, both lists of markup, and prints markuplint's verdicts on them.
// The markup is parsed as JSX, because the HTML parser would repair it.
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import * as algorithms from "@markuplint/ml-spec";
import { MLEngine, mlTest } from "markuplint";

const spec = createRequire(import.meta.url)("@markuplint/html-spec");
const config = { parser: { ".*": "@markuplint/jsx-parser" }, rules: { "permitted-contents": true } };
const { cases, elements, categories } = await json(process.stdin);

// `null` where markuplint itself throws.
async function judge(batch) {
  const { violations } = await mlTest(batch.join(";\n"), config);
  if (violations.every((violation) => violation.ruleId === "permitted-contents")) {
    return batch.map((_, index) => !violations.some((violation) => violation.line === index + 1));
  }
  return batch.length === 1 ? [null] : (await Promise.all(batch.map((markup) => judge([markup])))).flat();
}

const valid = [];
for (let start = 0; start < cases.length; start += 25) valid.push(...(await judge(cases.slice(start, start + 25))));

const classes = [];
for (const markup of elements) {
  const { document } = await (await MLEngine.fromCode(markup, { config, noSearchConfig: true })).setup();
  const element = document.querySelector("[data-subject]");
  const isIn = (category) =>
    algorithms
      .getSelectorsByContentModelCategory(spec, category)
      .some((selector) => !selector.startsWith("#") && element.matches(selector));
  classes.push({
    void: algorithms.isVoidElement(element),
    nothing: algorithms.isNothingContentModel(element),
    palpable: algorithms.isPalpableElement(element, spec),
    focusable: algorithms.mayBeFocusable(element, spec),
    ...Object.fromEntries(categories.map((category) => [category, isIn(category)])),
  });
}
console.log(JSON.stringify({ valid, classes }));
