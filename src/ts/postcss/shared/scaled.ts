// What these plugins print scales by itself, so px-to-viewport must leave its px alone. The note
// is kept in the declaration's raws, which PostCSS copies when another plugin clones it.
import type { Declaration } from "postcss";
import { readParts } from "./parts.js";

const KEY = "fluidFadeScaled";

/** Notes pieces of a declaration's value as already scaled. */
export function markScaled(declaration: Declaration, values: readonly string[]): void {
  if (values.length > 0) declaration.raws[KEY] = [...readNote(declaration), ...values];
}

/** The text of each scaled call or size that has a unit in it. */
export function readScaled(declaration: Declaration, unit: string): string[] {
  return readNote(declaration)
    .flatMap((value) => readParts(value).map((part) => part.text))
    .filter((text) => text.includes(unit));
}

function readNote({ raws }: Declaration): string[] {
  const note: unknown = raws[KEY];
  return Array.isArray(note) ? note.map(String) : [];
}
