// A px line that is followed by its own conversion is a fallback, from the author or an earlier run.
import type { Declaration } from "postcss";
import { readValue, withoutComments } from "../shared/value.js";

/** The later declaration in the same block that overrides one with this value, if there is one. */
export type FindConversion = (declaration: Declaration, value: string) => Declaration | undefined;

/** Makes a finder for one stylesheet. It indexes each block once, since `:root` can be huge. */
export function createConversionFinder(mixedBlocks: Set<Declaration["parent"]>): FindConversion {
  const indexes = new Map<Declaration["parent"], Map<string, Declaration>>();

  function findLast({ parent, prop }: Declaration): Declaration | undefined {
    let index = indexes.get(parent);
    if (!index) {
      index = new Map();
      for (const node of parent?.nodes ?? []) if (node.type === "decl") index.set(node.prop, node);
      indexes.set(parent, index);
    }
    return index.get(prop);
  }

  return (declaration, value) => {
    const last = mixedBlocks.has(declaration.parent) && findLast(declaration);
    if (!last || last === declaration || (declaration.important && !last.important))
      return undefined;
    return withoutComments(readValue(last)) === withoutComments(value) ? last : undefined;
  };
}
