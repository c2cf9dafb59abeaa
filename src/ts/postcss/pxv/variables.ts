import type { Declaration, Helpers, Node, Root } from "postcss";
import { formatNumber, MAX_PRECISION } from "../../core.js";
import { markScaled } from "../shared/scaled.js";
import { withSourceOf } from "../shared/source.js";
import type { SiteSettings } from "./options.js";

/** Gives a stylesheet that uses the unit whichever of the four variables its `:root` lacks. */
export function writeVariables(root: Root, site: SiteSettings, helpers: Helpers): void {
  const { min, basis, max, unit } = site.names;
  const width = `clamp(1px * var(${min}), 100vw, 1px * var(${max}))`;
  const missing = new Map([
    [min, formatNumber(site.min, MAX_PRECISION)],
    [basis, formatNumber(site.basis, MAX_PRECISION)],
    [max, formatNumber(site.max, MAX_PRECISION)],
    [unit, `calc(${width} / var(${basis}))`],
  ]);

  const users: Declaration[] = [];
  root.walkDecls((declaration) => {
    if (declaration.value.includes(unit)) users.push(declaration);
    if (isOnRoot(declaration)) missing.delete(declaration.prop);
  });
  const [user] = users;
  if (!user || missing.size === 0) return;

  const rule = withSourceOf(user, helpers.rule({ selector: ":root" }));
  for (const [prop, value] of missing) {
    const declaration = withSourceOf(user, helpers.decl({ prop, value }));
    markScaled(declaration, [value]);
    rule.append(declaration);
  }
  // It goes before every other block, so that those win, but after `@charset` and `@import`.
  const firstBlock = root.nodes.find((node) => "nodes" in node && node.nodes);
  if (firstBlock) firstBlock.before(rule);
  else root.append(rule);
}

function isOnRoot({ parent }: Declaration): boolean {
  if (parent?.type !== "rule" || !isUnconditional(parent.parent)) return false;
  return parent.selectors.some((selector) => /^(:root|html)$/i.test(selector));
}

function isUnconditional(node: Node | undefined): boolean {
  if (!node || node.type === "root") return true;
  return "name" in node && node.name === "layer" && isUnconditional(node.parent);
}
