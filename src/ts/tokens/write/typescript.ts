// Tokens as constants. The file imports nothing, so any tool can read it.
import { isMap } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { listSteps } from "./formats.js";
import { isTextExtra, TEXT_EXTRAS } from "../config/tokens.js";
import type { Token } from "../config/tokens.js";

export const STYLE_PARTS = [["fontSize", ""], ...TEXT_EXTRAS] as const;

export function formatTypeScript(tokens: readonly Token[], settings: FluidSettings): string {
  const fluid = tokens.filter(({ kind }) => kind !== "stepped");
  const stepped = tokens.filter(({ kind }) => kind === "stepped");

  const constants: [name: string, purpose: string, entries: [string, unknown][]][] = [
    ["settings", "For `createFluid(settings)`.", Object.entries(settings)],
    ["tokens", "Each CSS value by name.", fluid.map(({ name, value }) => [name, value])],
    ["textStyles", "Each font size with what goes with it, as a style.", listTextStyles(tokens)],
    [
      "stepped",
      "Each stepped size: its base, then its value under each media query.",
      stepped.map((token) => [token.name, listSteps(token)]),
    ],
  ];
  return constants
    .filter(([, , entries]) => entries.length > 0)
    .map(([name, purpose, entries]) => {
      return `\n/** ${purpose} */\nexport const ${name} = ${formatObject(entries, "")} as const;`;
    })
    .join("\n");
}

function listTextStyles(tokens: readonly Token[]): [string, unknown][] {
  const text = tokens.filter(({ kind }) => kind === "text");
  const values = new Map(text.map(({ name, value }) => [name, value]));

  return text
    .filter(({ name }) => !isTextExtra(name))
    .map(({ name }) => {
      const parts = STYLE_PARTS.map(([key, ending]) => [key, values.get(name + ending)] as const);
      return [name, Object.fromEntries(parts.filter(([, value]) => value !== undefined))];
    });
}

function formatObject(entries: readonly [string, unknown][], indent: string): string {
  const lines = entries.map(([key, value]) => {
    const name = /^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key);
    const text = isMap(value)
      ? formatObject(Object.entries(value), `${indent}  `)
      : JSON.stringify(value);
    return `${indent}  ${name}: ${text},\n`;
  });
  return `{\n${lines.join("")}${indent}}`;
}
