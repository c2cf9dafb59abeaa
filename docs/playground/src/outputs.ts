// Configs reach this file only once the library has accepted them, so they are safe to print.
import { toKebabCase } from "../../../src/ts/core.js";
import { formatTokens } from "../../../src/ts/tokens/formats.js";
import { toTokens } from "../../../src/ts/tokens/tokens.js";
import type { Token } from "../../../src/ts/tokens/tokens.js";
import type { Scales } from "./scales.js";

/** Each format's text, by its name in a link. */
export const OUTPUTS = {
  css: (scales: Scales): string => formatTokens(listTokens(scales), "css"),
  sass: toSass,
  typescript: toTypeScript,
  tailwind: (scales: Scales): string => formatTokens(listTokens(scales), "tailwind"),
  config: ({ settings, type, space }: Scales): string =>
    JSON.stringify({ version: 1, ...settings, type, space }, null, 2),
};

function listTokens({ typeProperties, spaceProperties }: Scales): Token[] {
  return [...toTokens("type", typeProperties), ...toTokens("space", spaceProperties)];
}

function toSass({ settings, type, space }: Scales): string {
  const print = (value: unknown): string =>
    Array.isArray(value)
      ? `(${value.map((item) => JSON.stringify(item)).join(", ")})`
      : String(value);
  const variable = (key: string): string => `$${toKebabCase(key)}`;

  return `@use "pkg:fluid-fade" as * with (
${lines(settings, 2, print, variable)}
);

:root {
  @include generateTypeScale((
${lines(type, 4, print)}
  ));
  @include generateSpaceScale((
${lines(space, 4, print)}
  ));
}`;
}

function toTypeScript({ settings, type, space }: Scales): string {
  const print = (value: unknown): string => JSON.stringify(value).replaceAll(",", ", ");

  return `import { createFluid } from "fluid-fade";

const { generateTypeScale, generateSpaceScale } = createFluid({
${lines(settings, 2, print)}
});

export const tokens = {
  ...generateTypeScale({
${lines(type, 4, print)}
  }),
  ...generateSpaceScale({
${lines(space, 4, print)}
  }),
};`;
}

function lines(
  options: object,
  indent: number,
  print: (value: unknown) => string,
  spell = (key: string): string => key,
): string {
  return Object.entries(options)
    .map(([key, value]) => `${" ".repeat(indent)}${spell(key)}: ${print(value)},`)
    .join("\n");
}
