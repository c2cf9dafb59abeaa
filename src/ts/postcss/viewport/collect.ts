// The one pass over every node. It changes nothing, and collects the few nodes that matter.
import type { ChildNode, Comment, Declaration, Root } from "postcss";
import type { ViewportSettings } from "./options.js";

/** What a stylesheet holds that may concern the plugin. */
export interface RelevantNodes {
  /** The declarations with a size to convert in their text, or a `$variable` that may hold one. */
  candidates: Declaration[];
  /** The blocks in which a candidate is followed by what could be its conversion. */
  mixedBlocks: Set<Declaration["parent"]>;
  comments: Comment[];
}

/** Sorts a stylesheet's nodes by cheap tests of their text. Variables matter only to a first pass. */
export function collectNodes(
  root: Root,
  settings: ViewportSettings,
  withVariables: boolean,
): RelevantNodes {
  const found: RelevantNodes = { candidates: [], mixedBlocks: new Set(), comments: [] };
  visit(root.nodes, found, settings, withVariables);
  return found;
}

function visit(
  nodes: ChildNode[],
  found: RelevantNodes,
  settings: ViewportSettings,
  withVariables: boolean,
): void {
  let hasCandidate = false;
  for (const node of nodes) {
    if (node.type === "decl") {
      const { value } = node;
      if (hasCandidate && settings.printedUnits.test(value)) found.mixedBlocks.add(node.parent);
      if (hasSize(value, settings) || (withVariables && value.includes("$"))) {
        found.candidates.push(node);
        hasCandidate = true;
      }
    } else if (node.type === "comment") {
      found.comments.push(node);
    } else if (node.nodes) {
      visit(node.nodes, found, settings, withVariables);
    }
  }
}

/** Few values have the unit at all, and that is the quicker test. */
function hasSize(value: string, { unitToConvert, sizeToConvert }: ViewportSettings): boolean {
  return value.includes(unitToConvert) && sizeToConvert.test(value);
}
