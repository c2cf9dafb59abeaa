import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { listTypes } from "../../scripts/declarations.js";
import { ROOT } from "../support/paths.ts";
import { sassMembers } from "../support/sass.ts";

const { exports, bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** The types that a declaration file exports. Its values come from importing the module. */
function typesIn(path) {
  const source = readFileSync(path, "utf8");
  const forwarded = source.matchAll(/^export \* from "(.*)\.js"/gm);
  return [
    ...listTypes(source),
    ...[...forwarded].flatMap(([, file]) => typesIn(join(dirname(path), `${file}.d.ts`))),
  ];
}

async function namesIn(entry, target) {
  if (!target.require) return [];
  const values = Object.keys(await import(entry));
  const types = typesIn(join(ROOT, target.default.replace(/\.js$/, ".d.ts")));
  return [...values.toSorted(), ...types.toSorted().map((name) => `type ${name}`)];
}

// Whatever is in this list must keep working in every later release.
test("the public names are those in public-names.txt", async () => {
  const sections = Object.keys(bin).map((name) => [`command ${name}`]);
  for (const [path, target] of Object.entries(exports)) {
    const entry = path.replace(".", "fluid-fade");
    sections.push([entry, ...(await namesIn(entry, target))]);
  }
  for (const url of [
    "pkg:fluid-fade/clamp",
    "pkg:fluid-fade/fluid",
    "pkg:fluid-fade/fade",
    "pkg:fluid-fade/utopia",
  ]) {
    const { functions, mixins, variables } = sassMembers(url);
    const members = [
      ...functions.map((name) => `@function ${name}`),
      ...mixins.map((name) => `@mixin ${name}`),
      ...variables.map((name) => `$${name}`),
    ];
    sections.push([url, ...members]);
  }

  const text = sections.map((lines) => `${lines.join("\n  ")}\n`).join("\n");
  await expect(text).toMatchFileSnapshot("public-names.txt");
});
