// A value is edited in place rather than printed again, so every other byte stays as it was.
import type { Declaration } from "postcss";
import { findParts, readParts } from "./parts.js";
import type { ValuePart } from "./parts.js";

/** A character that would join with a number or a name put after it. */
const JOINS = /[\w\x80-\uffff.#@+-]/;

/** An escape such as `\31`, which takes the first space after it for its own end. */
const OPEN_ESCAPE = /\\[\da-f]{1,6}$/i;

/** A declaration's value as it was written. PostCSS keeps the comments apart. */
export function readValue({ raws, value }: Declaration): string {
  return raws.value?.value === value ? raws.value.raw : value;
}

/** Sets a declaration's value. Its comments are printed, but hidden from other plugins. */
export function writeValue(declaration: Declaration, text: string): void {
  const value = withoutComments(text);
  declaration.value = value;
  if (value !== text) declaration.raws.value = { value, raw: text };
  else if (declaration.raws.value) delete declaration.raws.value;
}

/** Replaces parts, which are in order and do not overlap. One that gets null stays. */
export function replaceParts(
  value: string,
  parts: ValuePart[],
  replace: (part: ValuePart) => string | null,
): string {
  let result = "";
  let end = 0;
  for (const part of parts) {
    const text = replace(part);
    if (text === null) continue;

    // Minified CSS has `1px.5px`, where only the point divides two sizes.
    const before = value.slice(end, part.start);
    let gap = JOINS.test(value.charAt(part.start - 1)) ? " " : "";
    if (gap && OPEN_ESCAPE.test(before)) gap += " ";
    result += before + gap + text;
    end = part.start + part.text.length;
    // It has `50%0` too, where a unit in letters would run on.
    if (part.text.endsWith("%") && JOINS.test(value.charAt(end))) result += " ";
  }
  return result + value.slice(end);
}

/** The comments in a value. */
export function findComments(value: string): ValuePart[] {
  return findParts(readParts(value), (part) => part.kind === "comment");
}

/** Takes comments out of a value, each with the space before it. */
export function removeComments(value: string, comments: ValuePart[]): string {
  let result = "";
  let end = 0;
  for (const [index, { start, text }] of comments.entries()) {
    result += value.slice(end, start).trimEnd();
    end = start + text.length;
    // The comment may have been all that divided two words.
    if (/\S/.test(value.charAt(end)) && comments[index + 1]?.start !== end) result += " ";
  }
  return result + value.slice(end);
}

/** A value with no comments, and no space at its ends. */
export function withoutComments(value: string): string {
  return (value.includes("/*") ? removeComments(value, findComments(value)) : value).trim();
}
