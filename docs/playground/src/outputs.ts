// Configs reach this file only once the library has accepted them, so they are safe to print.
import { isMap } from "../../../src/ts/core.js";
import { formatTokens } from "../../../src/ts/tokens/write/formats.js";
import { toTokens } from "../../../src/ts/tokens/config/tokens.js";
import type { Token } from "../../../src/ts/tokens/config/tokens.js";
import type { Scales } from "./scales.js";

/** Each format's text, by its name in a link. */
export const OUTPUTS: Record<string, (scales: Scales) => string> = {
  css: (scales) => formatTokens(listTokens(scales), "css"),
  sass: toSass,
  typescript: toTypeScript,
  tailwind: (scales) => formatTokens(listTokens(scales), "tailwind"),
  config: ({ settings, type, space, grid, tokens }) =>
    JSON.stringify({ version: 1, ...settings, type, space, grid, ...tokens }, null, 2),
};

const GENERATORS = [
  ["type", "generateTypeScale"],
  ["space", "generateSpaceScale"],
  ["grid", "generateGrid"],
  ["tokens", "generateTokens"],
] as const;

function listTokens({ properties }: Scales): Token[] {
  return GENERATORS.flatMap(([section]) => toTokens(section, properties[section]));
}

/** The function and the config of each section that is filled in. */
function listCalls(scales: Scales): [name: string, config: object][] {
  return GENERATORS.flatMap(([section, name]) =>
    scales[section] ? [[name, scales[section]]] : [],
  );
}

function toSass(scales: Scales): string {
  const print = (value: unknown, indent: string): string => {
    if (isMap(value)) return `(${lines(value, indent, print)})`;
    if (Array.isArray(value)) return `(${value.map((item) => print(item, indent)).join(", ")})`;
    // A pair's name such as 2xs-s needs quotes, and a length such as 2rem must not have them.
    return /^\w+-\w+$/.test(String(value)) ? JSON.stringify(value) : String(value);
  };
  const calls = listCalls(scales).map(
    ([name, config]) => `  @include ff.${name}(${print(config, "  ")});`,
  );

  return `@use "fluid-fade" as ff with ($fluid-settings: ${print(scales.settings, "")});

:root {
${calls.join("\n")}
}`;
}

function toTypeScript(scales: Scales): string {
  const print = (value: unknown, indent: string): string =>
    isMap(value) ? `{${lines(value, indent, print)}}` : JSON.stringify(value).replaceAll(",", ", ");
  const calls = listCalls(scales).map(
    ([name, config]) => `  ...ff.${name}(${print(config, "  ")}),`,
  );

  return `import { createFluid } from "fluid-fade";

const ff = createFluid(${print(scales.settings, "")});

export const tokens = {
${calls.join("\n")}
};`;
}

/** The inside of a map, one entry to a line, for brackets that stand at `indent`. */
function lines(
  map: object,
  indent: string,
  print: (value: unknown, indent: string) => string,
): string {
  const inner = `${indent}  `;
  const entries = Object.entries(map).map(
    ([key, value]) => `${inner}${key.includes("-") ? `"${key}"` : key}: ${print(value, inner)},\n`,
  );
  return `\n${entries.join("")}${indent}`;
}
