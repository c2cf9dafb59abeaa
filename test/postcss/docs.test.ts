import { expect, test } from "vitest";
import { readCodeBlocks } from "../support/docs.ts";
import { compile } from "../support/sass.ts";
import { transform } from "./support.ts";

// Each page gives a config, and then pairs of stylesheets: an input, and what it becomes.
const examples = [];
let config = "";
const BLOCKS = ["docs/postcss.md", "docs/px-to-viewport.md"].flatMap(readCodeBlocks);
for (const { heading, language, code } of BLOCKS) {
  const last = examples.at(-1);
  if (language === "js") config = code;
  else if (last && !last.output) last.output = code;
  else examples.push({ heading, config, language, input: code });
}

/** Prettier breaks the page's long values over several lines. */
const unwrap = (css) => css.replace(/\s+/g, " ").replaceAll("( ", "(").replaceAll(" )", ")");

test.each(examples)("$heading", async (example) => {
  const module = await import(`data:text/javascript,${encodeURIComponent(example.config)}`);
  const [[name, options]] = Object.entries(module.default.plugins);
  const { default: plugin } = await import(name);
  const input = example.language === "scss" ? `${compile(example.input).css}\n` : example.input;
  expect(unwrap(transform(plugin(options), input))).toBe(unwrap(example.output));
});
