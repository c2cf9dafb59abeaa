import { FluidFadeError, splitDimension } from "../../core.js";
import type { FluidSettings } from "../../core.js";
import { NOTICE } from "./generated.js";
import type { Pair } from "../config/pairs.js";
import { EXTENSION, WIDTHS_GROUP } from "../design/entries.js";

/** Prints a DTCG 2025.10 file: the widths, then a group with `min` and `max` for each pair. */
export function formatDesignTokens(pairs: readonly Pair[], settings: FluidSettings): string {
  const { minWidth, maxWidth, ...others } = settings;
  const widths = { minWidth: toDimension(minWidth), maxWidth: toDimension(maxWidth) };
  const groups = new Map<string, object>([[WIDTHS_GROUP, widths]]);

  for (const { name, min, max, details } of pairs) {
    const key = toGroupName(name);
    if (groups.has(key)) throw new FluidFadeError(`two tokens make the group ${key}. Rename one.`);
    const notes = key === name ? details : { name, ...details };
    groups.set(key, { min: toDimension(min), max: toDimension(max), ...toExtension(notes) });
  }

  const document = { $description: NOTICE, ...toExtension(others), ...Object.fromEntries(groups) };
  return JSON.stringify(document, null, 2);
}

function toGroupName(name: string): string {
  if (name === WIDTHS_GROUP) return `${name}-token`;
  // Other tools drop a double dash, and would take step--1 for step-1.
  return name.replace(/(?<=^|-)-(?=\d)/, "minus-");
}

function toDimension(size: unknown): object {
  const [value, unit] = splitDimension(size);
  return { $type: "dimension", $value: { value, unit: unit || "px" } };
}

function toExtension(notes: object): object {
  const given = Object.entries(notes).filter(([, value]) => value !== undefined && value !== null);
  return given.length > 0 ? { $extensions: { [EXTENSION]: Object.fromEntries(given) } } : {};
}
