import type { AtRule, Container, Declaration, Helpers, Root, Rule } from "postcss";
import { writeValue } from "../shared/value.js";
import type { DesignOf } from "./designs.js";

/** A declaration, and its value in landscape. */
export type Copy = [declaration: Declaration, value: string];

type Parent = Rule | AtRule;

/**
 * Appends copies of declarations in `@media (orientation: landscape)`, each inside copies of the
 * rules, layers and queries around it.
 */
export function appendLandscape(
  root: Root,
  copies: Copy[],
  designOf: DesignOf,
  helpers: Helpers,
): void {
  let media: AtRule | undefined;
  let open: [original: Parent, copy: Parent][] = [];

  for (const [declaration, value] of copies) {
    // Files with different `wrapMediaQuery` settings cannot share a block.
    if (!media || designOf(media)?.query !== designOf(declaration)?.query) {
      media = helpers.atRule({ name: "media", params: "(orientation: landscape)" });
      if (declaration.source) media.source = declaration.source;
      root.append(media);
      open = [];
    }

    // Neighbours share the copies of the parents that they have in common.
    let container: Container = media;
    for (const [depth, parent] of findParents(declaration).entries()) {
      let entry = open[depth];
      if (entry?.[0] !== parent) {
        entry = [parent, copyEmpty(parent, helpers)];
        open = [...open.slice(0, depth), entry];
        container.append(entry[1]);
      }
      container = entry[1];
    }

    const copy = declaration.clone();
    writeValue(copy, value);
    container.append(copy);
  }
}

/** The rules and at-rules around a node, outermost first. */
function findParents({ parent }: Declaration | Parent): Parent[] {
  return parent && parent.type !== "root" ? [...findParents(parent), parent] : [];
}

/** Unlike `clone()`, this does not copy everything that a large `@layer` holds. */
function copyEmpty(node: Parent, helpers: Helpers): Parent {
  const copy =
    node.type === "rule"
      ? helpers.rule({ selector: node.selector })
      : helpers.atRule({ name: node.name, params: node.params });
  return Object.assign(copy, { source: node.source, raws: { ...node.raws } });
}
