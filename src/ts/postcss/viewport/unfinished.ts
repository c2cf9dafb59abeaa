// What the first pass leaves for the second, since another plugin has yet to work on it.
import type { ChildNode, Declaration } from "postcss";
import type { ViewportSettings } from "./options.js";

/** Setting a `$variable`, or the syntax of size-clamp, res-val or fluid-clamp. These need px. */
const NEEDS_PX = /^[^:]*\$|^(font|fluid)-range:|:responsive\s|res-val\(|@fluid\(/i;

/** Makes the test of whether a declaration must wait, for one stylesheet. */
export function createWaitTest(settings: ViewportSettings): (declaration: Declaration) => boolean {
  // A value that is printed twice must be whole first.
  const isRepeated = settings.landscape || !settings.replace;
  const blocks = new Map<Declaration["parent"], boolean>();

  function isUnfinished(node: ChildNode): boolean {
    if (node.type === "atrule") return !node.nodes || /^(mixin|include)$/.test(node.name);
    if (node.type !== "decl") return false;
    return NEEDS_PX.test(`${node.prop}:${node.value}`) || (isRepeated && node.value.includes("$"));
  }

  if (!settings.landscape) return isUnfinished;
  // A landscape copy depends on the rest of its rule, so the whole rule waits.
  return ({ parent }) => {
    if (!blocks.has(parent)) blocks.set(parent, parent?.nodes?.some(isUnfinished) ?? false);
    return blocks.get(parent) ?? false;
  };
}
