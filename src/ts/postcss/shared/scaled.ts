// What these plugins print scales by itself, so px-to-viewport must leave its px alone. It is noted
// in the declaration's raws, which PostCSS copies when another plugin clones it. It is noted in the
// stylesheet's too, since a variables plugin may copy the text into another declaration.
import type { Declaration, Root } from "postcss";
import { readParts } from "./parts.js";
import type { ValuePart } from "./parts.js";

const KEY = "fluidFadeScaled";

/** Notes pieces of a declaration's value as already scaled. */
export function markScaled(declaration: Declaration, values: readonly string[]): void {
  if (values.length === 0) return;
  for (const { raws } of [declaration, declaration.root()]) {
    const note = readNote(raws);
    for (const value of values) note.push(value);
    Object.assign(raws, { [KEY]: note });
  }
}

/** The text of each call or size in a declaration that is scaled, and has a unit in it. */
export function readScaled(declaration: Declaration, unit: string): string[] {
  if (!declaration.raws[KEY]) return [];
  return readScaledParts(declaration, unit).map(({ text }) => text);
}

/** The same for the calls in a whole stylesheet. A lone size is too common to be known by its text. */
export function readScaledCalls(root: Root, unit: string): Set<string> {
  const calls = readScaledParts(root, unit).filter(({ kind }) => kind === "call");
  return new Set(calls.map(({ text }) => text));
}

function readScaledParts({ raws }: Declaration | Root, unit: string): ValuePart[] {
  return [...new Set(readNote(raws))]
    .flatMap((value) => readParts(String(value)))
    .filter(({ text }) => text.includes(unit));
}

function readNote(raws: Record<string, unknown>): unknown[] {
  const note = raws[KEY];
  return Array.isArray(note) ? note : [];
}
