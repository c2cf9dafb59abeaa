import type { Node, Result } from "postcss";
import { FluidFadeError } from "../../core.js";

/** Runs a step, and turns its complaint into a PostCSS error at a node, or at `word` within it. */
export function locateErrors<Value>(
  node: Node,
  word: string | undefined,
  step: () => Value,
): Value {
  try {
    return step();
  } catch (error) {
    throw error instanceof FluidFadeError ? node.error(error.message, word ? { word } : {}) : error;
  }
}

/** Warns at a node, unless the stylesheet already has this warning. */
export function warnOnce(result: Result, node: Node, message: string): void {
  if (!result.warnings().some(({ text }) => text === message)) node.warn(result, message);
}
