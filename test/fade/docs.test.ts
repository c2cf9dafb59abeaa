import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { readCodeBlocks } from "../support/docs.ts";
import { ROOT } from "../support/paths.ts";
import { compile } from "../support/sass.ts";
import { example } from "./docs.suite.ts";

// The examples that need a page are in docs.suite.ts.

test.each(readCodeBlocks("docs/fades.md").filter(({ language }) => language === "scss"))(
  "the Sass under $heading compiles to a mask",
  ({ code }) => {
    expect(compile(code)).toEqual({
      css: expect.stringContaining("linear-gradient"),
      warnings: [],
    });
  },
);

test("calculateFadeMask prints what the page says", () => {
  const input = `console.log = (value) => process.stdout.write(JSON.stringify(value));
    ${example("Static fades", "js")}`;
  const printed = execFileSync(process.execPath, ["--input-type=module"], { input, cwd: ROOT });
  expect(JSON.parse(printed)).toEqual(JSON.parse(example("Static fades", "json")));
});
