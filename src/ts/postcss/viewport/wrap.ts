import type { AtRule, ChildNode, Helpers, Root } from "postcss";
import { withSourceOf } from "../shared/source.js";
import type { DesignOf } from "./designs.js";

/** Puts each run of top-level rules in the media query that its file's target names. */
export function wrapInQueries(root: Root, designOf: DesignOf, helpers: Helpers): void {
  const nodes = root.nodes.map((node) => ({
    node,
    query: staysOutside(node) ? null : designOf(node)?.query,
  }));
  if (!nodes.some(({ query }) => query)) return;
  root.removeAll();

  const outer: ChildNode[] = [];
  let media: AtRule | undefined;
  for (const { node, query } of nodes) {
    if (media?.params !== query) media = undefined;

    // A comment never starts an @media block, so a licence stays at the top of the file.
    if (!media && query && node.type !== "comment") {
      const raws = { before: node.raws.before ?? "\n", between: " ", after: "\n" };
      media = withSourceOf(node, helpers.atRule({ name: "media", params: query, raws }));
      node.raws.before = "\n";
      outer.push(media);
    }
    if (media) media.append(node);
    else outer.push(node);
  }
  root.append(outer);
}

/** `@charset`, `@import` and other statements, and the `:export` and `:import` of CSS Modules. */
function staysOutside(node: ChildNode): boolean {
  if (node.type === "rule") return /^:(export$|import\()/.test(node.selector);
  return node.type === "decl" || (node.type === "atrule" && !node.nodes);
}
