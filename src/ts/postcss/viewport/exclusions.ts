// What the user has excluded must stay in px in the second pass too, though other plugins may have
// renamed, moved or copied it by then. The notes are in the raws, which a clone inherits.
import type { Declaration, Root } from "postcss";

/** One plugin instance's record of what its options and comments exclude. */
export interface Exclusions {
  add: (declaration: Declaration) => void;
  has: (declaration: Declaration) => boolean;
  /** Notes the sizes of excluded variables on each declaration that uses one. */
  followVariables: (root: Root) => void;
  /** The sizes that excluded variables bring to a declaration, without their signs. */
  sizesIn: (declaration: Declaration) => string[];
}

/** `$name`, `$(name)` or `--name`. */
const VARIABLE = /(\$\(?|--)[\w-]+/g;
const SIZE = /\d*\.?\d+[a-z]+/g;

/** Another instance of the plugin has other options, so each keeps its notes under its own name. */
let count = 0;

export function createExclusions(): Exclusions {
  const key = `pxToViewportExcluded${count++}`;
  const sizesKey = `${key}Sizes`;
  const variables = new Map<string, string[]>();

  function listSizesUsed({ value }: Declaration): string[] {
    const names = value.match(VARIABLE) ?? [];
    return names.flatMap((name) => variables.get(name.replace("(", "")) ?? []);
  }

  function addSizes({ prop }: Declaration, sizes: string[]): void {
    if (sizes.length === 0 || !/^(\$|--)/.test(prop)) return;
    variables.set(prop, [...new Set([...(variables.get(prop) ?? []), ...sizes])]);
  }

  return {
    add(declaration) {
      declaration.raws[key] = true;
      addSizes(declaration, declaration.value.match(SIZE) ?? []);
    },
    has: ({ raws }) => key in raws,
    followVariables(root) {
      if (variables.size === 0) return;
      // One variable may be set from another, and a mixin may use it before that line.
      root.walkDecls((declaration) => addSizes(declaration, listSizesUsed(declaration)));
      root.walkDecls((declaration) => {
        const sizes = listSizesUsed(declaration);
        if (sizes.length > 0) declaration.raws[sizesKey] = sizes.join(" ");
      });
    },
    sizesIn({ raws }) {
      const note: unknown = raws[sizesKey];
      return typeof note === "string" ? note.split(" ") : [];
    },
  };
}
