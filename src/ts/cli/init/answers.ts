// Between a config's values and the text of answers.
import { isMap, splitDimension } from "../../core.js";

/** The value at one place in a config. A `null` counts as none. */
export function valueAt(config: unknown, path: readonly string[]): unknown {
  const find = (parent: unknown, key: string): unknown =>
    isMap(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  return path.reduce(find, config) ?? undefined;
}

/** A config's value as a suggested answer. */
export function toAnswer(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? `${value}` : undefined;
}

/** An answer as a config's value. If it is the current one, that keeps its spelling. */
export function toValue(answer: string, current?: unknown): unknown {
  if (answer === toAnswer(current)) return current;
  const [amount, unit] = splitDimension(answer);
  return unit === "" && !Number.isNaN(amount) ? amount : answer;
}
