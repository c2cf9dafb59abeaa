import type { Node } from "postcss";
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
