import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { callToSass, isMixin } from "./call.ts";
import { runSass, runTypeScript, TARGETS } from "./run.ts";

/** The modules as they are written, before the build joins them. */
const SOURCE = ["src/scss", { use: '"src/scss" as *' }];

function render(calls, { outcomes, warnings }) {
  const entries = calls.map((call, index) => {
    const { result, error } = outcomes[index];
    let text = JSON.stringify(result, null, 2);
    if (error) text = `Error: ${error}`;
    else if (typeof result === "string") text = result;
    else if (isMixin(call)) text = result.map(([name, value]) => `${name}: ${value};`).join("\n");
    return `${callToSass(call)}\n${text.replaceAll(/^/gm, "  ")}\n`;
  });
  return [...entries, ...warnings.map((warning) => `Warning: ${warning}\n`)].join("\n");
}

/** Checks golden/NAME.txt against TypeScript and every Sass target. `vitest -u` rewrites it. */
export function testGolden(name, calls) {
  const path = join(import.meta.dirname, "golden", `${name}.txt`);

  test(`${name}.txt in TypeScript`, async () => {
    await expect(render(calls, runTypeScript(calls))).toMatchFileSnapshot(path);
  });

  test.each([...TARGETS, SOURCE])(`${name}.txt in %s`, (_, target) => {
    const sass = runSass(calls, runTypeScript(calls).outcomes, target);
    expect(render(calls, sass)).toBe(readFileSync(path, "utf8"));
  });
}
