// Configs reach this file only once the library has accepted them, so they are safe to print.
import { formatTokens } from "../../../dist/cli/build/formats.js";
import type { Token } from "../../../dist/cli/build/tokens.js";
import type { Scales } from "./scales.js";

/** Each format's text, by its name in a link. */
export const OUTPUTS = {
  css: (scales: Scales): string => formatTokens(toTokens(scales), "css"),
  sass: toSass,
  typescript: toTypeScript,
  tailwind: (scales: Scales): string => formatTokens(toTokens(scales), "tailwind"),
  config: ({ settings, type, space }: Scales): string =>
    JSON.stringify({ version: 1, ...settings, type, space }, null, 2),
};

function toTokens({ typeProperties, spaceProperties }: Scales): Token[] {
  const section = (name: Token["section"], properties: Record<string, string>): Token[] =>
    Object.entries(properties).map(([property, value]) => ({
      section: name,
      name: property.slice(2),
      value,
      steps: [],
    }));
  return [...section("type", typeProperties), ...section("space", spaceProperties)];
}

function toSass({ settings, type, space }: Scales): string {
  const print = (value: unknown): string =>
    Array.isArray(value)
      ? `(${value.map((item) => JSON.stringify(item)).join(", ")})`
      : String(value);
  const variable = (key: string): string => `$${key.replaceAll(/[A-Z]/g, "-$&").toLowerCase()}`;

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
