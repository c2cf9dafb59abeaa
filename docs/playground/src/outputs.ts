// Configs reach this file only once the library has accepted them, so they are safe to print.
import { isMap } from "../../../src/ts/core.js";
import { formatTokens } from "../../../src/ts/tokens/write/formats.js";
import { toTokens } from "../../../src/ts/tokens/config/tokens.js";
import type { Token } from "../../../src/ts/tokens/config/tokens.js";
import type { Scales } from "./scales.js";

/** One format of the code. */
interface Output {
  print: (scales: Scales) => string;
  /** How to use the code, given the name of the base step, such as `step-0`. */
  explain: (step: string) => string;
}

/** Each format, by its name in a link. */
export const OUTPUTS: Record<string, Output> = {
  css: {
    print: (scales) => formatTokens(listTokens(scales), "css"),
    explain: (step) =>
      `Paste this into your stylesheet. Then write \`font-size: var(--${step})\`. You do not need to install anything.`,
  },
  sass: {
    print: toSass,
    explain: (step) =>
      `Install fluid-fade, and paste this at the top of your main \`.scss\` file. Then write \`font-size: var(--${step})\`.`,
  },
  typescript: {
    print: toTypeScript,
    explain: (step) =>
      `Install fluid-fade, and save this as \`tokens.ts\`. Then use \`tokens["--${step}"]\` as a font size.`,
  },
  tailwind: {
    print: (scales) => formatTokens(listTokens(scales), "tailwind"),
    explain: (step) =>
      `In Tailwind 4, paste this after \`@import "tailwindcss";\`. Then use classes such as \`text-${step}\` and \`p-s\`.`,
  },
  config: {
    print: ({ settings, type, space, grid, tokens }) =>
      JSON.stringify({ version: 1, ...settings, type, space, grid, ...tokens }, null, 2),
    explain: (step) =>
      `Install fluid-fade, and save this as \`fluid-fade.config.json\`. Run \`npx fluid-fade build --out tokens.css\`, and import that file. Then write \`font-size: var(--${step})\`.`,
  },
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
