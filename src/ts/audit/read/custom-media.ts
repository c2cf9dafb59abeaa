import { FluidFadeError } from "../../core.js";
import type { Condition } from "./conditions.js";
import { readMedia } from "./queries.js";
import { lineOf, withImports } from "./stylesheet.js";
import type { Sheet } from "./stylesheet.js";

/** Each query may use the one before it twice, so a few lines can come to gigabytes. */
const MAX_LENGTH = 10_000;

/** Each `@custom-media` query, by its name. One may be used before the rule that defines it. */
export function readCustomMedia(sheets: readonly Sheet[]): Map<string, Condition> {
  const conditions = new Map<string, Condition>();
  const lengths = new Map<string, number>();
  for (const { path, roots } of withImports(sheets).toReversed()) {
    for (const node of roots.flatMap(({ nodes }) => nodes)) {
      if (node.type !== "atrule" || node.name.toLowerCase() !== "custom-media") continue;
      const [, name = "", query = ""] = /^([\w-]*)\s*(.*)/s.exec(node.params) ?? [];
      let { length } = query;
      for (const used of query.match(/--[\w-]*/g) ?? []) length += lengths.get(used) ?? 0;
      if (length > MAX_LENGTH) {
        const problem = `@custom-media ${name} expands to over ${MAX_LENGTH} characters.`;
        throw new FluidFadeError(`${path}:${lineOf(node)}: ${problem}`);
      }
      lengths.set(name, length);
      conditions.set(name, readMedia(query, conditions));
    }
  }
  return conditions;
}
