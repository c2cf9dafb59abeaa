// Checks what callers pass. The core's `fail` prints a value as Sass would, which takes a number
// formatter that a page has no other use for.
import { FluidFadeError, isMap } from "../core.js";
import type { ScrollAxis, ScrollFadeState } from "./edges.js";
import { isElement } from "./nodes.js";

/** The options of `scrollEdges`. */
export interface ScrollEdgesOptions {
  /** Which edges to report. Defaults to `"both"`. */
  axis?: ScrollAxis | null | undefined;
  /** How many px may be hidden past an edge before it counts. Defaults to 2. */
  threshold?: number | null | undefined;
  /** Receives the first state, and each one that differs from the last. */
  onChange?: ((state: ScrollFadeState) => void) | null | undefined;
}

/** The same options, once checked. */
export interface EdgeSettings extends Pick<ScrollEdgesOptions, "onChange"> {
  axis: ScrollAxis;
  threshold: number;
}

export function readEdgeOptions(
  caller: string,
  element: HTMLElement,
  options: ScrollEdgesOptions | null | undefined,
): EdgeSettings {
  checkElement(caller, element);
  if (!isMap(options ?? {})) refuse(caller, "the options", "a map", options);

  const { axis, threshold, onChange } = options ?? {};
  if (onChange && typeof onChange !== "function") {
    refuse(caller, "onChange", "a function", onChange);
  }
  return {
    axis: readKeyword(caller, "axis", axis ?? "both", ["both", "x", "y"]),
    threshold: readAmount(caller, "threshold", threshold ?? 2),
    onChange,
  };
}

export function checkElement(caller: string, element: unknown): void {
  if (!isElement(element)) refuse(caller, "element", "an element", element);
}

export function readKeyword<T>(caller: string, option: string, value: T, keywords: T[]): T {
  if (keywords.includes(value)) return value;
  return refuse(caller, option, `one of ${keywords.join(", ")}`, value);
}

export function readAmount(caller: string, option: string, value: unknown): number {
  const amount = typeof value === "string" ? Number(value) : value;
  if (typeof amount === "number" && amount >= 0) return amount;
  return refuse(caller, option, "a number of 0 or more", value);
}

export function refuse(caller: string, option: string, expected: string, received: unknown): never {
  const message = `${caller}: ${option} must be ${expected}, but got ${describe(received)}.`;
  throw Object.assign(new FluidFadeError(message), { caller, option, expected, received });
}

function describe(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (value?.constructor === Object) return `{ ${Object.keys(value).join(", ")} }`;
  // oxlint-disable-next-line typescript/no-base-to-string -- a DOM node says most by its kind
  return String(value ?? "nothing");
}
