// A landscape copy goes straight after its original. Whatever beat the original from further down
// the stylesheet then beats the copy too.
import type { AtRule, ChildNode, Container, Declaration, Helpers, Rule } from "postcss";
import { withSourceOf } from "../shared/source.js";
import { writeValue } from "../shared/value.js";
import { findFamily } from "./families.js";

/** Declarations, each with its value in landscape. */
export type LandscapeValues = Map<Declaration, string>;

/** Notes a query as one that this plugin added. */
const KEY = "pxToViewportLandscape";

/** Whether a query holds landscape copies, which convert whenever their originals do. */
export function holdsCopies({ raws }: AtRule): boolean {
  return KEY in raws;
}

/** Adds `@media (orientation: landscape)` after each run of declarations that has such a value. */
export function addLandscape(values: LandscapeValues, helpers: Helpers): void {
  const queries = new Map<ChildNode, AtRule>();
  for (const block of new Set(Array.from(values.keys(), ({ parent }) => parent))) {
    if (!block || block.type === "root") continue;
    for (const run of listRuns(block)) {
      const copies = copyRun(run, values);
      const last = run.at(-1);
      if (!last || copies.length === 0) continue;
      const [previous, query] = placeCopies(copies, last, block, helpers);
      query.walk(indent);
      queries.set(previous, query);
    }
  }

  // Inserting them one by one would search the parent's children each time.
  for (const parent of new Set(Array.from(queries.keys(), (node) => node.parent))) {
    const nodes = parent?.nodes?.flatMap((node) => [node, queries.get(node) ?? []].flat());
    parent?.removeAll().append(nodes);
  }
}

/** A block's declarations and comments, divided wherever a nested block comes between them. */
function listRuns(block: Container): ChildNode[][] {
  const runs: ChildNode[][] = [[]];
  for (const node of block.nodes ?? []) {
    if (node.type === "decl" || node.type === "comment") runs.at(-1)?.push(node);
    else runs.push([]);
  }
  return runs;
}

/** Copies the declarations that change, and any later one that may override a copy. */
function copyRun(run: ChildNode[], values: LandscapeValues): Declaration[] {
  const families = new Set<string>();
  const copies: Declaration[] = [];
  for (const node of run) {
    if (node.type !== "decl") continue;
    const family = findFamily(node.prop);
    const value = values.get(node);
    const overrides = family === "all" ? copies.length > 0 : families.has(family);
    if (value === undefined && !overrides && !families.has("all")) continue;

    const copy = node.clone();
    if (value !== undefined) writeValue(copy, value);
    copies.push(copy);
    families.add(family);
  }
  return copies;
}

/** The query that holds the copies of a run that ends in `last`, and the node that it follows. */
function placeCopies(
  copies: Declaration[],
  last: ChildNode,
  block: Rule | AtRule,
  helpers: Helpers,
): [ChildNode, AtRule] {
  const params = "(orientation: landscape)";
  const query = withSourceOf(block, helpers.atRule({ name: "media", params }));
  query.raws[KEY] = true;
  const wrap = (selector: string, raws = {}): Rule =>
    withSourceOf(block, helpers.rule({ selector, raws })).append(copies);

  if (block.type === "rule" && block.last === last) {
    return [block, query.append(wrap(block.selector, { ...block.raws }))];
  }
  // The source nests here already, so the query may. In @scope, it must still hold a rule.
  const isScope = block.type === "atrule" && block.name.toLowerCase() === "scope";
  return [last, query.append(isScope ? wrap(":where(:scope)") : copies)];
}

/** A copy is one level deeper than its original. Minified CSS has no line breaks to indent. */
function indent({ raws }: ChildNode): void {
  if (raws.before?.includes("\n")) raws.before = `${raws.before.replace(/\n+/, "\n")}  `;
  if (typeof raws.after === "string" && raws.after.includes("\n")) raws.after += "  ";
}
