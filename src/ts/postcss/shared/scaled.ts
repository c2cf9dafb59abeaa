// What these plugins print scales by itself, so px-to-viewport must leave its px alone. It is noted
// in the declaration's raws, which PostCSS copies when another plugin clones it. It is noted in the
// stylesheet's too, since a variables plugin or a minifier may move it to another declaration.
import type { Declaration, Root } from "postcss";
import { readParts } from "./parts.js";
import type { ValuePart } from "./parts.js";

/** The note is one string, since PostCSS cannot clone a list of them. */
const KEY = "fluidFadeScaled";

/** Notes pieces of a declaration's value as already scaled. */
export function markScaled(declaration: Declaration, values: readonly string[]): void {
  if (values.length === 0) return;
  for (const node of [declaration, declaration.root()]) {
    Object.assign(node.raws, { [KEY]: `${readNote(node)} ${values.join(" ")}` });
  }
}

/** The fingerprint of each scaled call or size in a declaration that has a unit in it. */
export function readScaled(declaration: Declaration, unit: string): string[] {
  return readScaledParts(declaration, unit).map(fingerprint);
}

/** The same for the calls in a whole stylesheet. A lone size is too common to be known by its text. */
export function readScaledCalls(root: Root, unit: string): Set<string> {
  const calls = readScaledParts(root, unit).filter(({ kind }) => kind === "call");
  return new Set(calls.map(fingerprint));
}

/** A part's text without what a minifier takes out: spaces, and the zero before a point. */
export function fingerprint({ text }: ValuePart): string {
  return text.replace(/\s+|\b0(?=\.)/g, "");
}

function readScaledParts(node: Declaration | Root, unit: string): ValuePart[] {
  const note = readNote(node);
  return note ? readParts(note).filter(({ text }) => text.includes(unit)) : [];
}

function readNote({ raws }: Declaration | Root): string {
  const note: unknown = raws[KEY];
  return typeof note === "string" ? note : "";
}
