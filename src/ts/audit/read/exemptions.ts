import type { ChildNode, Node } from "postcss";
import { lineOf } from "./stylesheet.js";

/** A `!` keeps a comment through a minifier, and a reason may follow the name. */
const IGNORE = /^!?\s*fluid-fade-ignore(?![\w-])/;

/** Whether a comment exempts a node: one after it on its line, or else one just before it. */
export function isExempt(node: ChildNode): boolean {
  const [before, after] = [node.prev(), node.next()];
  // PostCSS keeps a comment that comes before the semicolon as part of the declaration.
  if (/\/\*!?\s*fluid-fade-ignore(?![\w-])/.test(node.toString())) return true;
  if (isIgnore(after) && sharesLine(node, after)) return true;
  if (!isIgnore(before)) return false;

  const earlier = before.prev();
  if (!earlier || !sharesLine(earlier, before)) return true;
  // Minified CSS is all one line. There a comment looks ahead, unless a font size took it.
  const isTaken = earlier.type === "decl" && /^(?:font(?:-size)?$|--)/i.test(earlier.prop);
  return !isTaken && sharesLine(before, node);
}

function isIgnore(node: ChildNode | undefined): node is ChildNode {
  return node?.type === "comment" && IGNORE.test(node.text);
}

function sharesLine(first: Node, second: Node): boolean {
  return first.source?.end?.line === lineOf(second);
}
