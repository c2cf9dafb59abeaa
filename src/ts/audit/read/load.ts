// Follows @import from file to file. This is the edge of audit/ that needs Node.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { AtRule, Root } from "postcss";
import parseValue from "postcss-value-parser";
import { FluidFadeError } from "../../core.js";
import { obtain } from "../maps.js";
import { isExempt } from "./exemptions.js";
import { lineOf, withImports } from "./stylesheet.js";
import type { Import, Sheet } from "./stylesheet.js";

/** A file that may hold font sizes, and was not read. */
export interface Skipped {
  file: string;
  reason: string;
}

export interface Loaded {
  /** The given files, without those that another of them imports. */
  sheets: Sheet[];
  /** How many files were read, imports included. */
  count: number;
  skipped: Skipped[];
}

/** An address with a scheme or a host, or one from the root of a site. */
const NOT_LOCAL = /^(?:[a-z][a-z\d+.-]+:|\/)/i;

/** Adds to some parsed files all that they import. `parse` throws a FluidFadeError if it cannot. */
export function loadSheets(
  files: readonly Omit<Sheet, "imports">[],
  parse: (path: string) => Root,
): Loaded {
  const given = new Map(files.map((file) => [resolve(file.path), file]));
  const loaded = new Map<string, Sheet & { imports: Map<AtRule, Import> }>();
  const skipped: Skipped[] = [];

  function load(path: string): Sheet {
    const key = resolve(path);
    return obtain(loaded, key, () => ({
      ...(given.get(key) ?? { path, roots: [parse(path)] }),
      imports: new Map(),
    }));
  }

  const sheets = new Set(files.map(({ path }) => load(path)));
  // The loop also reaches the files that it adds.
  for (const { path, roots, imports } of loaded.values()) {
    const follow = (rule: AtRule): void => {
      const { address, wrappers } = readImport(rule);
      if (address.startsWith("sass:")) return;
      try {
        imports.set(rule, { sheet: load(resolveImport(path, address)), wrappers });
      } catch (error) {
        if (!(error instanceof FluidFadeError)) throw error;
        const reason = `${path}:${lineOf(rule)} imports it, but ${error.message}`;
        if (!isExempt(rule)) skipped.push({ file: address, reason });
      }
    };
    for (const root of roots) root.walkAtRules(/^(?:import|use|forward)$/i, follow);
  }
  for (const sheet of sheets)
    for (const other of withImports([sheet]).slice(1)) sheets.delete(other);
  return { sheets: [...sheets], count: loaded.size, skipped };
}

/** Reads `"a.css" layer(base) supports(display: grid) (min-width: 40em)`. */
function readImport({ name, params }: AtRule): Pick<Import, "wrappers"> & { address: string } {
  const [first, ...rest] = parseValue(params).nodes.filter(
    ({ type }) => type !== "space" && type !== "comment",
  );
  const address = (first?.type === "function" ? first.nodes[0] : first)?.value ?? "";
  if (name.toLowerCase() !== "import") return { address, wrappers: [] };

  const wrappers = [];
  for (const node of rest) {
    const word = node.value.toLowerCase();
    const inside = node.type === "function" ? parseValue.stringify(node.nodes) : "";
    if (word === "layer") wrappers.push({ name: "layer", params: inside });
    else if (word === "supports") wrappers.push({ name: "supports", params: `(${inside})` });
    // Any other call, such as Tailwind's source(), sets no condition.
    else if (node.type !== "function" || word === "") {
      wrappers.push({ name: "media", params: params.slice(node.sourceIndex) });
      break;
    }
  }
  return { address, wrappers };
}

function resolveImport(from: string, address: string): string {
  if (NOT_LOCAL.test(address)) throw new FluidFadeError("it is not a relative path.");

  const path = join(dirname(from), address.replace(/[?#].*/s, "").replaceAll("%20", " "));
  const found = [path, `${path}.css`].find((name) => existsSync(name) && statSync(name).isFile());
  if (found) return found;
  throw new FluidFadeError("it is no local file. For a package or a partial, check the built CSS.");
}
